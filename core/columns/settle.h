#pragma once

#include <functional>

#include "core/columns/mass.h"
#include "core/surface/size_target.h"

namespace slipmap {

struct Settled {
  double deeper = 0;   ///< metres
  double reached = 0;  ///< the depth or volume that this gives
};

/// By how much a surface must be deepened for its columns to hold the target. `cut` gives the mass
/// for any such amount.
Settled settle(const std::function<Mass(double)>& cut, const SizeTarget& target);

}  // namespace slipmap
