#pragma once

#include <string>
#include <vector>

#include "core/job/command.h"

namespace slipmap {

struct Invocation {
  const Command* command = nullptr;  ///< null if only `text` was asked for
  Job job;
  std::string text;  ///< the help or the version
  bool json_progress = false;
};

/// The arguments after the program's name. Reads the job file, if one is named. Throws InputError.
Invocation parse_arguments(std::vector<std::string> arguments);

}  // namespace slipmap
