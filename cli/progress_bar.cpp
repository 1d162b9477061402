#include "cli/progress_bar.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdio>

#include "core/base/platform.h"
#include "core/base/table_text.h"
#include "core/io/json.h"

namespace slipmap {

ProgressBar::ProgressBar(bool as_json)
    : as_json_(as_json), on_terminal_(!as_json && errors_go_to_terminal()) {}

void ProgressBar::notify(const std::string& text) {
  const std::lock_guard lock(mutex_);
  fmt::print(stderr, "{}\n",
             as_json_ ? Json{{"notice", text}}.dump(-1, ' ', false, Json::error_handler_t::replace)
                      : "note: " + text);
}

ProgressBar::~ProgressBar() {
  if (on_terminal_ && drawn_) std::fputs(fmt::format("\r{:70}\r", "").c_str(), stderr);
}

void ProgressBar::show(double fraction) {
  using namespace std::chrono_literals;
  const std::lock_guard lock(mutex_);
  const Clock::time_point now = Clock::now();
  if (now - last_ < (on_terminal_ || as_json_ ? 100ms : 10s)) return;
  last_ = now;
  drawn_ = true;
  fraction = std::clamp(fraction, 0.0, 1.0);
  if (as_json_) return fmt::print(stderr, "{{\"progress\": {:.4f}}}\n", fraction);
  const double elapsed = std::chrono::duration<double>(now - start_).count();
  std::string text = fmt::format("{:3.0f} %", 100 * fraction);
  if (elapsed > 2 && fraction > 0) {
    text += fmt::format(", about {} left", duration_text(elapsed * (1 - fraction) / fraction));
  }
  const std::string bar(static_cast<size_t>(30 * fraction), '#');
  text = on_terminal_ ? fmt::format("\r[{:<30}] {:37}", bar, text) : text + "\n";
  std::fputs(text.c_str(), stderr);
}

}  // namespace slipmap
