// Rain that soaks straight down into wet soil, after Iverson (2000) and Baum, Savage and Godt
// (2008). At a vertical depth Z under a slope δ, with the water table first at the depth d:
//
//   β = cos²δ − Iz/Ks      ψ = min(β·Z, β·(Z − d) + Σ min(I/Ks, 1)·[R(t − start) − R(t − end)])
//
// R depends on the diffusivity only through D0/cos²δ.
#pragma once

#include <string>
#include <vector>

#include "core/base/plan.h"

namespace slipmap {

inline constexpr double kSecondsPerHour = 3600;
inline constexpr double kMmPerHour = 1e-3 / kSecondsPerHour;  ///< in m/s

/// A time of even rain. Times are in seconds from the start of the record.
struct Period {
  double start = 0;
  double end = 0;
  double intensity = 0;  ///< m/s; with a raster, the factor that turns its values into that
  std::string raster{};
};

/// R in metres. `base` is the depth of an impermeable base, or infinity.
double unit_response(double depth, double base, double diffusivity, double seconds);

/// The periods up to a time, with their intensities as shares of the conductivity. Those of long
/// ago are merged into a few with the same amount, mean time and spread, so their number grows only
/// with the logarithm of the record's length.
std::vector<Period> pulses_before(const std::vector<Period>& periods, double conductivity,
                                  double seconds);

}  // namespace slipmap
