#pragma once

#include "core/ground/polygon.h"
#include "core/surface/slip_surface.h"

namespace slipmap {

/// A slip surface given as a raster of elevations. It ends at the outline, if there is one, and
/// else at the edges of the cells that have a value.
class GriddedSurface final : public SlipSurface {
 public:
  /// The outline may be empty.
  GriddedSurface(const Raster& elevations, const Polygon& outline);

  [[nodiscard]] Box bounds() const override { return bounds_; }
  [[nodiscard]] double elevation(Point p) const override { return elevations_.at(p); }
  [[nodiscard]] double inside(Point p, double ground) const override;

 private:
  Raster elevations_;
  Raster within_;  ///< the distance from the surface's end, positive on the surface
  Box bounds_;
};

/// The raster with two more rings of nodes around its values, continued in straight lines.
Raster extended(const Raster& raster);

}  // namespace slipmap
