#pragma once

#include "core/job/slide.h"
#include "core/monitor.h"

namespace slipmap {

/// Measures a shaped slide and runs the job's methods on it. A method that has no answer is left
/// out with a warning. Throws NoResult if none has one.
void assess_slide(Slide& slide, const Job& job, const Monitor& monitor,
                  const std::function<void(const Slide&)>& before_rbsm = {});

/// The loaded mass that RBSM works on. Unless the job sets the grid, it has a coarser one of its
/// own.
Mass rbsm_mass(const Slide& slide, const Job& job);

}  // namespace slipmap
