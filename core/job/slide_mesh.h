// A slide as facets in space, for QGIS's 3D view and for the report's oblique view.
#pragma once

#include <array>

#include "core/job/slide.h"

namespace slipmap {

struct Facet {
  std::array<Point, 4> plan;  ///< in the site's metres, counter-clockwise from above
  std::array<double, 4> ground;
  std::array<double, 4> base;  ///< the slip surface within the mass, and the ground beside it
  double local_fs;             ///< NaN beside the mass
};

/// A square mesh over the mass and the ground around it, along the sliding direction.
std::vector<Facet> slide_mesh(const Slide& slide, int divisions);

/// A shape on the page, with y downward.
struct ViewShape {
  std::vector<Point> points;
  std::string colour;
  double light = 1;  ///< from 0 to 1
  bool filled = true;
};

/// The ground with the mass taken out, seen from below and to one side, in the order in which to
/// paint it. The slip surface has the colours of its local factor, and lines show the ground above.
std::vector<ViewShape> oblique_view(const Slide& slide);

}  // namespace slipmap
