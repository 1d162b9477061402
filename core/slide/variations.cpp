#include "core/slide/variations.h"

#include "core/slide/central_cut.h"

namespace slipmap {

Measures measures_of(const Slide& slide) {
  const CentralCut cut = central_cut(slide);
  const std::vector<Point>& points = cut.slip.line.points;
  Box side;
  for (const Point p : points) side.include(p);
  Box across;
  const Point right = right_of(heading(slide.result.azimuth_deg));
  for (const Segment& piece : slide.mass.rim) across.include(Point{dot(piece[0], right), 0});
  return {length(points.back() - points.front()), side.height(), across.width(),
          cut.transect.at(cut.mass.middle()), (points.front().y + points.back().y) / 2};
}

Variations::Variations(const Slide& first, const Ellipsoid& on_map, std::string sweep)
    : ellipsoid_(with_centre(on_map, first.site.terrain.frame.to_metres(on_map.centre()))),
      measures_(measures_of(first)),
      depth_(first.result.max_depth_m),
      sweep_(std::move(sweep)) {}

std::vector<double> Variations::usual_range() const {
  if (sweep_ == "width") return {0.5 * ellipsoid_.b, 4 * ellipsoid_.b};
  if (sweep_ == "radius") return {ellipsoid_.a - 0.4 * depth_, ellipsoid_.a + depth_};
  if (sweep_ == "depth") return {0.5 * depth_, 1.5 * depth_};
  return {0.7 * measures_.length, 1.5 * measures_.length};
}

Ellipsoid Variations::at(double value) const {
  Ellipsoid e = ellipsoid_;
  if (sweep_ == "depth") return reshaped(1, value / depth_);
  if (sweep_ == "length") return reshaped(value / measures_.length, 1);
  if (sweep_ == "width") {
    e.b = value;
  } else {
    e.c *= value / e.a;
    e.a = value;
  }
  return e;
}

/// Seen so that the ellipsoid is a sphere, the mass is a cap whose chord and rise are multiplied.
Ellipsoid Variations::reshaped(double chord_factor, double rise_factor) const {
  const EllipsoidSurface surface(ellipsoid_);
  const Point p = measures_.middle;
  const double chord2 =
      (surface.half_chord_squared(p) - square(measures_.middle_z - surface.middle(p))) /
      surface.half_height_squared();
  const double distance = std::sqrt(std::clamp(1 - chord2, 1e-6, 1 - 1e-9));
  const double rise = rise_factor * (1 - distance);
  const double size = (square(chord_factor) * chord2 + square(rise)) / (2 * rise);
  const double stretch = (size - rise) / distance;
  Ellipsoid e = with_centre(ellipsoid_, p + stretch * (ellipsoid_.centre() - p));
  e.z = std::lerp(measures_.middle_z, e.z, stretch);
  for (double* axis : {&e.a, &e.b, &e.c}) *axis *= size;
  return e;
}

}  // namespace slipmap
