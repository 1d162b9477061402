// A slide as facets in space, for QGIS's 3D view and for the report's oblique view.
#pragma once

#include <array>

#include "core/slide/slide.h"

namespace slipmap {

struct Facet {
  std::array<Point, 4> plan;  ///< in the site's metres, counter-clockwise from above
  std::array<double, 4> ground;
  std::array<double, 4> base;  ///< the slip surface within the mass, and the ground beside it
  double local_fs;             ///< NaN beside the mass
};

/// A square mesh over the mass and the ground around it, along the sliding direction.
struct Mesh {
  Affine axes;  ///< from the grid to the site's metres; y is the sliding direction
  Grid grid{};
  std::vector<double> ground{};
  std::vector<double> base{};
  std::vector<double> local_fs{};  ///< of the cell whose first corner the node is

  [[nodiscard]] std::vector<Facet> facets() const;
};

Mesh mesh_of(const Slide& slide, int divisions);

inline std::vector<Facet> slide_mesh(const Slide& slide, int divisions) {
  return mesh_of(slide, divisions).facets();
}

inline constexpr int kViewDivisions = 140;

/// A shape on the page, with y downward.
struct ViewShape {
  std::vector<Point> points;
  std::string colour;
  double light = 1;  ///< from 0 to 1
  bool filled = true;
};

/// The ground with the mass taken out, seen from below and to one side, in the order in which to
/// paint it. The slip surface has the colours of its local factor, and lines show the ground above.
std::vector<ViewShape> oblique_view(const Mesh& mesh);

inline std::vector<ViewShape> oblique_view(const Slide& slide) {
  return oblique_view(mesh_of(slide, kViewDivisions));
}

}  // namespace slipmap
