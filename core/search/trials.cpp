#include "core/search/trials.h"

#include "core/base/parallel.h"
#include "core/ground/plane.h"
#include "core/search/tuning.h"

namespace slipmap {
namespace {

using namespace tuning;

double one_digit(double value) {
  const double unit = std::pow(10, std::floor(std::log10(value) + 1e-9));
  return std::round(value / unit) * unit;
}

std::optional<Plane> ring_plane(const Lattice& lattice, Point centre, double radius) {
  constexpr double kDiagonal = std::numbers::sqrt2 / 2;
  Plane plane{centre, 0, {}};
  const Point middle = lattice.grid.locate(centre);
  const double nodes = radius / lattice.grid.dx;
  for (const Point way : {Point{1, 0}, {kDiagonal, kDiagonal}, {0, 1}, {-kDiagonal, kDiagonal}}) {
    const double ahead = lattice.ground_among(middle + nodes * way);
    const double behind = lattice.ground_among(middle - nodes * way);
    if (std::max(ahead, behind) >= Lattice::kUnknown) return std::nullopt;
    plane.z += (ahead + behind) / 8;
    plane.gradient = plane.gradient + (ahead - behind) * way;
  }
  plane.gradient = 1 / (4 * radius) * plane.gradient;
  return plane;
}

}  // namespace

Interval SearchLimits::default_volume(double cell_size) {
  const double cube = std::pow(std::max(cell_size, 1.0), 3);
  return {one_digit(30 * cube), one_digit(1e5 * cube)};
}

Minimisation trial_space(const SearchLimits& limits) {
  Minimisation space{Minimiser::rough};
  const auto add = [&](double low, double high) {
    space.step.push_back(kSteps.at(space.lower.size()));
    space.lower.push_back(low);
    space.upper.push_back(high);
  };
  const auto add_logarithm = [&](Interval range) {
    add(std::log(range.low), std::log(range.high));
  };
  add(-1, 1);
  add(-1, 1);
  const double cut_away = limits.on_bed ? kMostCutAway : 1;
  add_logarithm({limits.volume.low / kRidgeGain, limits.volume.high * kHollowLoss * cut_away});
  add_logarithm({limits.depth_ratio.low,
                 limits.on_bed ? SearchLimits().depth_ratio.high : limits.depth_ratio.high});
  if (limits.spheres) return space;
  add_logarithm(limits.aspect);
  add_logarithm(limits.flatness);
  add(-radians(kMostTurnDeg), radians(kMostTurnDeg));
  add(-radians(kMostTipDeg), radians(kMostTipDeg));
  return space;
}

TrialSize size_of(std::span<const double> p) {
  // V ≈ (π/2) r² d, where d = 2 · ratio · r / √aspect.
  const double aspect = p.size() > kLogAspect ? p[kLogAspect] : 0;
  const double radius =
      std::exp((p[kLogVolume] - p[kLogDepthRatio] + aspect / 2 - std::log(std::numbers::pi)) / 3);
  return {radius, aspect == 0 ? radius : radius * std::exp(std::abs(aspect) / 2)};
}

Interval reach_range(const Minimisation& space) {
  Interval range{kInfinity, 0};
  for (const double share : {0.0, 0.5, 1.0}) {
    Parameters small = space.lower;
    Parameters large = space.upper;
    std::swap(small[kLogDepthRatio], large[kLogDepthRatio]);
    if (small.size() > kLogAspect) {
      const double low = space.lower[kLogAspect];
      const double high = space.upper[kLogAspect];
      small[kLogAspect] = large[kLogAspect] =
          share == 0.5 ? std::clamp(0.0, low, high) : low + share * (high - low);
    }
    range = {std::min(range.low, size_of(small).reach), std::max(range.high, size_of(large).reach)};
  }
  return range;
}

double deepest_mass(const SearchLimits& limits) { return 2 * std::cbrt(limits.volume.high); }

int lattice_level(const Terrain& terrain, double reach) {
  return static_cast<int>(std::floor(2 * std::log2(reach / (kNodesInReach * terrain.cell_size()))));
}

Estimate::Status place_trial(const Lattice& lattice, Point centre, std::span<const double> p,
                             const TrialSize& size, Trial& trial) {
  std::optional<Plane> plane;
  for (size_t k = 0; k < kRings.size() && !plane; ++k)
    plane = ring_plane(lattice, centre, kRings[k] * size.radius);
  if (!plane) return Estimate::Status::unknown_ground;
  const double slope = length(plane->gradient);
  if (slope < 1e-4 && !lattice.shaken && !lattice.has_surcharge) return Estimate::Status::undriven;

  const bool sphere = p.size() <= kLogAspect;
  const double stretch = sphere ? 1 : std::exp(p[kLogAspect] / 2);
  const double flatness = sphere ? 1 : std::exp(p[kLogFlatness]);
  const double half_length = size.radius / stretch;
  const double depth = 2 * half_length * std::exp(p[kLogDepthRatio]);  // normal to the plane
  Ellipsoid& e = trial.ellipsoid;
  e.a = (square(half_length * flatness) + square(depth)) / (2 * depth * flatness);
  e.b = e.a * square(stretch);
  e.c = e.a * flatness;
  e.azimuth_deg = azimuth_of(-1 * plane->gradient) + (sphere ? 0 : degrees(p[kTurnOff]));
  const Point along = heading(e.azimuth_deg);
  e.tilt_deg = degrees(std::atan(-dot(plane->gradient, along)) + (sphere ? 0 : p[kTipOff]));

  const double cosine = 1 / std::sqrt(1 + square(slope));
  const Point deepest = centre + depth * cosine * plane->gradient;
  e = touching(e, deepest, plane->z - depth * cosine, plane->gradient);
  const Point a = half_length * cosine * along;
  const Point b = size.radius * stretch * right_of(along);
  trial.centre = centre;
  trial.reach = {length({a.x, b.x}), length({a.y, b.y})};
  trial.seed = deepest;
  return Estimate::Status::ok;
}

}  // namespace slipmap
