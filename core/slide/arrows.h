#pragma once

#include "core/slide/slide.h"

namespace slipmap {

/// About 60 arrows on a square grid, the longest nearly as long as the spacing.
std::vector<Arrow> arrows_of(const Mass& mass, const std::vector<Vector3>& movements,
                             const Frame& frame);

}  // namespace slipmap
