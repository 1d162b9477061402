// Forwards from the path that version 0.1 had.
#pragma once

#include "core/records/record_file.h"
