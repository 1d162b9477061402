#pragma once

#include "tests/support/files.h"

namespace slipmap::test {

/// Outlines 80 to 200 m long, scattered over 25 km² of rough ground in 2.5 m cells.
Job scattered_outlines(const Folder& folder, int count);

}  // namespace slipmap::test
