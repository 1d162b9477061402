// Figures as JSON, and back.
#pragma once

#include "core/figure/figure.h"
#include "core/io/json.h"

namespace slipmap {

Json figure_json(const Figure& figure);
Figure figure_from(const Json& json);

Json plots_json(const std::vector<Plot>& plots);
std::vector<Plot> plots_from(const Json& list);

}  // namespace slipmap
