#include "core/seismic/record.h"

#include "core/base/plan.h"

namespace slipmap {

double Record::peak() const {
  double greatest = 0;
  for (const double value : accelerations) greatest = std::max(greatest, std::abs(value));
  return greatest;
}

double Record::step() const {
  std::vector<double> steps(times.size() - 1);
  for (size_t k = 0; k < steps.size(); ++k) steps[k] = times[k + 1] - times[k];
  return median_of(std::move(steps));
}

void Record::scale(double factor) {
  for (double& value : accelerations) value *= factor;
}

Record sine_record(double peak_g, double hertz, int cycles, int samples_per_cycle) {
  Record record{"sine"};
  for (int k = 0; k <= cycles * samples_per_cycle; ++k) {
    const double turns = static_cast<double>(k) / samples_per_cycle;
    record.times.push_back(turns / hertz);
    record.accelerations.push_back(peak_g * std::sin(2 * std::numbers::pi * turns));
  }
  return record;
}

double median_of(std::vector<double> values) {
  const auto middle = values.begin() + static_cast<std::ptrdiff_t>(values.size() / 2);
  std::nth_element(values.begin(), middle, values.end());
  if (values.size() % 2 == 1) return *middle;
  return (*middle + *std::max_element(values.begin(), middle)) / 2;
}

}  // namespace slipmap
