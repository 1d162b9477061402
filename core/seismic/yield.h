// The yield coefficient ky: the kh at which F is 1.
#pragma once

#include <functional>

#include "core/base/monitor.h"
#include "core/columns/mass.h"
#include "core/surface/slip_surface.h"

namespace slipmap {

/// The greatest kh that the ground model takes.
inline constexpr double kHighestKy = 2;

/// Whether a ky says that F is at most 1 without any shaking. Such a slope has no displacement.
inline bool fails_unshaken(double ky) { return ky <= 0; }

/// 0 if the slope fails without shaking, and infinite if it stands at kHighestKy. F at the result
/// is within 0.1 % of 1. Throws NoResult if the method has no such kh.
double yield_coefficient(const std::function<double(double kh)>& fs_at);

/// Of a loaded mass. Whatever kh it was loaded with is replaced.
double yield_coefficient(Mass mass, const SlipSurface& surface, const std::string& method,
                         double azimuth_deg, const Monitor& monitor = {},
                         bool azimuth_given = false);

}  // namespace slipmap
