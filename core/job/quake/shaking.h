// Forwards from the path that version 0.1 had.
#pragma once

#include "core/site/shaking.h"
#include "core/slide/shaking_figures.h"
