#include "core/section/bearing.h"

#include <fmt/format.h>

#include "core/section/chord.h"
#include "core/section/simple_methods.h"
#include "core/surface/minimise.h"

namespace slipmap {
namespace {

constexpr double kNeverFails = 1e30;
constexpr double kReach = 60;  // in widths

/// The resistance less the load, with F at 1. NaN if an m is not positive.
double reserve_of(const SlicedMass& mass, const EndFaces& ends) {
  double reserve = 0;
  for (const BalanceTerm& term : beta_terms(mass, kCbcfBeta, ends, 1)) {
    if (term.m(1) <= 0) return kNaN;
    reserve += term.arm * term.strength / term.m(1) - term.driving;
  }
  return reserve;
}

/// Trials go from behind the footing's edge to the ground beyond its other edge.
class FootingTrials {
 public:
  FootingTrials(const Ground& ground, const Footing& footing, double overburden)
      : footing_(footing), overburden_(overburden), section_(loaded(ground, 0)) {}

  [[nodiscard]] Section loaded(const Ground& ground, double pressure) const {
    const double edge = footing_.width / 2;
    const double far = 2 * kReach * footing_.width;
    std::vector<StripLoad> loads{{-edge, edge, pressure}};
    if (overburden_ > 0)
      loads.insert(loads.end(), {{-far, -edge, overburden_}, {edge, far, overburden_}});
    return {Line::level(-far, far, -footing_.embedment), ground, loads};
  }

  /// The parameters: the entry's distance behind the edge and the logarithm of the exit's distance
  /// from the edge, both in widths, and the arc's half angle.
  [[nodiscard]] Stretch ends(const Parameters& p) const {
    return {-footing_.width * (0.5 + p[0]), footing_.width * (std::exp(p[1]) - 0.5)};
  }
  [[nodiscard]] Circle circle(const Parameters& p) const {
    return Chord({ends(p).from, -footing_.embedment}, {ends(p).to, -footing_.embedment})
        .circle(p[2]);
  }

  /// At F = 1 the reserve is linear in the footing's pressure.
  [[nodiscard]] double pressure(const Parameters& p, int slices) const {
    SlicedMass mass;
    try {
      mass = slice_mass(section_, {circle(p)}, ends(p), {slices, false, 1});
    } catch (const NoResult&) {
      return kNeverFails;
    }
    const EndFaces faces =
        footing_.length ? end_faces(section_, mass, *footing_.length) : EndFaces();
    const auto press = [&](double amount) {
      for (Slice& slice : mass.slices) {
        if (std::abs(slice.x) < footing_.width / 2) slice.profile.add_surcharge(amount, slice.top);
      }
      return reserve_of(mass, faces);
    };
    // Both pressures are high enough to keep every normal force under the footing positive.
    const double step = 100 + 100 * std::abs(reserve_of(mass, faces)) / footing_.width;
    const double first = press(step);
    const double rate = (first - press(step)) / step;
    return rate > 0 ? step + first / rate : kNeverFails;
  }

  [[nodiscard]] Minimum search(const Monitor& monitor) const {
    const Minimisation space{
        Minimiser::rough, {0, 0, 0.05}, {kReach / 3, std::log(kReach), radians(90)},
        {0.2, 0.15, 0.1}, 400,          1e-4};
    Minimum best{{}, kNeverFails};
    // A layered ground has a minimum for each layer that a circle can reach.
    for (const double behind : {0.0, 0.5, 1.5, 4.0}) {
      for (int band = 0; band < 4; ++band) {
        monitor.check();
        Minimum start{{}, kNeverFails};
        for (int k = 0; k < 60; ++k) {
          const int row = k / 12;
          const Parameters p{behind, band + 0.1 + 0.2 * row, radians(7.5 * (k % 12 + 1))};
          if (const double value = pressure(p, 30); value < start.value) start = {p, value};
        }
        if (start.at.empty()) continue;
        const Minimum found =
            minimise([&](const Parameters& p) { return pressure(p, 50); }, start.at, space);
        if (found.value < best.value) best = found;
      }
    }
    if (!best.at.empty())
      best = minimise([&](const Parameters& p) { return pressure(p, 400); }, best.at, space);
    if (best.value >= kNeverFails)
      throw NoResult("friction-too-high",
                     "no circle fails under any pressure: the friction is too high");
    return best;
  }

 private:
  Footing footing_;
  double overburden_;
  Section section_;
};

/// Under a footing of width 2, for which γ·B/2 is γ.
double factor_in(double unit_weight, double cohesion, double friction_deg, double overburden) {
  Ground ground;
  ground.strata = {{Soil::of(unit_weight, cohesion, friction_deg), {}}};
  return FootingTrials(ground, {2}, overburden).search({}).value;
}

}  // namespace

BearingFactors plasticity_factors(double friction_deg) {
  const double sine = std::sin(radians(friction_deg));
  const double tangent = std::tan(radians(friction_deg));
  const double nq = (1 + sine) / (1 - sine) * std::exp(std::numbers::pi * tangent);
  return {tangent > 1e-8 ? (nq - 1) / tangent : 2 + std::numbers::pi, nq, 2 * (nq + 1) * tangent};
}

BearingFactors circle_factors(double friction_deg) {
  if (friction_deg > kHighestBearingFriction + 1e-9) {
    const BearingFactors theory = plasticity_factors(friction_deg);
    throw NoResult(
        "friction-too-high",
        "the friction is too high: above {:g}° circles give several times the true capacity. "
        "At {:g}° plasticity has Nc = {:.4g}, Nq = {:.4g} and Nγ = {:.4g}",
        kHighestBearingFriction, friction_deg, theory.nc, theory.nq, theory.ngamma);
  }
  const double nc = factor_in(0, 1, friction_deg, 0);
  if (friction_deg == 0) return {nc, 1, 0};  // every circle gives these
  return {nc, factor_in(0, 0, friction_deg, 1), factor_in(1, 0, friction_deg, 0)};
}

Capacity bearing_capacity(Ground ground, const Footing& footing, const Monitor& monitor) {
  // Depths count from the ground beside the footing, and the section's ground is its base.
  const auto fix = [](std::optional<Level>& level) {
    if (level) level = Level::at_elevation(level->elevation({}, 0));
  };
  for (Stratum& stratum : ground.strata) fix(stratum.bottom);
  fix(ground.water.table);
  const double overburden = ground.profile({}, 0, -footing.embedment).weight;
  const FootingTrials trials(ground, footing, overburden);
  const Minimum least = trials.search(monitor);
  const Section section = trials.loaded(ground, least.value);
  const Circle circle = trials.circle(least.at);
  return {least.value, section, circle,
          slice_mass(section, {circle}, trials.ends(least.at), {100, false, 1})};
}

}  // namespace slipmap
