// Measures of a polygon that need only a walk along its edges.
#include "core/ground/polygon.h"

namespace slipmap {
namespace {

/// Adds `weight` times the covered share to each cell of a row, between two x measured in cells.
void cover_run(double* row, int cells, double from, double to, double weight) {
  from = std::max(from, 0.0);
  to = std::min(to, static_cast<double>(cells));
  if (from >= to) return;
  for (int i = static_cast<int>(from); i < to; ++i) {
    row[i] += weight * (std::min(to, i + 1.0) - std::max(from, static_cast<double>(i)));
  }
}

}  // namespace

Box bounds(const Polygon& polygon) {
  Box box;
  polygon.for_each_edge([&](Point from, Point /*to*/) { box.include(from); });
  return box;
}

Moments moments(const Polygon& polygon) {
  const Point origin = bounds(polygon).centre();
  Moments sum;
  for (const auto& part : polygon.parts) {
    for (const Ring& ring : part) {
      double turn = 0;
      for (size_t k = 1; k < ring.size(); ++k)
        turn += cross(ring[k - 1] - origin, ring[k] - origin);
      const double sign = (turn > 0) == (&ring == part.data()) ? 1 : -1;
      for (size_t k = 1; k < ring.size(); ++k) {
        const Point p = ring[k - 1] - origin;
        const Point q = ring[k] - origin;
        const double area = sign * cross(p, q) / 2;
        sum.area += area;
        sum.centroid = sum.centroid + area / 3 * (p + q);
        sum.xx += area * (p.x * p.x + p.x * q.x + q.x * q.x) / 6;
        sum.yy += area * (p.y * p.y + p.y * q.y + q.y * q.y) / 6;
        sum.xy += area * (2 * p.x * p.y + p.x * q.y + q.x * p.y + 2 * q.x * q.y) / 12;
      }
    }
  }
  if (sum.area <= 0) return {};
  const Point c = 1 / sum.area * sum.centroid;
  return {sum.area, origin + c, sum.xx / sum.area - c.x * c.x, sum.xy / sum.area - c.x * c.y,
          sum.yy / sum.area - c.y * c.y};
}

Polygon transformed(Polygon polygon, const Affine& map) {
  for (auto& part : polygon.parts) {
    for (Ring& ring : part) {
      for (Point& p : ring) p = map(p);
    }
  }
  return polygon;
}

std::vector<Point> boundary_points(const Polygon& polygon, int count) {
  double perimeter = 0;
  polygon.for_each_edge([&](Point from, Point to) { perimeter += length(to - from); });
  std::vector<Point> points;
  const double step = perimeter / count;
  double ahead = step / 2;
  polygon.for_each_edge([&](Point from, Point to) {
    const double edge = length(to - from);
    while (ahead < edge) {
      points.push_back(from + ahead / edge * (to - from));
      ahead += step;
    }
    ahead -= edge;
  });
  return points;
}

Raster coverage(const Polygon& polygon, const Grid& grid, int scan_lines) {
  const int lines = grid.ny * scan_lines;
  const auto scan = [&](Point p) {
    const Point cell = grid.locate(p) + Point{0.5, 0.5};
    return Point{cell.x, cell.y * scan_lines - 0.5};
  };
  const auto first_line_from = [&](double y) {
    return static_cast<int>(std::clamp(std::ceil(y), 0.0, static_cast<double>(lines)));
  };
  std::vector<std::vector<double>> crossings(lines);
  polygon.for_each_edge([&](Point from, Point to) {
    const Point p = scan(from);
    const Point q = scan(to);
    const int end = first_line_from(std::max(p.y, q.y));
    for (int line = first_line_from(std::min(p.y, q.y)); line < end; ++line) {
      crossings[line].push_back(p.x + (line - p.y) / (q.y - p.y) * (q.x - p.x));
    }
  });
  Raster share(grid, 0.0);
  for (int line = 0; line < lines; ++line) {
    std::vector<double>& xs = crossings[line];
    std::sort(xs.begin(), xs.end());
    double* row = &share.values[grid.index(0, line / scan_lines)];
    for (size_t k = 1; k < xs.size(); k += 2) {
      cover_run(row, grid.nx, xs[k - 1], xs[k], 1.0 / scan_lines);
    }
  }
  return share;
}

}  // namespace slipmap
