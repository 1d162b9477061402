#pragma once

#include <functional>

#include "core/base/error.h"

namespace slipmap {

/// Progress and cancellation for long work. Either callback may be empty, and either may be called
/// from any worker thread.
struct Monitor {
  std::function<void(double)> on_progress;  ///< receives the fraction done, from 0 to 1
  std::function<bool()> is_cancelled;
  std::function<void(const Message&)> on_notice{};  ///< for what cannot wait for the result

  void notify(const Message& text) const {
    if (on_notice) on_notice(text);
  }

  /// Throws Cancelled if the caller wants the work to stop.
  void check() const {
    if (is_cancelled && is_cancelled()) throw Cancelled();
  }

  void report(double fraction) const {
    check();
    if (on_progress) on_progress(fraction);
  }

  /// A monitor for a step that takes this one from `from` to `to`. It must not outlive this one.
  [[nodiscard]] Monitor part(double from, double to) const {
    return {[this, from, to](double fraction) { report(from + fraction * (to - from)); },
            is_cancelled};
  }

  /// A monitor that cancels with this one and reports nothing.
  [[nodiscard]] Monitor silent() const { return {{}, is_cancelled}; }
};

}  // namespace slipmap
