#include "core/surface/outline_fit.h"

#include "core/surface/fit_samples.h"
#include "core/surface/minimise.h"

namespace slipmap {
namespace {

/// The parameters, all of order one. The eighth, the centre's height, follows from the target.
enum : size_t {
  kAlong,      ///< shift of the deepest point, in half-lengths of the outline
  kAcross,     ///< the same, in half-widths
  kLogLength,  ///< of the footprint on plane ground, over the outline's
  kLogWidth,
  kLogFlatness,  ///< c/a
  kTurn,         ///< radians from the direction in which the ground falls
  kTip,          ///< radians from the plane's apparent dip
};

/// The ellipsoids that may stand under one outline.
class Family {
 public:
  Family(const Moments& shape, const Plane& plane, double depth)
      : shape_(shape),
        plane_(plane),
        depth_(depth),
        slope_(length(plane.gradient)),
        fall_(slope_ > 1e-9 ? -1 / slope_ * plane.gradient : shape.long_axis()) {}

  [[nodiscard]] Ellipsoid member(const Parameters& p) const {
    Ellipsoid ellipsoid;
    ellipsoid.azimuth_deg = normal_azimuth(azimuth_of(fall_) + degrees(p[kTurn]));
    const Point along = heading(ellipsoid.azimuth_deg);
    const double dip = std::atan(-dot(plane_.gradient, along));
    ellipsoid.tilt_deg = degrees(std::max(0.0, dip + p[kTip]));
    const double half_length = shape_.reach(along) * std::exp(p[kLogLength]) / std::cos(dip);
    const double flatness = std::exp(p[kLogFlatness]);
    const double sag = depth_ * std::cos(dip);
    ellipsoid.a = (square(half_length * flatness) + square(sag)) / (2 * sag * flatness);
    ellipsoid.b =
        ellipsoid.a / half_length * shape_.reach(right_of(along)) * std::exp(p[kLogWidth]);
    ellipsoid.c = ellipsoid.a * flatness;
    // The deepest point lies on the normal through the footprint's centre, upslope of it in plan.
    const Point deepest = shape_.centroid + p[kAlong] * shape_.reach(fall_) * fall_ +
                          p[kAcross] * shape_.reach(right_of(fall_)) * right_of(fall_) +
                          depth_ / (1 + square(slope_)) * plane_.gradient;
    return touching(ellipsoid, deepest, plane_.at(deepest) - depth_, plane_.gradient);
  }

  /// What the circle through the outline's crown and toe does at this depth is always allowed.
  [[nodiscard]] FitLimits limits() const {
    const double dip = std::atan(slope_);
    const double arc = 2 * std::atan(depth_ * square(std::cos(dip)) / shape_.reach(fall_));
    const auto sine = [](double angle) { return std::sin(std::min(angle, radians(80))); };
    return {fall_, sine(std::max(radians(10), arc - dip)), sine(std::max(radians(65), arc + dip))};
  }

  /// Down the slope; and for an oblique outline, along each of its own axes that is near enough.
  [[nodiscard]] std::vector<Parameters> starts() const {
    const Point axis = shape_.long_axis();
    const double turn = std::remainder(radians(azimuth_of(axis) - azimuth_of(fall_)), radians(90));
    std::vector<Parameters> list{{0, 0, 0, 0, 0, turn, 0}};
    if (std::abs(turn) > radians(25))
      list.push_back({0, 0, 0, 0, 0, -std::copysign(kMostTurn, turn), 0});
    return list;
  }

  /// Many ellipsoids share one footprint. This settles the tie, firmly enough that noise in the
  /// ground cannot: a circular long section that runs down the slope.
  static double preference(const Parameters& p) {
    return 0.1 * square(p[kLogFlatness]) + 0.1 * square(p[kTip]) + 0.01 * square(p[kTurn]) +
           0.005 * (square(p[kLogLength]) + square(p[kLogWidth]) + square(p[kAlong]) +
                    square(p[kAcross]));
  }

  static Minimisation space(double tolerance) {
    return {Minimiser::sloped,
            {-2, -2, -1.2, -1.2, -0.9, -kMostTurn, -0.35},
            {2, 2, 1.8, 1.8, 1.1, kMostTurn, 0.35},
            Parameters(7, 1.0),
            80,
            tolerance};
  }

 private:
  static constexpr double kMostTurn = radians(45);

  Moments shape_;
  Plane plane_;
  double depth_;
  double slope_;
  Point fall_;
};

/// Missing the boreholes by a tenth of the depth costs as much as 0.04 of overlap.
constexpr double kBoreholeWeight = 4;

/// A base that is 10° too steep over a twentieth of the outline costs 0.04 of overlap at the toe.
constexpr double kHookWeight = 30;
constexpr double kWallWeight = 100;

/// Moves the ellipsoid to the boreholes' mean level, and returns the mean square of its misses.
double meet_boreholes(const Terrain& terrain, Ellipsoid& ellipsoid, const SizeTarget& target) {
  if (target.kind != SizeTarget::Kind::boreholes) return 0;
  const EllipsoidSurface surface(ellipsoid);
  const auto count = static_cast<double>(target.boreholes.size());
  double mean = 0;
  double mean_square = 0;
  for (const Borehole& hole : target.boreholes) {
    const double miss = terrain.at(hole.p) - hole.depth - surface.elevation(hole.p);
    mean += miss / count;
    mean_square += square(miss) / count;
  }
  ellipsoid.z += mean;
  return mean_square - square(mean);
}

}  // namespace

Ellipsoid fit_ellipsoid(const Terrain& terrain, const Polygon& outline, const SizeTarget& target,
                        const Monitor& monitor) {
  const Moments shape = moments(outline);
  const Plane plane = ground_plane(terrain, boundary_points(outline, 360));
  const double depth = target.depth(shape);
  const Family family(shape, plane, depth);
  const auto cost = [&](FitSamples& samples, const Parameters& p, Ellipsoid& ellipsoid) {
    ellipsoid = family.member(p);
    const double misses = meet_boreholes(terrain, ellipsoid, target) / square(depth);
    const FitFaults faults = samples.hold_and_charge(ellipsoid, target);
    return faults.mismatch + kHookWeight * faults.hook + kWallWeight * faults.wall +
           kBoreholeWeight * misses + Family::preference(p);
  };
  Ellipsoid ellipsoid;
  const auto improved = [&](FitSamples& samples, const Parameters& start, double tolerance) {
    monitor.check();
    return minimise([&](const Parameters& p) { return cost(samples, p, ellipsoid); }, start,
                    Family::space(tolerance));
  };
  FitSamples coarse(terrain, outline, plane, family.limits(), depth, 12);
  Minimum best{{}, kInfinity};
  for (const Parameters& start : family.starts()) {
    if (Minimum found = improved(coarse, start, 0.01); found.value < best.value || best.at.empty())
      best = std::move(found);
  }
  FitSamples fine(terrain, outline, plane, family.limits(), depth, 30);
  cost(fine, improved(fine, best.at, 0.003).at, ellipsoid);
  return ellipsoid;
}

}  // namespace slipmap
