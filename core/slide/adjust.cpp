#include "core/slide/adjust.h"

#include "core/base/error.h"
#include "core/ground/plane.h"

namespace slipmap {
namespace {

Plane plane_around(const Dem& dem, const Frame& frame, Point map, double radius) {
  const Point centre = frame.to_metres(map);
  std::vector<Point> ring;
  for (int azimuth = 0; azimuth < 360; azimuth += 10)
    ring.push_back(centre + radius * heading(azimuth));
  const Plane plane = ground_plane(dem.read(frame, Box::around(centre, radius)), ring);
  if (std::isnan(plane.z))
    throw NoResult("only-nodata", "the DEM has no ground around {}", frame.place(centre));
  return {centre, plane.at(centre), plane.gradient};
}

double dip_toward(const Plane& plane, double azimuth_deg) {
  return degrees(std::atan(-dot(plane.gradient, heading(azimuth_deg))));
}

}  // namespace

Ellipsoid adjusted(Ellipsoid ellipsoid, const Adjustment& change, const Dem& dem) {
  const Frame frame = dem.frame_at(change.centre);
  const Plane from = plane_around(dem, frame, change.centre, change.radius_m);
  const Plane to = plane_around(dem, frame, change.new_centre, change.radius_m);

  // The ellipsoid is held by its deepest point, where it parallels the plane.
  const Ellipsoid offset = touching(ellipsoid, {}, 0, from.gradient);
  const Point held = frame.to_metres(ellipsoid.centre()) - offset.centre();
  const double depth = from.at(held) - (ellipsoid.z - offset.z);
  const double tip = ellipsoid.tilt_deg - dip_toward(from, ellipsoid.azimuth_deg);
  ellipsoid.azimuth_deg += change.turn_deg;
  ellipsoid.tilt_deg = dip_toward(to, ellipsoid.azimuth_deg) + tip;
  ellipsoid.a *= change.length_factor;
  ellipsoid.b *= change.width_factor;
  const Point moved = held + (to.through - from.through);
  ellipsoid = touching(ellipsoid, moved, to.at(moved) - depth, to.gradient);
  return with_centre(ellipsoid, frame.to_map(ellipsoid.centre()));
}

}  // namespace slipmap
