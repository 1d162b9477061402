// Members and curved strength, for any method that takes forces on its columns or slices.
#pragma once

#include <algorithm>
#include <functional>

#include "core/base/error.h"
#include "core/base/root.h"
#include "core/ground/members.h"

namespace slipmap {

/// What members add to the loads of one column or slice, in kN.
struct Pull {
  Point level;
  double down = 0;
  Point moment;  ///< level·Δz + down·Δ(x, y), by which they act away from the base's centre

  /// Adds a tie that crosses a base of that gradient, `offset` and `rise` from its centre. The mass
  /// slides toward the unit vector `sliding`.
  void add(const Tie& tie, double inverse_fs, Point sliding, Point gradient, Point offset,
           double rise);
};

inline constexpr Pull kNoPull{};

/// A method's result once it agrees with what depends on it.
template <class Result>
struct Settling {
  std::function<Result(double inverse_fs)> solve;    ///< with the passive forces times that
  std::function<void(const Result&)> follow_curves;  ///< empty if no strength is curved
  bool has_passive = false;
  double tolerance = 1e-6;

  [[nodiscard]] Result on_curves(double inverse_fs) const {
    Result result = solve(inverse_fs);
    for (int round = 0; follow_curves && result.fs > 0; ++round) {
      follow_curves(result);
      const double before = result.fs;
      result = solve(inverse_fs);
      if (std::abs(result.fs - before) <
          (round < 12 ? 1 : 5) * std::max(tolerance, round < 12 ? 1e-5 : 2e-4) * before)
        break;
      if (round == 30)
        throw NoResult("curve-unsettled",
                       "its normal stresses do not settle on the curved strength");
    }
    return result;
  }

  /// The more that passive forces are divided, the lower F is, so 1/F − k falls through zero.
  [[nodiscard]] Result run() const {
    if (!has_passive) return on_curves(0);
    Result best;
    double least = kInfinity;
    const auto excess = [&](double k) {
      try {
        Result result = on_curves(k);
        const double error = 1 / std::max(result.fs, 1e-3) - k;
        if (std::abs(error) < least * k) {
          least = std::abs(error) / k;
          best = std::move(result);
        }
        return error;
      } catch (const Undriven&) {
        if (k < 1e-3) throw;
        return -k;
      }
    };
    Point last{0.7, excess(0.7)};
    for (int round = 0; round < 30 && least > tolerance; ++round) {
      const double k = std::clamp(last.x + last.y, last.x / 3, 2 * last.x);
      const Point next{k, excess(k)};
      if (next.y * last.y < 0) {
        int tries = 0;
        root_between([&](double tried) { return ++tries > 20 ? kNaN : excess(tried); }, last, next,
                     tolerance * std::min(k, last.x));
        break;
      }
      last = next;
    }
    if (least > 10 * std::max(tolerance, 1e-4))
      throw NoResult("passive-unsettled", "no F agrees with the passive members' forces");
    return best;
  }
};

}  // namespace slipmap
