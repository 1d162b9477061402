#include "core/seismic/newmark.h"

#include "core/base/root.h"

namespace slipmap {
namespace {

/// In units in which gravity is 1.
struct Block {
  double velocity = 0;
  double displacement = 0;

  /// Under an acceleration beyond ky that starts at `excess` and changes at `rate`.
  void advance(double excess, double rate, double time) {
    if (velocity > 0 || excess > 0) {
      const double moving = std::min(time, time_to_rest(excess, rate));
      slide(excess, rate, moving);
      if (moving == time) return;
      velocity = 0;
      excess += rate * moving;
      time -= moving;
    }
    if (excess + rate * time > 0 && rate > 0) slide(0, rate, time + std::min(excess, 0.0) / rate);
  }

  /// The first root of velocity + excess·t + rate·t²/2 after 0.
  [[nodiscard]] double time_to_rest(double excess, double rate) const {
    const double discriminant = square(excess) - 2 * rate * velocity;
    if (discriminant < 0 || (excess >= 0 && rate >= 0)) return kInfinity;
    return excess < 0 ? 2 * velocity / (std::sqrt(discriminant) - excess)
                      : (excess + std::sqrt(discriminant)) / -rate;
  }

  void slide(double excess, double rate, double time) {
    displacement += time * (velocity + time * (excess / 2 + time * rate / 6));
    velocity = std::max(0.0, velocity + time * (excess + time * rate / 2));
  }
};

}  // namespace

double newmark(const Record& record, double ky, double polarity, double gravity,
               SlidingHistory* history) {
  Block block;
  if (history != nullptr) *history = {{0}, {0}};
  double before = polarity * record.accelerations.front() - ky;
  for (size_t k = 1; k < record.times.size(); ++k) {
    const double after = polarity * record.accelerations[k] - ky;
    if (block.velocity > 0 || before > 0 || after > 0) {
      const double step = record.times[k] - record.times[k - 1];
      block.advance(before, (after - before) / step, step);
    }
    before = after;
    if (history == nullptr) continue;
    history->velocities.push_back(gravity * block.velocity);
    history->displacements.push_back(gravity * block.displacement);
  }
  return gravity * (block.displacement + square(block.velocity) / (2 * ky));
}

SineCycle sine_cycle(double peak_g, double hertz, double ky, double gravity) {
  constexpr double kPi = std::numbers::pi;
  const double mu = ky / peak_g;
  if (mu >= 1) return {kNaN, kNaN, 0};
  const double start = std::asin(mu);
  const auto velocity = [&](double phase) {
    return std::cos(start) - std::cos(phase) - mu * (phase - start);
  };
  // The block is fastest at π − τ₀, and always at rest before the next cycle starts it again.
  const double end = root_between(velocity, {kPi - start, velocity(kPi - start)},
                                  {start + 2 * kPi, velocity(start + 2 * kPi)}, 1e-15);
  const double swept = end - start;
  const double area = swept * std::cos(start) - (std::sin(end) - mu) - mu * square(swept) / 2;
  return {start, end, peak_g * gravity / square(2 * kPi * hertz) * std::max(0.0, area)};
}

}  // namespace slipmap
