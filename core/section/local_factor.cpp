#include "core/section/local_factor.h"

#include "core/base/root.h"
#include "core/columns/stability.h"

namespace slipmap {
namespace {

constexpr int kLocalPoints = 240;

LocalState state_at(const Section& section, const Slip& slip, double way, double x) {
  LocalState state;
  const double top = section.surface().at(x);
  state.depth = std::max(0.0, top - slip.base(section, x));
  if (slip.on_floor(section, x)) {
    state.fall = -way * section.floor().slope(x);
  } else if (const std::optional<Circle>& circle = slip.circle) {
    const double below = std::max(circle->z - circle->bottom_at(x), 1e-6 * circle->r);
    state.fall = way * (circle->x - x) / below;
    state.bend = -square(circle->r) / std::pow(below, 3);
  } else {
    state.fall = -way * slip.line.slope(x);
  }
  state.deepening = state.fall + way * section.surface().slope(x);
  const double height = std::max(state.depth, 0.01);  // at the ends, that of the topmost soil
  Profile profile = section.ground().profile({x, 0}, top, top - height);
  profile.orient({-way * state.fall, 0});
  state.unit_weight = profile.weight / height;
  state.pore_gradient = profile.pore_pressure / height;
  state.strength = profile.strength;
  state.body_strength = profile.body_strength;
  state.surcharge = section.pressure_at(x);
  return state;
}

}  // namespace

LocalStress local_stress(const LocalState& state) {
  const double z = state.depth;
  const double side = state.deepening >= 0 ? -1 : 1;
  const double friction = state.body_strength.tan_friction;
  const double root = std::hypot(1, friction) + side * friction;  // tan(45° ∓ φ/2)
  const double a1 = (square(root) * state.unit_weight + state.pore_gradient) / 6;
  const double a2 = 4 * side * root * state.body_strength.cohesion / 3;
  const double vertical = state.unit_weight * z + state.surcharge -
                          (2 * a1 * z + a2) * square(state.deepening) -
                          z * (a1 * z + a2) * state.bend;
  const double horizontal = (6 * a1 * z + 1.5 * a2) * state.deepening;
  const double secant2 = 1 + square(state.fall);
  const double shear = (vertical * state.fall - horizontal) / secant2;
  const double normal = (vertical + horizontal * state.fall) / secant2 - state.pore_gradient * z;
  return {shear, normal, state.strength.at(normal) / shear};
}

LocalPoint local_point(const Section& section, const Slip& slip, double way, double x) {
  const LocalState state = state_at(section, slip, way, x);
  const LocalStress stress = local_stress(state);
  return {x, local_factor(state.strength.at(stress.normal), stress.shear), stress.shear,
          stress.normal};
}

LocalFactors local_factors(const Section& section, const Slip& slip, const SlicedMass& mass) {
  const auto state = [&](double x) { return state_at(section, slip, mass.way, x); };
  const auto point = [&](double x) { return local_point(section, slip, mass.way, x); };
  LocalFactors factors;
  size_t deepest = 0;
  size_t lowest = 0;
  std::vector<LocalPoint>& curve = factors.curve;
  for (size_t k = 0; k <= kLocalPoints; ++k) {
    const double share = std::clamp(static_cast<double>(k) / kLocalPoints, 1e-9, 1 - 1e-9);
    const double x = mass.crown.x + share * (mass.toe.x - mass.crown.x);
    curve.push_back(point(x));
    if (state(x).depth > state(curve[deepest].x).depth) deepest = k;
    if (slip.base(section, x) < slip.base(section, curve[lowest].x)) lowest = k;
  }
  const auto refined = [&](size_t k, double LocalState::*quantity) {
    const double before = curve[std::max<size_t>(k, 1) - 1].x;
    const double after = curve[std::min<size_t>(k + 1, kLocalPoints)].x;
    const auto value = [&](double x) { return state(x).*quantity; };
    return value(before) >= 0 && value(after) <= 0
               ? point(last_where([&](double x) { return value(x) >= 0; }, before, after))
               : LocalPoint();
  };
  const auto on_face = [&](const LocalPoint& p) {
    return !std::isnan(p.x) && mass.way * section.surface().slope(p.x) < -1e-3;
  };
  factors.a = curve.front();
  factors.c = refined(deepest, &LocalState::deepening);
  factors.d = refined(lowest, &LocalState::fall);
  factors.c_on_face = on_face(factors.c);
  factors.d_on_face = on_face(factors.d);
  factors.least =
      *std::min_element(curve.begin(), curve.end(),
                        [](const LocalPoint& p, const LocalPoint& q) { return p.fs < q.fs; });
  for (const LocalPoint& named : {factors.c, factors.d}) {
    if (named.fs < factors.least.fs) factors.least = named;
  }
  return factors;
}

}  // namespace slipmap
