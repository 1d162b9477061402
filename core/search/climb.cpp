#include "core/search/climb.h"

#include <Eigen/Cholesky>

#include "core/search/tuning.h"

namespace slipmap {
namespace {

constexpr int kProps = 9;  // the middle of a mass, and a ring around it
using Heights = Eigen::Matrix<double, kProps + 1, 1>;
using Steps = Eigen::Matrix<double, kMostParameters, 1>;
using Rises = Eigen::Matrix<double, kProps + 1, kMostParameters>;
using Stiffness = Eigen::Matrix<double, kMostParameters, kMostParameters>;

}  // namespace

/// How the parameters move a surface under its mass.
struct Leverage {
  std::array<Point, kProps> props;
  double weight = 0;  ///< of a metre's rise at one prop
  double weight_of_mean = 0;
  /// For a usual step in each. A map keeps these for thousands of masses.
  Eigen::Matrix<float, kProps + 1, kMostParameters> rises;

  /// At each prop, and then their mean, which sets the volume.
  [[nodiscard]] Heights heights(const EllipsoidSurface& surface) const {
    Heights z;
    for (int k = 0; k < kProps; ++k) z[k] = weight * surface.elevation(props[k]);
    z[kProps] = weight_of_mean * z.head<kProps>().mean();
    return z;
  }
};

namespace {

using namespace tuning;

/// Whether to change that parameter. One that has come to a limit is mostly best there.
bool is_free(const Sketch& sketch, const Minimisation& space, size_t k, Stream& random) {
  return k < space.step.size() && ((sketch.p[k] > space.lower[k] && sketch.p[k] < space.upper[k]) ||
                                   random.uniform() < kLeaveLimit);
}

std::shared_ptr<const Leverage> leverage_of(const Sketch& sketch, Prober& prober) {
  constexpr double kDiagonal = std::numbers::sqrt2 / 2;
  auto found = std::make_shared<Leverage>();
  const Probe& probe = sketch.probe;
  found->props[0] = probe.plan.origin;
  Point way{kPropRing, 0};
  for (int k = 1; k < kProps; ++k, way = kDiagonal * (way + right_of(way)))
    found->props[k] = probe.plan(way);
  // On a bed the ellipsoid lies deeper than the mass, and only its rim matters.
  const double depth = probe.volume / probe.plan_area * (1 + kSlackOnBed * probe.on_bed);
  found->weight = 1 / (kUsualRise * depth * std::sqrt(kProps));
  if (probe.volume * kNearLimit > prober.volumes().high)
    found->weight_of_mean = kHoldOnVolume * std::sqrt(kProps);

  const Minimisation& space = prober.space();
  const Heights before = found->heights(sketch.surface);
  found->rises.setZero();
  Sketch moved{sketch.p, sketch.target};
  for (int k = 0; k < std::ssize(space.step); ++k) {
    const double inward = sketch.p[k] + kDifference * space.step[k] > space.upper[k] ? -1 : 1;
    for (const double steps : {inward * kDifference, -inward * kDifference}) {
      moved.p = sketch.p;
      moved.p[k] += steps * space.step[k];
      if (prober.place(moved) != Estimate::Status::ok) continue;
      found->rises.col(k) = ((found->heights(moved.surface) - before) / steps).cast<float>();
      break;
    }
  }
  return found;
}

}  // namespace

Sketch drawn(const Minimisation& space, Point target, const Interval& volumes, double away,
             Stream& random) {
  Sketch sketch{{}, target};
  const Point way = heading(random.uniform(0, 360));
  const Point offset = away * std::sqrt(random.uniform()) * way;
  sketch.p = {offset.x, offset.y, random.uniform(std::log(volumes.low), std::log(volumes.high))};
  for (size_t k = kLogDepthRatio; k < space.step.size(); ++k) {
    const double beyond = k == kLogDepthRatio ? 0 : kBeyondLimits;
    sketch.p[k] = std::lerp(space.lower[k], space.upper[k], random.uniform(-beyond, 1 + beyond));
  }
  return sketch;
}

Sketch nudged(Sketch sketch, const Minimisation& space, double scale, Stream& random) {
  do {
    size_t k = 0;
    do {
      k = random.bits() % space.step.size();
    } while (!is_free(sketch, space, k, random));
    const double step = scale * space.step[k] * random.bell();
    const double wanted = sketch.p[k] + step;
    const bool is_stuck = std::clamp(wanted, space.lower[k], space.upper[k]) == sketch.p[k];
    sketch.p[k] += is_stuck ? -step : step;
  } while (random.uniform() < kOneMore);
  return sketch;
}

Sketch bent(Sketch& parent, Point target, Prober& prober, double scale, Stream& random) {
  if (!parent.leverage || parent.generations >= kLeverageLasts) {
    parent.leverage = leverage_of(parent, prober);
    parent.generations = 0;
  }
  const Leverage& leverage = *parent.leverage;
  const Minimisation& space = prober.space();
  Steps free;
  Steps push;
  for (int k = 0; k < free.size(); ++k) {
    free[k] = is_free(parent, space, k, random) ? 1 : 0;
    push[k] = kBendScale * scale * random.bell();
  }
  const Rises rises = leverage.rises.cast<double>() * free.asDiagonal();
  const Eigen::LLT<Stiffness> factor(rises.transpose().lazyProduct(rises) + Stiffness::Identity());
  Sketch child = parent.toward(target);
  const auto move = [&](const Steps& steps) {
    for (int k = 0; k < std::ssize(space.step); ++k) child.p[k] += steps[k] * space.step[k];
  };
  const Steps steps = factor.matrixU().solve(push.cwiseProduct(free));
  move(steps);

  // The ways are curved, so one step of Newton's brings the surface back to where it was meant to
  // go.
  if (prober.place(child) != Estimate::Status::ok) return child;
  const Heights astray =
      leverage.heights(parent.surface) + rises.lazyProduct(steps) - leverage.heights(child.surface);
  move(factor.solve(rises.transpose().lazyProduct(astray)));
  return child;
}

void press_on(const Sketch& from, Sketch next, const std::function<bool(Sketch&)>& wins) {
  auto before = from.toward(next.target).p;
  for (int n = 0; n < kMostPresses; ++n) {
    ++next.generations;
    if (!wins(next)) return;
    for (size_t k = 0; k < before.size(); ++k)
      next.p[k] += next.p[k] - std::exchange(before[k], next.p[k]);
  }
}

}  // namespace slipmap
