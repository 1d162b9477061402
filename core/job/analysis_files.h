// Forwards from the path that version 0.1 had.
#pragma once

#include "core/job/analyze.h"
#include "core/results/analysis_files.h"
