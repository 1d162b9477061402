#include "core/seismic/displacement_curve.h"

#include "core/base/parallel.h"
#include "core/base/plan.h"
#include "core/seismic/newmark.h"

namespace slipmap {
namespace {

// The displacement is near a power of ky at one end, and of peak − ky at the other.
constexpr double kLogitRange = 10;
constexpr int kCurveSteps = 400;

}  // namespace

DisplacementCurve::DisplacementCurve(const std::vector<Record>& records) : tables_(records.size()) {
  in_parallel(records.size(), [&](size_t number) {
    const Record& record = records[number];
    Table& table = tables_[number];
    table.peak = record.peak();
    for (int k = 0; k <= kCurveSteps; ++k) {
      const double ky = table.peak / (1 + std::exp(kLogitRange * (1 - 2.0 * k / kCurveSteps)));
      const auto logarithm = [&](double polarity) {
        return std::log(std::max(newmark(record, ky, polarity), 1e-30));
      };
      table.logarithms.push_back({logarithm(1), logarithm(-1)});
    }
  });
}

double DisplacementCurve::at(double ky, double scale) const {
  std::vector<double> each;
  each.reserve(tables_.size());
  for (const Table& table : tables_) {
    const double spare = scale * table.peak - ky;
    if (!(spare > 0)) {
      each.push_back(0);
      continue;
    }
    const double place = (std::log(ky / spare) / kLogitRange + 1) * kCurveSteps / 2;
    const auto k = static_cast<size_t>(std::clamp(place, 0.0, kCurveSteps - 1.0));
    const auto between = [&](size_t side) {
      return std::lerp(table.logarithms[k][side], table.logarithms[k + 1][side],
                       place - static_cast<double>(k));
    };
    each.push_back(scale * std::exp(std::max(between(0), between(1))));
  }
  return median_of(std::move(each));
}

}  // namespace slipmap
