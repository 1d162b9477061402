#pragma once

#include <string>
#include <vector>

namespace slipmap {

inline constexpr double kGravity = 9.80665;  // m/s²

/// A history of horizontal ground acceleration, straight between its samples.
struct Record {
  std::string name;
  std::vector<double> times;          ///< s, rising, in steps that need not be even
  std::vector<double> accelerations;  ///< g

  [[nodiscard]] double duration() const { return times.back() - times.front(); }

  /// The greatest size of the acceleration.
  [[nodiscard]] double peak() const;

  /// The median.
  [[nodiscard]] double step() const;

  void scale(double factor);
};

/// That many cycles, from zero upward.
Record sine_record(double peak_g, double hertz, int cycles, int samples_per_cycle = 720);

/// The middle one, or the mean of the middle two.
double median_of(std::vector<double> values);

}  // namespace slipmap
