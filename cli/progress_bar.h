#pragma once

#include <chrono>
#include <mutex>
#include <string>

namespace slipmap {

/// Progress and the time left, on standard error: a bar on a terminal, a line every 10 s elsewhere.
class ProgressBar {
 public:
  /// For another program it can give lines of JSON, each with a `progress` from 0 to 1 or a
  /// `notice`.
  explicit ProgressBar(bool as_json = false);
  ~ProgressBar();
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;

  /// Any thread may call these.
  void show(double fraction);
  void notify(const std::string& text);

 private:
  using Clock = std::chrono::steady_clock;

  bool as_json_;
  bool on_terminal_;
  bool drawn_ = false;
  Clock::time_point start_ = Clock::now();
  Clock::time_point last_ = start_;
  std::mutex mutex_;
};

}  // namespace slipmap
