// Forwards from the path that version 0.1 had.
#pragma once

#include "core/figure/figure.h"
#include "core/region/quake_layers.h"
