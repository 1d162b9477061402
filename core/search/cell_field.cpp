#include "core/search/cell_field.h"

namespace slipmap {

CellField::CellField(const Terrain& terrain, const Box& box)
    : grid_(terrain.heights.grid.part_around(box)),
      patches_across_((grid_.nx + kPatch - 1) / kPatch),
      fs_(grid_.size(), std::numeric_limits<float>::infinity()),
      owners_(grid_.size(), -1),
      highest_(static_cast<size_t>(patches_across_) * ((grid_.ny + kPatch - 1) / kPatch),
               std::numeric_limits<float>::infinity()) {
  for (size_t k = 0; k < grid_.size(); ++k) grounds_.push_back(terrain.at(grid_.node(k)));
}

bool CellField::offer(const Prober& prober, const Footprint& carried, double fs,
                      const Sketch& sketch) {
  // A smaller gain is not worth the real columns that every winner costs.
  const auto bar = static_cast<float>(fs * 1.006);
  const EllipsoidSurface surface(prober.trial().ellipsoid);
  const Box bounds = prober.bounds();
  const Point low = grid_.locate({bounds.west, bounds.south});
  const Point high = grid_.locate({bounds.east, bounds.north});
  const auto first = [](double at) {
    return static_cast<int>(std::max(0.0, at)) / kPatch * kPatch;
  };
  bool won = false;
  for (int j0 = first(low.y); j0 < grid_.ny && j0 <= high.y; j0 += kPatch) {
    for (int i0 = first(low.x); i0 < grid_.nx && i0 <= high.x; i0 += kPatch) {
      float& highest = highest_[j0 / kPatch * patches_across_ + i0 / kPatch];
      if (highest <= bar) continue;
      highest = 0;
      for (int n = 0; n < kPatch * kPatch; ++n) {
        const int i = std::min(i0 + n % kPatch, grid_.nx - 1);
        const int j = std::min(j0 + n / kPatch, grid_.ny - 1);
        const size_t k = grid_.index(i, j);
        const Point p = grid_.node(i, j);
        if (fs_[k] > bar && surface.inside(p, grounds_[k]) > 0 &&
            carried.holds(prober.nodes().locate(p))) {
          fs_[k] = static_cast<float>(fs);
          owners_[k] = static_cast<int>(sketches_.size());
          won = true;
        }
        highest = std::max(highest, fs_[k]);
      }
    }
  }
  if (won) sketches_.push_back(sketch);
  return won;
}

}  // namespace slipmap
