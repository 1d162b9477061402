// The methods of slices that meet one condition of equilibrium. With base length l, width b, dip α
// and W′ = W − u·b, on a circle and without shaking:
//
//   Fellenius:  F = Σ [c·l + (W cos α − u·l) tan φ] / Σ W sin α
//   β family:   F = Σ { [c·l + W′ tan φ cos βα / cos γ] / [1 + tan γ tan φ / F] } / Σ W sin α
//   Janbu:      F = Σ { [c·b + W′ tan φ] / [cos² α (1 + tan α tan φ / F)] } / Σ W tan α
//
// where γ = (1 − β) α, and the net side force dips at βα (Tsuchida 2016, eq. 15). β = 0 is Bishop's
// method and β = 1 the modified Fellenius. All throw NoResult.
#pragma once

#include "core/columns/balance.h"
#include "core/section/end_faces.h"

namespace slipmap {

/// Tsuchida's circle bearing capacity factor method.
inline constexpr double kCbcfBeta = 0.25;

Stability fellenius(const SlicedMass& mass, const EndFaces& ends = {});

/// Off a circle, the normal forces have their moments about the mass's axis.
Stability beta_method(const SlicedMass& mass, double beta, const EndFaces& ends = {});

/// Its terms. The ends make them depend on F.
std::vector<BalanceTerm> beta_terms(const SlicedMass& mass, double beta, const EndFaces& ends,
                                    double fs);

Stability janbu(const SlicedMass& mass);

/// Janbu's factor f₀ = 1 + b₁ [d/L − 1.4 (d/L)²], for a surface that sags d below its chord L.
double janbu_correction(const SlicedMass& mass);

}  // namespace slipmap
