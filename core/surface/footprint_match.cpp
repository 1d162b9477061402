#include "core/surface/footprint_match.h"

namespace slipmap {
namespace {

constexpr double kMargin = 0.25;  // of the outline's size, on each side

}  // namespace

FootprintMatch::FootprintMatch(const Terrain& terrain, const Polygon& outline, const Plane& plane,
                               int divisions) {
  const Moments shape = moments(outline);
  const Affine axes{shape.centroid, shape.long_axis(), -1 * right_of(shape.long_axis())};
  const Box box = bounds(transformed(outline, axes.inverse()));
  const int margin = static_cast<int>(kMargin * divisions);
  const Point cell{box.width() / divisions, box.height() / divisions};
  const Point first = Point{box.west, box.south} - margin * cell;
  to_plan_ = axes.after({first, {cell.x, 0}, {0, cell.y}});
  to_nodes_ = to_plan_.inverse();

  const int nodes = divisions + 2 * margin + 1;
  const Grid grid{{}, 1, 1, nodes, nodes};
  outline_ = coverage(transformed(outline, to_nodes_), grid, 6);
  ground_ = Raster(grid, [&](Point node) {
    const Point p = points_.emplace_back(to_plan_(node));
    const double z = terrain.at(p);
    return std::isnan(z) ? plane.at(p) : z;
  });
  work_.resize(grid.size());
  labels_.resize(grid.size());
}

Ellipsoid FootprintMatch::holding(Ellipsoid ellipsoid, const SizeTarget& target) {
  const EllipsoidSurface surface(ellipsoid);
  double deepest = -kInfinity;
  for (size_t k = 0; k < work_.size(); ++k) {
    const double chord = surface.half_chord_squared(points_[k]);
    work_[k] =
        chord > 0 ? ground_.values[k] - surface.middle(points_[k]) + std::sqrt(chord) : -kInfinity;
    if (outline_.values[k] > 0) deepest = std::max(deepest, work_[k]);
  }
  if (std::isinf(deepest)) return ellipsoid;
  ellipsoid.z -= target.kind == SizeTarget::Kind::depth ? target.value - deepest
                                                        : drop_for_volume(target.value, deepest);
  return ellipsoid;
}

/// Volume is convex in the drop, so Newton's method converges from any drop that cuts the ground.
double FootprintMatch::drop_for_volume(double volume, double deepest) const {
  const double wanted = volume / cross(to_plan_.x_axis, to_plan_.y_axis);
  double drop = std::max(0.0, -2 * deepest + 1e-9);
  for (int round = 0; round < 30; ++round) {
    double sum = 0;
    double count = 0;
    for (const double depth : work_) {
      sum += std::max(0.0, depth + drop);
      count += depth + drop > 0 ? 1 : 0;
    }
    if (count == 0) break;
    drop += (wanted - sum) / count;
    if (std::abs(wanted - sum) < 0.01 * wanted) break;
  }
  return drop;
}

void FootprintMatch::mark_main_body() {
  const size_t width = ground_.grid.nx;
  std::fill(labels_.begin(), labels_.end(), 0);
  main_label_ = -1;
  double most = 0;
  int label = 0;
  const auto reach = [&](size_t k) {
    if (k >= work_.size() || work_[k] <= 0 || labels_[k] != 0) return;
    labels_[k] = label;
    pending_.push_back(k);
  };
  for (size_t first = 0; first < work_.size(); ++first) {
    if (work_[first] <= 0 || labels_[first] != 0) continue;
    ++label;
    reach(first);
    double shared = 0;
    while (!pending_.empty()) {
      const size_t k = pending_.back();
      pending_.pop_back();
      shared += outline_.values[k];
      for (const size_t next : {k - 1, k + 1, k - width, k + width}) reach(next);
    }
    if (shared > most) {
      most = shared;
      main_label_ = label;
    }
  }
}

/// The clearance allows for bumps between the samples.
double FootprintMatch::mean_wall(const EllipsoidSurface& surface, double clearance) const {
  constexpr int kPoints = 32;
  double sum = 0;
  for (int k = 0; k < kPoints; ++k) {
    const Point p = surface.silhouette(2 * std::numbers::pi * k / kPoints);
    const double wall = ground_.at(to_nodes_(p)) - surface.middle(p) + clearance;
    if (wall > 0) sum += wall;
  }
  return sum / kPoints;
}

double FootprintMatch::misfit(const Ellipsoid& ellipsoid, double depth) {
  const EllipsoidSurface surface(ellipsoid);
  for (size_t k = 0; k < work_.size(); ++k)
    work_[k] = surface.inside(points_[k], ground_.values[k]);
  mark_main_body();

  const Grid& grid = ground_.grid;
  const size_t width = grid.nx;
  double common = 0;
  double squares = 0;
  double escaped = 0;
  for (int j = 1; j + 1 < grid.ny; ++j) {
    for (int i = 1; i + 1 < grid.nx; ++i) {
      const size_t k = grid.index(i, j);
      squares += square(outline_.values[k]);
      // The share of the cell that the footprint covers, from the distance to the rim.
      const double slope_squared =
          (square(work_[k + 1] - work_[k - 1]) + square(work_[k + width] - work_[k - width])) / 4;
      double share = work_[k] > 0 ? 1 : 0;
      if (4 * square(work_[k]) < slope_squared) share = 0.5 + work_[k] / std::sqrt(slope_squared);
      if (share == 0) continue;
      squares += square(share);
      if (labels_[k] == 0 || labels_[k] == main_label_) common += share * outline_.values[k];
      if (i == 1 || j == 1 || i + 2 == grid.nx || j + 2 == grid.ny) escaped += share;
    }
  }
  // Tanimoto's ratio is the overlap for whole cells, and is smooth where the match is perfect.
  return 1 - common / (squares - common) + 0.5 * escaped / grid.nx +
         mean_wall(surface, 0.12 * depth) / depth;
}

}  // namespace slipmap
