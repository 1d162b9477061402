// Forwards from the path that version 0.1 had.
#pragma once

#include "core/job/command.h"
#include "core/region/worst.h"
#include "core/results/result_json.h"
