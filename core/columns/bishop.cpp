#include "core/columns/bishop.h"

#include <fmt/core.h>

#include <optional>

#include "core/error.h"

namespace slipmap {
namespace {

constexpr double kNearPole = 0.9;

/// One column's part in the balance  Σ arm·S/F = Σ driving,  with S = strength / m.
struct Term {
  double weight;
  double strength;  ///< c·Ab + (W − u·Ab) tan φ
  double cosine;    ///< 1/L
  double friction;  ///< sin α tan φ
  double arm;
  double driving;

  [[nodiscard]] double m(double fs) const { return cosine + friction / fs; }
  /// The F at which m is zero.
  [[nodiscard]] double pole() const { return strength > 0 ? -friction / cosine : 0; }
};

Term start_term(const Column& column, double sine) {
  const Profile& profile = column.profile;
  const double effective = std::max(0.0, profile.weight - profile.pore_pressure);
  return {
      column.weight(),
      column.plan_area * (profile.strength.cohesion + effective * profile.strength.tan_friction),
      1 / column.secant,
      sine * profile.strength.tan_friction,
      0,
      0};
}

double highest_pole(const std::vector<Term>& terms) {
  double highest = 0;
  for (const Term& term : terms) highest = std::max(highest, term.pole());
  return highest;
}

/// Solves Σ arm·strength / (F/L + sin α tan φ) = driving for an F at which every m is
/// positive. Newton's method works on the reciprocal, which is nearly straight in F; a step that
/// leaves the bracket is replaced by halving.
std::optional<double> solve_balance(const std::vector<Term>& terms, double driving) {
  double low = highest_pole(terms);
  double high = kInfinity;
  double fs = std::max(1.0, 2 * low);
  for (int round = 0; round < 200; ++round) {
    double sum = 0;
    double slope = 0;
    for (const Term& term : terms) {
      if (term.strength == 0) continue;
      const double inverse = 1 / (fs * term.cosine + term.friction);
      const double part = term.arm * term.strength * inverse;
      sum += part;
      slope += part * inverse * term.cosine;
    }
    if (std::abs(sum - driving) < 1e-10 * driving) return fs;
    (sum > driving ? low : high) = fs;
    if (high < 1e-9) return 0;
    if (high - low < 1e-14 * low) break;
    fs += (sum - driving) / slope * sum / driving;
    if (!(fs > low && fs < high)) fs = std::isinf(high) ? 2 * low : (low + high) / 2;
  }
  return std::nullopt;
}

/// A sliver on a steep toe would hold F above its own pole, however little it weighs. Such slivers,
/// up to a thousandth of the weight, lose their strength as a vertical wall does.
void release_slivers(std::vector<Term>& terms, double driving, double weight) {
  std::vector<Term> rest = terms;
  std::stable_sort(rest.begin(), rest.end(),
                   [](const Term& a, const Term& b) { return a.pole() > b.pole(); });
  double released = 0;
  for (Term& term : rest) {
    released += term.weight;
    if (released > 1e-3 * weight) break;
    term.strength = 0;
  }
  const double bar =
      std::max(highest_pole(rest), kNearPole * solve_balance(rest, driving).value_or(0));
  for (Term& term : terms) {
    if (term.pole() > bar) term.strength = 0;
  }
}

Stability balance(std::vector<Term>& terms, Point direction, const char* method) {
  double driving = 0;
  double weight = 0;
  for (const Term& term : terms) {
    driving += term.driving;
    weight += term.weight;
  }
  require_driven(driving, weight, direction);
  std::optional<double> fs = solve_balance(terms, driving);
  if (!fs || highest_pole(terms) > kNearPole * *fs) {
    release_slivers(terms, driving, weight);
    fs = solve_balance(terms, driving);
  }
  if (!fs) {
    throw NoResult("no safety factor balances the mass while every column's m stays positive");
  }

  Stability result;
  result.fs = *fs;
  result.local.reserve(terms.size());
  result.shares.reserve(terms.size());
  double doubtful_weight = 0;
  double doubtful_moment = 0;
  for (const Term& term : terms) {
    const bool resists = term.strength > 0 && result.fs > 0;
    const double resisting = resists ? term.arm * term.strength / term.m(result.fs) : 0;
    result.shares.push_back({resisting, term.driving});
    result.local.push_back(local_factor(resisting, term.driving));
    if (resists && term.m(result.fs) < 0.2) {
      doubtful_weight += term.weight;
      if (term.friction < 0) doubtful_moment += resisting / result.fs;
    }
  }
  if (doubtful_weight > 0.01 * weight || doubtful_moment > 0.05 * driving) {
    result.warnings.push_back(fmt::format(
        "{} is unreliable here: steep columns with m below 0.2 carry {:.1f} % of the weight",
        method, 100 * doubtful_weight / weight));
  }
  return result;
}

}  // namespace

Stability bishop(const Mass& mass, double azimuth_deg, const Axis& axis) {
  const Point direction = heading(azimuth_deg);
  // Moments are divided by a typical radius, so that they compare with the weight.
  const Column& any = mass.columns[mass.columns.size() / 2];
  const double radius = std::hypot(dot(axis.through - any.centre, direction), axis.z - any.base);
  std::vector<Term> terms;
  terms.reserve(mass.columns.size());
  for (const Column& column : mass.columns) {
    const double g = column.fall(direction);
    const double secant = std::sqrt(1 + g * g);
    const double q = (axis.z - column.base) / radius;
    const double e = (axis.z - column.profile.seismic_z) / radius;
    // Putting N into the moment balance leaves S/F an arm of q / cos α and W an arm of g·q.
    Term& term = terms.emplace_back(start_term(column, g / secant));
    term.arm = q * secant;
    term.driving = column.weight() * g * q + column.seismic_force() * e;
  }
  return balance(terms, direction, "Bishop");
}

Stability janbu(const Mass& mass, double azimuth_deg) {
  const Point direction = heading(azimuth_deg);
  std::vector<Term> terms;
  terms.reserve(mass.columns.size());
  for (const Column& column : mass.columns) {
    const double g = column.fall(direction);
    const double secant = std::sqrt(1 + g * g);
    Term& term = terms.emplace_back(start_term(column, g / secant));
    term.arm = secant;
    term.driving = column.weight() * g + column.seismic_force();
  }
  return balance(terms, direction, "Janbu");
}

}  // namespace slipmap
