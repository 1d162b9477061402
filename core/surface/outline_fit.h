// Fits an ellipsoid to a mapped outline.
//
// The fit maximises the overlap (intersection over union) of footprint and outline while the depth
// or volume is held, or the boreholes are met as well as they can be. It pays for a toe that rises
// against the slope and for a base near the vertical. Many ellipsoids share one footprint and
// depth, so a preference settles the tie: a circular long section (a = c) that runs down the slope.
#pragma once

#include "core/base/monitor.h"
#include "core/ground/polygon.h"
#include "core/ground/terrain.h"
#include "core/surface/ellipsoid.h"
#include "core/surface/size_target.h"

namespace slipmap {

/// The outline must be valid and lie on known ground. The target is held on the fit's own samples
/// of the ground; see settle() for holding it on the columns.
Ellipsoid fit_ellipsoid(const Terrain& terrain, const Polygon& outline, const SizeTarget& target,
                        const Monitor& monitor = {});

}  // namespace slipmap
