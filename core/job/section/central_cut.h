// Forwards from the path that version 0.1 had.
#pragma once

#include "core/results/digest.h"
#include "core/slide/central_cut.h"
