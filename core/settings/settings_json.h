#pragma once

#include "core/io/json.h"
#include "core/settings/settings.h"

namespace slipmap {

/// Those that are given and that shape the result. Files go by their names.
Json settings_json(const Job& job, const Settings& settings);

}  // namespace slipmap
