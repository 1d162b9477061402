// The rigid body spring model: each column is a rigid body with three translations, tied by springs
// to its neighbours and to the slip surface (Tsukada 2005, 4.2.3).
//
// An elastic solve gives the local factors and the pattern of movement. A second stage softens the
// springs until every base mobilises the same share of its strength, which makes F independent of
// the spring constants. Columns cannot rotate, so that F is an upper estimate. docs/methods.md has
// the formulas.
#pragma once

#include <array>

#include "core/base/monitor.h"
#include "core/columns/stability.h"

namespace slipmap {

inline constexpr size_t kMaxRbsmColumns = 250'000;

/// The size of RBSM's own grid. Finer grids move F by under 1 % and cost far more.
inline constexpr double kRbsmColumns = 1600;

/// Stiffnesses are relative. These exist to show that F does not depend on them.
struct Springs {
  double poisson_ratio = 0.3;
  double normal_ratio = 1000;  ///< a base's normal stiffness over its shear stiffness
  double softening = 1000;     ///< how much softer the bases shear in the second stage
  int max_solves = 200;
};

struct RbsmStage {
  double fs = 0;
  std::vector<Vector3> displacements;  ///< direction and relative size only
  std::vector<Vector3> base_forces;    ///< kN, of the ground on each column
  std::vector<Share> shares{};         ///< R and |τ|
};

struct Rbsm {
  RbsmStage elastic;
  RbsmStage limit;
  std::vector<double> local;  ///< R / |τ| in the elastic stage
  int solves = 0;
  bool settled = false;
};

/// Throws OverLimit beyond kMaxRbsmColumns.
void require_rbsm_size(double columns);

/// The azimuth is that of the seismic force. Throws NoResult beyond kMaxRbsmColumns.
Rbsm rbsm(const Mass& mass, double azimuth_deg, const Monitor& monitor = {},
          const Springs& springs = {});

/// The limit stage's factor and the elastic stage's local factors, with a warning if it did not
/// settle.
Stability stability_of(const Rbsm& result);

}  // namespace slipmap
