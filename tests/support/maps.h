#pragma once

#include "core/results/result_json.h"
#include "tests/support/files.h"

namespace slipmap::test {

/// Runs the map, and returns its JSON.
Json map_of(const Job& job);

/// How a map compares with Scoops3D's of St Helens, over the cells where that has F below 3.
struct ScoopsComparison {
  double share_not_above = 0;  ///< at most 1.5 % above its highest value in the 3 by 3 cells around
  double median_difference = 0;
  size_t far_below = 0;  ///< by more than 5 %
};

ScoopsComparison compare_with_scoops(const std::string& fs_min_path);

}  // namespace slipmap::test
