// The newmark and spiral commands. They throw InputError, NoResult or Cancelled.
#pragma once

#include "core/job/command.h"

namespace slipmap {

Outcome run_newmark(const Job& given, const Monitor& monitor = {});
Outcome run_spiral(const Job& given, const Monitor& monitor = {});

}  // namespace slipmap
