// How well an ellipsoid's footprint matches an outline, measured quickly and smoothly enough for
// an optimiser.
#pragma once

#include <vector>

#include "core/ground/plane.h"
#include "core/ground/polygon.h"
#include "core/surface/ellipsoid.h"
#include "core/surface/size_target.h"

namespace slipmap {

/// Holds the ground and the outline on a grid along the outline's own axes, so that a turned slope
/// gives a turned answer. Unknown ground is taken from the plane; whether the final mass touches it
/// is for the column cutter to say.
class FootprintMatch {
 public:
  FootprintMatch(const Terrain& terrain, const Polygon& outline, const Plane& plane, int divisions);

  /// The ellipsoid moved up or down until it holds the target.
  Ellipsoid holding(Ellipsoid ellipsoid, const SizeTarget& target);

  /// About one minus the overlap, plus penalties for overhangs and for leaving the grid. Ground cut
  /// off apart from the main body counts against the match.
  double misfit(const Ellipsoid& ellipsoid, double depth);

 private:
  double drop_for_volume(double volume, double deepest) const;
  void mark_main_body();
  [[nodiscard]] double mean_wall(const EllipsoidSurface& surface, double clearance) const;

  Affine to_plan_;  ///< from node numbers
  Affine to_nodes_;
  Raster ground_;
  Raster outline_;
  std::vector<Point> points_;
  std::vector<double> work_;
  std::vector<int> labels_;
  std::vector<size_t> pending_;
  int main_label_ = 0;
};

}  // namespace slipmap
