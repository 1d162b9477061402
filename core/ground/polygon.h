// Areas in plan. Repair and overlay are done by GEOS.
#pragma once

#include <array>
#include <vector>

#include "core/ground/affine.h"
#include "core/ground/raster.h"

namespace slipmap {

/// A closed line whose last point repeats its first.
using Ring = std::vector<Point>;
using Segment = std::array<Point, 2>;

/// An area of any number of parts. In each part the first ring is the shell and the rest are holes.
struct Polygon {
  std::vector<std::vector<Ring>> parts;

  [[nodiscard]] bool empty() const { return parts.empty(); }

  /// Calls visit(from, to) for every edge of every ring.
  template <class Visit>
  void for_each_edge(Visit visit) const {
    for (const auto& part : parts) {
      for (const Ring& ring : part) {
        for (size_t k = 1; k < ring.size(); ++k) visit(ring[k - 1], ring[k]);
      }
    }
  }
};

/// Area, centroid and the second moments about the centroid per unit area.
struct Moments {
  double area = 0;
  Point centroid;
  double xx = 0;
  double xy = 0;
  double yy = 0;

  /// Half the length along a unit vector of the ellipse with the same moments.
  [[nodiscard]] double reach(Point u) const {
    return 2 * std::sqrt(xx * u.x * u.x + 2 * xy * u.x * u.y + yy * u.y * u.y);
  }

  /// The unit vector along which the area is longest.
  [[nodiscard]] Point long_axis() const {
    const double angle = std::atan2(2 * xy, xx - yy) / 2;
    return {std::cos(angle), std::sin(angle)};
  }
};

Box bounds(const Polygon& polygon);
Moments moments(const Polygon& polygon);
Polygon transformed(Polygon polygon, const Affine& map);

/// `count` points at equal steps along all the rings.
std::vector<Point> boundary_points(const Polygon& polygon, int count);

/// For each node, the share of the cell centred on it that the polygon covers. The cell is measured
/// exactly along `scan_lines` lines from west to east.
Raster coverage(const Polygon& polygon, const Grid& grid, int scan_lines);

bool is_valid(const Polygon& polygon);

/// The valid area that the rings enclose. It is empty if they enclose none.
Polygon repaired(const Polygon& polygon);

/// The area enclosed by segments that meet exactly end to end.
Polygon enclosed_by(const std::vector<Segment>& segments);

/// Intersection over union of two valid polygons.
double overlap(const Polygon& a, const Polygon& b);

}  // namespace slipmap
