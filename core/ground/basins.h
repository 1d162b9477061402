// The hollows that water at one level would fill, each apart from the others.
#pragma once

#include <cstdint>
#include <optional>

#include "core/ground/raster.h"

namespace slipmap {

class Basins {
 public:
  /// A section's ground is a raster of one row.
  Basins(const Raster& heights, double level);

  /// The deepest point of each that is no mere puddle, the largest first.
  [[nodiscard]] const std::vector<Point>& deepest() const { return deepest_; }

  /// The basin that holds the point, if its ground is below the level.
  [[nodiscard]] std::optional<int> holding(Point p) const;

  /// The basin that is nearest to the point.
  [[nodiscard]] int nearest(Point p) const { return numbers_[cell_at(p)]; }

  /// Gives the ground above the level to the nearest basin. Puddles other than `kept` count as such
  /// ground.
  void share_out(int kept);

 private:
  [[nodiscard]] size_t cell_at(Point p) const;

  Grid grid_;
  std::vector<int32_t> numbers_;  ///< -1 for none
  std::vector<bool> puddles_;     ///< by number
  std::vector<Point> deepest_;
};

}  // namespace slipmap
