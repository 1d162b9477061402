#include "core/columns/bishop.h"

#include "core/columns/balance.h"

namespace slipmap {
namespace {

BalanceTerm start_term(const Column& column, double sine, const Pull& pull) {
  const Profile& profile = column.profile;
  const double effective = std::max(0.0, profile.weight - profile.pore_pressure);
  return {
      column.weight(),
      column.plan_area * (profile.strength.cohesion + effective * profile.strength.tan_friction) +
          pull.down * profile.strength.tan_friction,
      1 / column.secant,
      sine * profile.strength.tan_friction,
      0,
      0};
}

Stability balance_toward(std::vector<BalanceTerm>& terms, Point direction, const char* method) {
  const BalanceSums sums = sums_of(terms);
  require_driven(sums.driving, sums.weight, direction);
  return balance(terms, method, "column");
}

}  // namespace

Stability bishop(const Mass& mass, double azimuth_deg, const Axis& axis) {
  const Point direction = heading(azimuth_deg);
  // Moments are divided by a typical radius, so that they compare with the weight.
  const Column& any = mass.columns[mass.columns.size() / 2];
  const double radius = std::hypot(dot(axis.through - any.centre, direction), axis.z - any.base);
  std::vector<BalanceTerm> terms;
  terms.reserve(mass.columns.size());
  for (const Column& column : mass.columns) {
    const double g = column.fall(direction);
    const double secant = std::sqrt(1 + g * g);
    const double q = (axis.z - column.base) / radius;
    const double e = (axis.z - column.profile.seismic_z) / radius;
    // Putting N into the moment balance leaves S/F an arm of q / cos α and W an arm of g·q.
    const Pull& pull = mass.pull(terms.size());
    BalanceTerm& term = terms.emplace_back(start_term(column, g / secant, pull));
    term.arm = q * secant;
    term.driving = (column.weight() + pull.down) * g * q + column.seismic_force() * e +
                   dot(q * pull.level - 1 / radius * pull.moment, direction);
  }
  return balance_toward(terms, direction, "Bishop");
}

Stability janbu(const Mass& mass, double azimuth_deg) {
  const Point direction = heading(azimuth_deg);
  std::vector<BalanceTerm> terms;
  terms.reserve(mass.columns.size());
  for (const Column& column : mass.columns) {
    const double g = column.fall(direction);
    const double secant = std::sqrt(1 + g * g);
    const Pull& pull = mass.pull(terms.size());
    BalanceTerm& term = terms.emplace_back(start_term(column, g / secant, pull));
    term.arm = secant;
    term.driving =
        (column.weight() + pull.down) * g + column.seismic_force() + dot(pull.level, direction);
  }
  return balance_toward(terms, direction, "Janbu");
}

}  // namespace slipmap
