#include "core/water/infiltration.h"

#include <algorithm>

namespace slipmap {
namespace {

double ierfc(double x) {
  return x > 6 ? 0 : std::exp(-x * x) * std::numbers::inv_sqrtpi - x * std::erfc(x);
}

}  // namespace

double unit_response(double depth, double base, double diffusivity, double seconds) {
  if (!(seconds > 0)) return 0;
  const double s = 2 * std::sqrt(diffusivity * seconds);
  if (std::isinf(base)) return s * ierfc(depth / s);
  // Early, three images of the source are enough, and late, three terms of the Fourier series.
  const double age = diffusivity * seconds / square(base);
  double sum = 0;
  if (age < 0.3) {
    for (int m = 1; m <= 3; ++m)
      sum += ierfc((2 * (m - 1) * base + depth) / s) + ierfc((2 * m * base - depth) / s);
    return s * sum;
  }
  const double share = depth / base;
  for (int n = 1; n <= 3; ++n) {
    const double wave = n * std::numbers::pi;
    sum += 2 * std::cos(wave * share) * std::exp(-square(wave) * age) / square(wave);
  }
  return base * (age + 1.0 / 3 - share + square(share) / 2 - sum);
}

std::vector<Period> pulses_before(const std::vector<Period>& periods, double conductivity,
                                  double seconds) {
  std::vector<Period> pulses;
  for (size_t next = 0; next < periods.size() && periods[next].start < seconds;) {
    const double first = periods[next].start;
    double amount = 0;
    Point moments;
    do {
      const double from = periods[next].start - first;
      const double to = std::min(periods[next].end, seconds) - first;
      const double own = std::min(periods[next].intensity / conductivity, 1.0) * (to - from);
      amount += own;
      moments = moments + own * Point{(from + to) / 2, (square(from) + from * to + square(to)) / 3};
    } while (++next < periods.size() &&
             periods[next].end - first < 0.2 * (seconds - periods[next].end));
    if (amount == 0) continue;
    const double middle = moments.x / amount;
    const double half = std::sqrt(3 * (moments.y / amount - square(middle)));
    // Rounding must not leave a moment since rain that still falls, as R rises with its root.
    const double end = periods[next - 1].end >= seconds ? seconds : first + middle + half;
    pulses.push_back({first + middle - half, end, amount / (2 * half)});
  }
  return pulses;
}

}  // namespace slipmap
