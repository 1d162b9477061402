#pragma once

#include "core/job/json.h"
#include "core/job/quake/yielding.h"

namespace slipmap {

/// Null where there is none.
Json movement_json(const Movement& movement);

/// An object by method, and back.
Json yieldings_json(const std::vector<Yielding>& yieldings);
std::vector<Yielding> yieldings_from(const Json& json);

}  // namespace slipmap
