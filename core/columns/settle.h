#pragma once

#include <functional>

#include "core/columns/mass.h"
#include "core/surface/size_target.h"

namespace slipmap {

/// The mass's greatest depth or its volume, whichever the target is.
double measured(const Mass& mass, const SizeTarget& target);

/// The amount, in metres, by which a surface must be deepened for its columns to hold the target.
/// `cut` gives the mass for any such amount.
double settle(const std::function<Mass(double)>& cut, const SizeTarget& target);

}  // namespace slipmap
