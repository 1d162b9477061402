#include "cli/progress_bar.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include "core/base/table_text.h"

namespace slipmap {

ProgressBar::ProgressBar() : on_terminal_(isatty(STDERR_FILENO) != 0) {}

ProgressBar::~ProgressBar() {
  if (on_terminal_ && drawn_) std::fputs("\r\033[K", stderr);
}

void ProgressBar::show(double fraction) {
  using namespace std::chrono_literals;
  const std::lock_guard lock(mutex_);
  const Clock::time_point now = Clock::now();
  if (now - last_ < (on_terminal_ ? 100ms : 10s)) return;
  last_ = now;
  drawn_ = true;
  fraction = std::clamp(fraction, 0.0, 1.0);
  const double elapsed = std::chrono::duration<double>(now - start_).count();
  std::string text = fmt::format("{:3.0f} %", 100 * fraction);
  if (elapsed > 2 && fraction > 0) {
    text += fmt::format(", about {} left", duration_text(elapsed * (1 - fraction) / fraction));
  }
  const std::string bar(static_cast<size_t>(30 * fraction), '#');
  text = on_terminal_ ? fmt::format("\r[{:<30}] {}\033[K", bar, text) : text + "\n";
  std::fputs(text.c_str(), stderr);
}

}  // namespace slipmap
