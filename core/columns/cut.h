// Finds the mass above a slip surface, chooses a grid for it and cuts it into columns.
#pragma once

#include <optional>

#include "core/base/error.h"
#include "core/columns/carve.h"

namespace slipmap {

inline constexpr double kMaxColumns = 4'000'000;

/// With neither a size nor a count, the cell is the DEM's, divided or multiplied by a whole number
/// so that 60 to 120 columns span the mass; a narrow mass gets more, until 40 lie across it.
struct Cutting {
  Edge edge = Edge::clip;
  std::optional<double> cell_size;
  std::optional<int> divisions;  ///< columns along the longer side of the mass
  bool for_rbsm = false;         ///< so that its limit is met before the work and not after

  [[nodiscard]] bool is_default() const { return edge == Edge::clip && !cell_size && !divisions; }
};

/// The mass runs out of the window of the DEM that was read, though not out of the DEM.
class WindowTooSmall : public NoResult {
 public:
  WindowTooSmall()
      : NoResult("window-too-small", "the mass is larger than the part of the DEM that was read") {}
};

/// Throws NoResult if the surface misses the ground, if the mass touches nodata or the DEM's edge,
/// or if the grid would give no column or too many.
Mass cut_mass(const Terrain& terrain, const SlipSurface& surface, const Cutting& cutting = {},
              const Pick& pick = {});

/// A cell of nodata under the mass, which columns wider than the DEM's cells could step over.
std::optional<Point> find_hole(const Terrain& terrain, const Mass& mass);

/// Takes each base's gradient from the surface all along its column's sides, and not only at their
/// ends. A crease that crosses a wide column would otherwise leave a bump for a rigid body to
/// climb.
void refine_gradients(Mass& mass, const SlipSurface& surface);

/// The same mass, not loaded, in about that many columns. It is returned as it is if it has fewer,
/// or if the coarser grid would lose a narrow neck and with it part of the mass.
Mass coarsened(const Terrain& terrain, const SlipSurface& surface, const Mass& mass, double columns,
               Edge edge = Edge::clip);

}  // namespace slipmap
