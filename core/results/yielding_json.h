#pragma once

#include "core/results/result_json.h"
#include "core/slide/yielding.h"

namespace slipmap {

/// Null where there is none.
Json movement_json(const Movement& movement);

/// An object by method, and back.
Json yieldings_json(const std::vector<Yielding>& yieldings);
std::vector<Yielding> yieldings_from(const Json& json);

}  // namespace slipmap
