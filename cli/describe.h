#pragma once

#include "core/job/command.h"

namespace slipmap {

/// Every command with its settings and outputs, from which another program can make its forms.
Command describe_command();

}  // namespace slipmap
