#include "core/seismic/spiral.h"

#include "core/base/root.h"
#include "core/seismic/record.h"
#include "core/surface/minimise.h"

namespace slipmap {
namespace {

constexpr double kNoSpiral = 1e30;

Spiral least_spiral(const SpiralSlope& slope, const std::function<double(const Spiral&)>& measure) {
  // The root of the distance, and the logarithm of the sweep: weak cohesion makes both small.
  const auto spiral_of = [&](const Parameters& p) {
    return Spiral(slope, slope.height * square(p[0]), std::exp(p[1]));
  };
  const auto objective = [&](const Parameters& p) {
    const Spiral spiral = spiral_of(p);
    const bool below_pole =
        spiral.area > 0 && spiral.theta0 > -0.5 && spiral.centroid.y < spiral.pole.y;
    const double value = below_pole ? measure(spiral) : kNoSpiral;
    return std::isnan(value) ? kNoSpiral : value;
  };
  const Minimisation space{Minimiser::rough,
                           {0, std::log(radians(0.2))},
                           {std::sqrt(kFarthestEntry), std::log(radians(175))},
                           {0.05, 0.1},
                           500,
                           1e-6};
  constexpr int kSteps = 40;
  Minimum best{space.upper, kInfinity};
  for (int i = 0; i <= kSteps; ++i) {
    for (int j = 0; j <= kSteps; ++j) {
      const Parameters p{space.upper[0] * square(1.0 * i / kSteps),
                         std::lerp(space.lower[1], space.upper[1], 1.0 * j / kSteps)};
      if (const double value = objective(p); value < best.value) best = {p, value};
    }
  }
  for (int round = 0; round < 2; ++round) best = minimise(objective, best.at, space);
  return spiral_of(best.at);
}

}  // namespace

Spiral::Spiral(const SpiralSlope& slope, double entry_behind, double sweep)
    : behind(entry_behind), tan_friction(slope.strength.tan_friction) {
  const double t = tan_friction;
  const Point crest{slope.height / std::tan(radians(slope.angle_deg)), slope.height};
  const Point entry = crest + Point{behind, 0};
  // From the pole, the toe is the entry turned by the sweep and stretched by the growth.
  const double growth = std::exp(sweep * t);
  const Point chord{1 - growth * std::cos(sweep), growth * std::sin(sweep)};
  const Point arm = 1 / dot(chord, chord) * Point{dot(chord, entry), cross(chord, entry)};
  pole = entry - arm;
  r0 = length(arm);
  theta0 = std::atan2(-arm.y, arm.x);
  theta_toe = theta0 + sweep;
  dissipation = square(r0) * (t > 1e-12 ? std::expm1(2 * sweep * t) / (2 * t) : sweep);

  // The sector, less the triangles from the pole to the crest and to the face.
  const auto primitive = [&](double theta) {
    return std::pow(r0, 3) * std::exp(3 * t * (theta - theta0)) / (3 * (1 + 9 * t * t)) *
           Point{3 * t * std::cos(theta) + std::sin(theta),
                 std::cos(theta) - 3 * t * std::sin(theta)};
  };
  area = dissipation / 2;
  Point moment = primitive(theta_toe) - primitive(theta0);
  for (const auto& [from, to] : {std::pair{entry, crest}, {crest, Point{}}}) {
    const double triangle = cross(to - pole, from - pole) / 2;
    area -= triangle;
    moment = moment - triangle / 3 * ((from - pole) + (to - pole));
  }
  centroid = pole + 1 / area * moment;
}

Point Spiral::at(double theta) const {
  return pole +
         r0 * std::exp((theta - theta0) * tan_friction) * Point{std::cos(theta), -std::sin(theta)};
}

double Spiral::ky(const SpiralSlope& slope) const {
  const double held = slope.strength.cohesion * dissipation / (slope.unit_weight * area);
  return (held - (centroid.x - pole.x)) / (pole.y - centroid.y);
}

double Spiral::turning_gravity() const {
  return kGravity * (pole.y - centroid.y) / dot(centroid - pole, centroid - pole);
}

double stability_number(double angle_deg, double friction_deg) {
  if (angle_deg <= friction_deg) return kInfinity;
  const auto pull = [](const Spiral& spiral) {
    return spiral.area * (spiral.centroid.x - spiral.pole.x) / spiral.dissipation;
  };
  const double greatest = pull(least_spiral({1, angle_deg, 1, Strength::of(1, friction_deg)},
                                            [&](const Spiral& spiral) { return -pull(spiral); }));
  return greatest > 0 ? 1 / greatest : kInfinity;
}

Spiral yielding_spiral(const SpiralSlope& slope) {
  return least_spiral(slope, [&](const Spiral& spiral) { return spiral.ky(slope); });
}

SpiralSlope weakened(SpiralSlope slope, double fs) {
  slope.strength = {slope.strength.cohesion / fs, slope.strength.tan_friction / fs};
  return slope;
}

double spiral_safety_factor(const SpiralSlope& slope) {
  // The cohesion to spare, over what the slope needs at that factor.
  const auto spare = [&](double log_fs) {
    const SpiralSlope weak = weakened(slope, std::exp(log_fs));
    return weak.strength.cohesion / (weak.unit_weight * weak.height) -
           1 / stability_number(slope.angle_deg, weak.strength.friction_deg());
  };
  const double sliding = slope.strength.tan_friction / std::tan(radians(slope.angle_deg));
  if (slope.strength.cohesion == 0) return sliding;
  Point last{0, spare(0)};
  const double step = last.y > 0 ? 0.3 : -0.3;
  Point next{step, spare(step)};
  while (next.y * last.y > 0) {
    last = next;
    next = {last.x + step, spare(last.x + step)};
  }
  return std::exp(root_between(spare, last, next, 1e-7 * std::abs(next.y - last.y)));
}

}  // namespace slipmap
