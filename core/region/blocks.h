// The worst mass of each cell of a map, found a block at a time.
//
// Blocks are counted from the DEM's north-west corner, and each is searched as a whole. So a cell's
// value depends on neither the tiles, the threads, the extent nor the mask.
#pragma once

#include <deque>
#include <mutex>

#include "core/ground/polygon_index.h"
#include "core/region/tile.h"
#include "core/site/inputs.h"

namespace slipmap {

/// One frame serves the whole DEM while it is true to 0.25 % at these cells.
Frame map_frame(const Dem& dem, const Grid& cells);

/// The worst masses of a tile's cells, in rows from the north. Their points are in map coordinates.
struct TileClaims {
  Claims by_fs;
  Claims by_ky;  ///< empty unless ky is wanted
  Effort effort;
  std::vector<std::shared_ptr<const void>> owners;  ///< of the masses
};

class Blocks {
 public:
  /// What is to be mapped. All must outlive the blocks.
  struct Task {
    const Job& job;
    const Inputs& inputs;
    const RegionSweep& sweep;
    Grid cells;
    const PolygonIndex* mask;
    const Sampler* sampler;
    bool with_yield;
  };

  explicit Blocks(const Task& task) : task_(task) {}

  /// Any thread may call this.
  [[nodiscard]] TileClaims claim(const Grid& tile, const Monitor& monitor) const;

 private:
  struct Block {
    Grid cells;
    size_t first = 0;  ///< the first that is mapped, whose tile counts the effort
    Claims by_fs{};
    Claims by_ky{};
    Effort effort{};
  };

  [[nodiscard]] bool is_wanted(const Grid& cells, size_t number) const;
  [[nodiscard]] std::vector<Grid> blocks_under(const Grid& tile) const;
  [[nodiscard]] Block search(const Grid& cells, const Monitor& monitor) const;
  [[nodiscard]] std::shared_ptr<const Block> found_for(const Grid& cells, const Grid& tile,
                                                       const Monitor& monitor) const;

  Task task_;
  mutable std::mutex mutex_;
  mutable std::deque<std::shared_ptr<const Block>> shared_;  ///< the latest that span several tiles
};

}  // namespace slipmap
