// The settings of the commands that work in a section.
#pragma once

#include "core/settings/settings.h"

namespace slipmap {

const Settings& section_settings();
const Settings& bearing_settings();
const Settings& effect_settings();

/// Those that say what the ground is. A slide's central section takes them from its analysis.
const Settings& ground_settings();

}  // namespace slipmap
