// The section, bearing and effect commands. They throw InputError, NoResult or Cancelled.
#pragma once

#include "core/job/command.h"

namespace slipmap {

Outcome run_section(const Job& given, const Monitor& monitor = {});
Outcome run_bearing(const Job& given, const Monitor& monitor = {});
Outcome run_effect(const Job& given, const Monitor& monitor = {});

}  // namespace slipmap
