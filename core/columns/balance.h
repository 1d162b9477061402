// The equation for F that Bishop's and Janbu's methods share, for columns and for slices.
#pragma once

#include "core/columns/stability.h"

namespace slipmap {

/// One column's part in the balance  Σ arm·S/F = Σ driving,  with S = strength / m.
struct BalanceTerm {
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

struct BalanceSums {
  double driving = 0;
  double weight = 0;
};

BalanceSums sums_of(const std::vector<BalanceTerm>& terms);

/// For terms whose sum drives. `part` is "column" or "slice". Throws NoResult if no F keeps every m
/// positive.
Stability balance(std::vector<BalanceTerm>& terms, const std::string& method, const char* part);

}  // namespace slipmap
