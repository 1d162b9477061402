#include "core/search/cell_field.h"

namespace slipmap {
namespace {

/// A smaller gain is not worth the real columns that every winner costs.
constexpr double kLeastGain = 1.004;

}  // namespace

CellField::CellField(const Terrain& terrain, const Box& box)
    : grid_(terrain.heights.grid.part_around(box)),
      patches_across_((grid_.nx + kPatch - 1) / kPatch),
      fs_(grid_.size(), std::numeric_limits<float>::infinity()),
      owners_(grid_.size(), -1),
      highest_(static_cast<size_t>(patches_across_) * ((grid_.ny + kPatch - 1) / kPatch),
               std::numeric_limits<float>::infinity()) {
  for (size_t k = 0; k < grid_.size(); ++k) grounds_.push_back(terrain.at(grid_.node(k)));
}

template <class Visit>
bool CellField::any_patch(const Box& box, const Visit& visit) const {
  const Point low = grid_.locate({box.west, box.south});
  const Point high = grid_.locate({box.east, box.north});
  const auto first = [](double at) {
    return static_cast<int>(std::max(0.0, at)) / kPatch * kPatch;
  };
  for (int j0 = first(low.y); j0 < grid_.ny && j0 <= high.y; j0 += kPatch) {
    for (int i0 = first(low.x); i0 < grid_.nx && i0 <= high.x; i0 += kPatch) {
      if (visit(j0 / kPatch * patches_across_ + i0 / kPatch, i0, j0)) return true;
    }
  }
  return false;
}

bool CellField::could_lower(const Prober& prober, double fs) const {
  const auto bar = static_cast<float>(fs * kLeastGain);
  const EllipsoidSurface surface(prober.trial().ellipsoid);
  return any_patch(prober.bounds(), [&](int patch, int i0, int j0) {
    for (int n = 0; n < kPatch * kPatch && highest_[patch] > bar; ++n) {
      const int i = std::min(i0 + n % kPatch, grid_.nx - 1);
      const int j = std::min(j0 + n / kPatch, grid_.ny - 1);
      const size_t k = grid_.index(i, j);
      if (fs_[k] > bar && surface.inside(grid_.node(i, j), grounds_[k]) > 0) return true;
    }
    return false;
  });
}

bool CellField::offer(const Prober& prober, const Footprint& carried, double fs,
                      const Sketch& sketch) {
  const auto bar = static_cast<float>(fs * kLeastGain);
  const EllipsoidSurface surface(prober.trial().ellipsoid);
  bool won = false;
  any_patch(prober.bounds(), [&](int patch, int i0, int j0) {
    float& highest = highest_[patch];
    if (highest <= bar) return false;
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
    return false;
  });
  if (won) sketches_.push_back(sketch);
  return won;
}

}  // namespace slipmap
