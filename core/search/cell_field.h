// The worst mass so far of each cell in a box.
#pragma once

#include "core/search/kernel_loops.h"
#include "core/search/prober.h"

namespace slipmap {

/// The cell that a trial has lowered most, and by what share.
struct Gain {
  Point at;
  double share = 0;
};

class CellField {
 public:
  static constexpr int kPatch = loops::Patch::kSide;

  struct Cell {
    size_t number;
    Point p;
  };

  CellField(const Terrain& terrain, const Grid& cells);

  /// A part of another field without its owners. Each F is that one's, times the factor.
  CellField(const Terrain& terrain, const Grid& part, const CellField& whole, double factor);

  [[nodiscard]] const Grid& grid() const { return grid_; }

  /// No cell's number is as high.
  [[nodiscard]] size_t size() const { return owners_.size(); }

  /// The nearest.
  [[nodiscard]] Cell cell_at(Point p) const;

  /// Infinite, and null, for a cell that no mass covers yet. F is negative without ground.
  [[nodiscard]] double fs(const Cell& cell) const {
    return patches_[cell.number / kCells].fs[cell.number % kCells];
  }
  [[nodiscard]] const std::shared_ptr<Sketch>& owner(const Cell& cell) const {
    return owners_[cell.number];
  }

  /// Gives the prober's trial each cell that it carries and lowers.
  Gain offer(const Prober& prober, const Footprint& carried, const Sketch& sketch);

  /// Whether the trial that the prober has weighed covers a cell that is above that F.
  [[nodiscard]] bool could_lower(const Prober& prober, double fs) const;

 private:
  static constexpr size_t kCells = loops::Patch::kCells;

  /// The patches under a trial, from that one on, and its bowl among them.
  struct Under {
    int i;
    int j;
    loops::PatchWindow window;
    loops::Bowl bowl;
  };
  [[nodiscard]] Under under(const Prober& prober) const;

  Grid grid_;
  int across_;
  int up_;
  std::vector<loops::Patch> patches_;
  std::vector<float> highest_;  ///< by patch
  std::vector<std::shared_ptr<Sketch>> owners_;
  std::vector<uint16_t> marks_;
};

}  // namespace slipmap
