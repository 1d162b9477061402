#pragma once

#include "core/base/plan.h"

namespace slipmap {

/// The root between two points of a function whose values differ in sign, by the Illinois method.
/// It stops when the value is within `tolerance`, and returns NaN if it meets one.
template <class Function>
double root_between(const Function& function, Point a, Point b, double tolerance) {
  if (std::abs(a.y) <= tolerance) return a.x;
  for (int round = 0; round < 100 && std::abs(b.y) > tolerance && a.x != b.x; ++round) {
    const double x = b.x - b.y * (b.x - a.x) / (b.y - a.y);
    const Point tried{x, function(x)};
    if (std::isnan(tried.y)) return kNaN;
    a = tried.y * b.y < 0 ? b : Point{a.x, a.y / 2};
    b = tried;
  }
  return b.x;
}

/// By halving, the last x at which it holds, going from one where it does to one where it does not.
template <class Predicate>
double last_where(const Predicate& holds, double yes, double no) {
  for (int round = 0; round < 40; ++round) {
    const double middle = (yes + no) / 2;
    (holds(middle) ? yes : no) = middle;
  }
  return yes;
}

}  // namespace slipmap
