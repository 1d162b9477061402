// The analyze command: safety factors of single slides.
#pragma once

#include <functional>

#include "core/io/checksum.h"
#include "core/job/command.h"
#include "core/job/shape.h"

namespace slipmap {

struct Analysis {
  Job job;  ///< as it was run, with its defaults
  std::vector<SlideResult> results;
  std::vector<std::string> warnings;  ///< those that are not about one slide
  std::vector<ResultLayer> layers;
  std::vector<Checksum> inputs;  ///< only if the results were written

  [[nodiscard]] bool any_ok() const;
};

/// For callers that want more of a slide than its row. Either may be empty.
struct Observers {
  /// Each slide in order, to keep if wanted.
  std::function<void(std::shared_ptr<const Slide>)> finished{};

  /// A slide that has its quick methods, while RBSM is still to come. Any thread may call this.
  std::function<void(const Slide&)> half_way{};
};

const Settings& analyze_settings();

/// Analyses the slides in parallel, and writes the results if the job names a folder and any slide
/// has one. Throws InputError or
/// Cancelled, and then has written nothing.
Analysis analyze(const Job& given, const Monitor& monitor = {}, const Observers& observers = {});

/// One slide. A reason for no result becomes its status.
std::shared_ptr<const Slide> analyze_slide(const Request& request, const Shaping& shaping,
                                           const Monitor& monitor, const Observers& observers = {});

/// The only slide of a completed job, or the one with that id. Its files and warnings are noted in
/// the inputs. Throws InputError or NoResult.
std::shared_ptr<const Slide> analyze_one(Job job, Inputs& inputs, const std::string& id,
                                         const Monitor& monitor);

Outcome outcome_of(const Analysis& analysis);

}  // namespace slipmap
