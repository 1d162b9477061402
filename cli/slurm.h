#pragma once

#include "core/job/command.h"

namespace slipmap {

/// Writes a map as a Slurm job array with a merge that depends on it, and submits both. It is no
/// Processing algorithm, because its scripts call this very program.
Command slurm_command();

}  // namespace slipmap
