#include "core/io/line_file.h"

#include <fmt/core.h>

namespace slipmap {

std::vector<TableColumn> line_columns() {
  return {{{"x", "distance", "chainage", "station", "距離"}, {"m"}, true},
          {{"z", "elevation", "height", "level", "y", "標高"}, {"m"}, true}};
}

Line line_of(const Table& table) {
  Line line;
  double way = 0;
  for (size_t row = 0; row < table.size(); ++row) {
    const Point p{table.number(row, 0), table.number(row, 1)};
    if (std::max(std::abs(p.x), std::abs(p.y)) > 1e8)
      table.refuse(row, say("the point is too far out to be in metres"));
    std::vector<Point>& points = line.points;
    if (!points.empty() && p == points.back()) continue;
    if (!points.empty()) {
      const Point step = p - points.back();
      const Point last = points.size() > 1 ? points.back() - points[points.size() - 2] : step;
      if (way == 0 && step.x != 0) way = std::copysign(1, step.x);
      if (step.x * way < 0 || (step.x == 0 && last.x == 0 && step.y * last.y < 0)) {
        table.refuse(row, say("it doubles back, from ({:g}, {:g}) to ({:g}, {:g}); x must run "
                              "one way, though a step may be vertical",
                              points.back().x, points.back().y, p.x, p.y));
      }
    }
    points.push_back(p);
  }
  if (way == 0)
    table.refuse(table.size() - 1, say("a line needs at least two points of different x"));
  if (way < 0) std::reverse(line.points.begin(), line.points.end());
  return line;
}

Line read_line(const std::string& path, const std::string& role) {
  return line_of(Table::read(path, role, line_columns()));
}

std::vector<StripLoad> read_strip_loads(const std::string& path) {
  const Table table = Table::read(path, "table of strip loads",
                                  {{{"from", "x1", "start"}, {"m"}, true},
                                   {{"to", "x2", "end"}, {"m"}, true},
                                   {{"pressure", "load", "q"}, {"kPa", "kN/m²", "kN/m2"}, true}});
  std::vector<StripLoad> loads;
  for (size_t row = 0; row < table.size(); ++row) {
    const double from = table.number(row, 0);
    const double to = table.number(row, 1);
    loads.push_back({std::min(from, to), std::max(from, to), table.number(row, 2)});
    if (from == to || loads.back().pressure < 0)
      table.refuse(row, say("a strip load needs some width, and a pressure of at least 0 kPa"));
  }
  return loads;
}

}  // namespace slipmap
