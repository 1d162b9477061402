// The strength of the two ends of a cylinder of finite length (Tsuchida 2016, eq. 21 to 35).
#pragma once

#include "core/section/slices.h"

namespace slipmap {

inline constexpr double kEarthPressureAtRest = 0.5;

/// Per metre of the cylinder's length. With no forces, the cylinder has no ends.
struct EndFaces {
  std::vector<double> forces;  ///< Y₀ = 2/L Σ (σ′K₀ tan φ + c)·a, for each slice
  double moment = 0;           ///< ΣY₁/L, about the axis
};

/// σ′ is the effective weight of the soil above. Strip loads are left out of it, to be safe.
EndFaces end_faces(const Section& section, const SlicedMass& mass, double length_m);

}  // namespace slipmap
