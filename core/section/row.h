// A section's mass as one row of columns, 1 m thick, for the 3D methods to work on.
#pragma once

#include "core/columns/mass.h"
#include "core/section/slices.h"

namespace slipmap {

/// The row moves east.
inline constexpr double kRowAzimuth = 90;

/// A column for each slice.
Mass row_of_columns(const SlicedMass& mass);

/// Slivers would lock RBSM's springs, so it gets 40 even columns, about as many as it has along a
/// mass in 3D.
Mass rbsm_row(const SlicedMass& mass);

}  // namespace slipmap
