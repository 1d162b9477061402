#pragma once

#include "core/base/plan.h"

namespace slipmap {

/// A slip surface, as the column cutter sees it. All lengths are in metres.
class SlipSurface {
 public:
  virtual ~SlipSurface() = default;

  /// Nothing outside this box lies above the surface.
  [[nodiscard]] virtual Box bounds() const = 0;

  /// The surface's elevation. It has a meaning only where inside() is not negative.
  [[nodiscard]] virtual double elevation(Point p) const = 0;

  /// Positive where ground of the given height lies above the surface, negative elsewhere, and
  /// continuous across the rim. NaN where that cannot be known.
  [[nodiscard]] virtual double inside(Point p, double ground) const = 0;
};

}  // namespace slipmap
