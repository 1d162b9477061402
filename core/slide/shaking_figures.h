// The plots of a block that slides in an earthquake.
#pragma once

#include "core/figure/figure.h"
#include "core/site/shaking.h"

namespace slipmap {

/// Acceleration with ky, and the sliding velocity and displacement, under the record that moves the
/// slope most nearly by the median. It has no panels where movement_of() has no numbers.
Figure motion_figure(const Shaking& shaking, double ky, double gravity = kGravity);

/// A cycle's displacement against the sine's period. It has no panels without a sine.
Figure period_figure(const Shaking& shaking, double ky, double gravity = kGravity);

/// Those of the two figures that have anything to show.
std::vector<Plot> shaking_plots(const Shaking& shaking, double ky, double gravity = kGravity);

/// The same where movement_of() is known already.
std::vector<Plot> shaking_plots(const Shaking& shaking, double ky, const Movement& movement,
                                double gravity = kGravity);

}  // namespace slipmap
