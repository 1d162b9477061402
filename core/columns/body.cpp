#include "core/columns/body.h"

#include <tuple>

namespace slipmap {
namespace {

/// Numbers the bodies from 1.
class Labeller {
 public:
  Labeller(const Terrain& terrain, const SlipSurface& surface, const Raster& inside)
      : terrain_(terrain), surface_(surface), inside_(inside), labels_(inside.values.size(), 0) {
    for (int j = 0; j < inside.grid.ny; ++j) {
      for (int i = 0; i < inside.grid.nx; ++i) {
        if (is_new(i, j)) flood(i, j);
      }
    }
  }

  [[nodiscard]] int count() const { return count_; }
  [[nodiscard]] const std::vector<int>& labels() const { return labels_; }

 private:
  [[nodiscard]] bool is_in(int i, int j) const {
    const Grid& grid = inside_.grid;
    return i >= 0 && j >= 0 && i < grid.nx && j < grid.ny && inside_.values[grid.index(i, j)] > 0;
  }
  [[nodiscard]] bool is_new(int i, int j) const {
    return is_in(i, j) && labels_[inside_.grid.index(i, j)] == 0;
  }

  void add(int i, int j) {
    labels_[inside_.grid.index(i, j)] = count_;
    pending_.emplace_back(i, j);
  }

  void cross_saddle(int i, int j, int to_i, int to_j) {
    if (is_in(to_i, j) || is_in(i, to_j) || !is_new(to_i, to_j)) return;
    const Grid& grid = inside_.grid;
    const Point middle =
        grid.node(std::min(i, to_i), std::min(j, to_j)) + 0.5 * Point{grid.dx, grid.dy};
    if (surface_.inside(middle, terrain_.at(middle)) > 0) add(to_i, to_j);
  }

  void flood(int first_i, int first_j) {
    ++count_;
    add(first_i, first_j);
    while (!pending_.empty()) {
      const auto [i, j] = pending_.back();
      pending_.pop_back();
      for (const int step : {-1, 1}) {
        if (is_new(i + step, j)) add(i + step, j);
        if (is_new(i, j + step)) add(i, j + step);
        if (is_in(i + step, j)) continue;
        cross_saddle(i, j, i + step, j - 1);
        cross_saddle(i, j, i + step, j + 1);
      }
    }
  }

  const Terrain& terrain_;
  const SlipSurface& surface_;
  const Raster& inside_;
  std::vector<int> labels_;
  std::vector<std::pair<int, int>> pending_;
  int count_ = 0;
};

int chosen_label(const Labeller& bodies, const Raster& ground, const SlipSurface& surface,
                 const Pick& pick) {
  if (bodies.count() <= 1) return 1;
  const Grid& grid = ground.grid;
  const Raster outline = pick.outline != nullptr ? coverage(*pick.outline, grid, 1) : Raster();
  // Per body: overlap with the outline, nearness to the point, volume.
  std::vector<std::tuple<double, double, double>> merits(bodies.count());
  for (size_t k = 0; k < grid.size(); ++k) {
    if (bodies.labels()[k] == 0) continue;
    auto& [shared, nearness, volume] = merits[bodies.labels()[k] - 1];
    const Point p = grid.node(k);
    if (pick.outline != nullptr) shared += outline.values[k];
    if (pick.point) {
      const Point offset = p - *pick.point;
      nearness = std::max(nearness, 1.5 - length({offset.x / grid.dx, offset.y / grid.dy}));
    }
    volume += ground.values[k] - surface.elevation(p);
  }
  return 1 + static_cast<int>(std::max_element(merits.begin(), merits.end()) - merits.begin());
}

}  // namespace

Body find_body(const Terrain& terrain, const SlipSurface& surface, const Grid& grid,
               const Pick& pick) {
  Body body{Raster(grid, kNaN), Raster(grid, kNaN), std::vector<uint8_t>(grid.size()), {}, false};
  for (int j = 0; j < grid.ny; ++j) {
    for (int i = 0; i < grid.nx; ++i) {
      const Point p = grid.node(i, j);
      const size_t k = grid.index(i, j);
      body.ground.values[k] = terrain.at(p);
      body.inside.values[k] = surface.inside(p, body.ground.values[k]);
    }
  }
  const Labeller bodies(terrain, surface, body.inside);
  const int label = chosen_label(bodies, body.ground, surface, pick);
  for (int j = 0; j < grid.ny; ++j) {
    for (int i = 0; i < grid.nx; ++i) {
      if (bodies.labels()[grid.index(i, j)] != label) continue;
      body.members[grid.index(i, j)] = 1;
      body.bounds.include(grid.node(i, j));
      body.open = body.open || i == 0 || j == 0 || i == grid.nx - 1 || j == grid.ny - 1;
    }
  }
  return body;
}

}  // namespace slipmap
