#pragma once

#include <memory>

#include "core/job/command.h"
#include "core/slide/slide.h"

namespace slipmap {

/// What the dock shows of a 2D section. It is made on a worker thread and never changes.
struct SectionAnswer {
  SectionAnswer(Job asked, Outcome found);

  /// The place of an x under the mass, in the DEM's coordinates; NaN beside it.
  [[nodiscard]] Point place(double x) const;

  Job job;
  Outcome outcome;
  SlideResult result;       ///< its factors and its depth
  std::vector<Point> mass;  ///< the part of the line over the mass
  double from = 0;          ///< the x of its ends
  double to = 0;
};

using SectionPointer = std::shared_ptr<const SectionAnswer>;

}  // namespace slipmap
