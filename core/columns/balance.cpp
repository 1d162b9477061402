#include "core/columns/balance.h"

#include <fmt/format.h>

#include <optional>

#include "core/base/error.h"

namespace slipmap {
namespace {

constexpr double kNearPole = 0.9;

double highest_pole(const std::vector<BalanceTerm>& terms) {
  double highest = 0;
  for (const BalanceTerm& term : terms) highest = std::max(highest, term.pole());
  return highest;
}

/// Solves Σ arm·strength / (F/L + sin α tan φ) = driving for an F at which every m is
/// positive. Newton's method works on the reciprocal, which is nearly straight in F; a step that
/// leaves the bracket is replaced by halving.
std::optional<double> solve_balance(const std::vector<BalanceTerm>& terms, double driving) {
  double low = highest_pole(terms);
  double high = kInfinity;
  double fs = std::max(1.0, 2 * low);
  for (int round = 0; round < 200; ++round) {
    double sum = 0;
    double slope = 0;
    for (const BalanceTerm& term : terms) {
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
void release_slivers(std::vector<BalanceTerm>& terms, double driving, double weight) {
  std::vector<BalanceTerm> rest = terms;
  std::stable_sort(rest.begin(), rest.end(),
                   [](const BalanceTerm& a, const BalanceTerm& b) { return a.pole() > b.pole(); });
  double released = 0;
  for (BalanceTerm& term : rest) {
    released += term.weight;
    if (released > 1e-3 * weight) break;
    term.strength = 0;
  }
  const double bar =
      std::max(highest_pole(rest), kNearPole * solve_balance(rest, driving).value_or(0));
  for (BalanceTerm& term : terms) {
    if (term.pole() > bar) term.strength = 0;
  }
}

}  // namespace

BalanceSums sums_of(const std::vector<BalanceTerm>& terms) {
  BalanceSums sums;
  for (const BalanceTerm& term : terms) {
    sums.driving += term.driving;
    sums.weight += term.weight;
  }
  return sums;
}

Stability balance(std::vector<BalanceTerm>& terms, const std::string& method, const char* part) {
  const auto [driving, weight] = sums_of(terms);
  std::optional<double> fs = solve_balance(terms, driving);
  if (!fs || highest_pole(terms) > kNearPole * *fs) {
    release_slivers(terms, driving, weight);
    fs = solve_balance(terms, driving);
  }
  if (!fs) {
    throw NoResult("no-balance",
                   "no safety factor balances the mass while every {}'s m stays positive",
                   phrase(part));
  }

  Stability result;
  result.fs = *fs;
  result.local.reserve(terms.size());
  result.shares.reserve(terms.size());
  double doubtful_weight = 0;
  double doubtful_moment = 0;
  for (const BalanceTerm& term : terms) {
    const bool resists = term.strength != 0 && result.fs > 0;
    const double strength = resists ? term.strength / term.m(result.fs) : 0;
    const double resisting = term.arm * strength;
    result.shares.push_back({resisting, term.driving, strength});
    result.local.push_back(local_factor(resisting, term.driving));
    if (resists && term.m(result.fs) < 0.2) {
      doubtful_weight += term.weight;
      if (term.friction < 0) doubtful_moment += resisting / result.fs;
    }
  }
  if (doubtful_weight > 0.01 * weight || doubtful_moment > 0.05 * driving) {
    result.warnings.add(small_m_note(method, part, doubtful_weight / weight));
  }
  return result;
}

}  // namespace slipmap
