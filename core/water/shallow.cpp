#include "core/water/shallow.h"

#include <algorithm>

#include "core/ground/line.h"

namespace slipmap {

ShallowPlan::ShallowPlan(std::vector<Period> storm, const std::vector<double>& times,
                         bool count_alone, int depth_steps, double water_unit_weight)
    : periods(std::move(storm)), water_weight(water_unit_weight) {
  constexpr double kTop = 5e-4;  // F has no value at the very surface
  for (int k = 0; k <= depth_steps; ++k)
    depths.push_back(static_cast<float>(std::lerp(kTop, 1.0, 1.0 * k / depth_steps)));
  const double last = times.back();
  std::vector<double> ends = times;
  for (const Period& period : periods) ends.push_back(std::min(period.end, last));
  put_in_order(ends, 1e-3);
  constexpr double kLeastSteps = 16;
  size_t period = 0;
  double from = 0;
  for (const double end : ends) {
    while (period < periods.size() && periods[period].end < from + 2e-3) ++period;
    const double changed = period == 0 ? 0 : periods[period - 1].end;
    const int parts = std::max(
        1, static_cast<int>(std::ceil((end - from) / std::max(last, 1.0) * kLeastSteps - 1e-6)));
    for (int k = 1; k <= parts; ++k) {
      const double time = std::lerp(from, end, 1.0 * k / parts);
      const auto near = std::lower_bound(times.begin(), times.end(), time - 2e-3);
      const bool is_mapped = k == parts && near != times.end() && *near < time + 2e-3;
      steps.push_back({time, period < periods.size() && time > 0 ? static_cast<int>(period) : -1,
                       is_mapped || !count_alone, is_mapped});
      if (time > changed) shortest = std::min(shortest, time - changed);
    }
    from = end;
  }
}

}  // namespace slipmap
