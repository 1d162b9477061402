// Pressure heads on verticals, as Scoops3D reads them and TRIGRS writes them.
#pragma once

#include <string>

#include "core/base/note.h"
#include "core/ground/ground.h"
#include "core/ground/terrain.h"

namespace slipmap {

class HeadGrid {
 public:
  /// `cells` are the DEM's, in map coordinates, and `unit` is the file's length in metres. Throws
  /// InputError.
  HeadGrid(const std::string& text, const Message& description, const Grid& cells, double unit,
           NoteSink warnings);

  /// Gives the water its field and its table. Between verticals, heads are compared at one depth.
  static void put_into(Water& water, const std::shared_ptr<const HeadGrid>& grid,
                       const Terrain& terrain);

  [[nodiscard]] const Grid& nodes() const { return nodes_; }
  /// It is hydrostatic beyond the vertical's ends. These are NaN for a node that has none.
  [[nodiscard]] double head(size_t node, double z) const;
  [[nodiscard]] double bottom(size_t node) const;
  /// The highest elevation at which the head is zero.
  [[nodiscard]] double table(size_t node) const;

 private:
  Grid nodes_;
  std::vector<size_t> starts_;   ///< by node, and one more
  std::vector<Point> readings_;  ///< z and the head, from the bottom up
};

}  // namespace slipmap
