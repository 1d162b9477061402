// The settings of rain, and of the commands that bring it.
#pragma once

#include "core/settings/settings.h"

namespace slipmap {

/// The storm as pore pressure, for analyze, map and section.
Settings storm_settings();
/// Those that only a map of shallow slides has.
Settings shallow_settings();
const Settings& rain_settings();

const Settings& import_settings();
/// What an imported job carries along, so that every run of it says what it lacks.
Settings imported_settings();

}  // namespace slipmap
