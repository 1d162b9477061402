#pragma once

#include <chrono>
#include <mutex>

namespace slipmap {

/// Progress and the time left, on standard error: a bar on a terminal, a line every 10 s elsewhere.
class ProgressBar {
 public:
  ProgressBar();
  ~ProgressBar();
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;

  /// Any thread may call this.
  void show(double fraction);

 private:
  using Clock = std::chrono::steady_clock;

  bool on_terminal_;
  bool drawn_ = false;
  Clock::time_point start_ = Clock::now();
  Clock::time_point last_ = start_;
  std::mutex mutex_;
};

}  // namespace slipmap
