#include "core/io/line_file.h"

#include <fmt/format.h>

#include "core/base/error.h"
#include "core/base/text.h"

namespace slipmap {
namespace {

enum SurveyColumn : size_t {
  kDistance,
  kOffset,
  kX,
  kStation,
  kInterval,
  kY,
  kEasting,
  kNorthing,
  kElevation,
  kLineDepth
};

Line checked_line(const Table& table, const std::vector<Point>& rows) {
  Line line;
  double way = 0;
  for (size_t row = 0; row < rows.size(); ++row) {
    const Point p = rows[row];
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

/// 1+250.5 is 1250.5 m. With two digits after the plus it would be hundreds, usually of feet.
double chainage(const Table& table, size_t row, size_t column) {
  const std::vector<std::string> parts = split(table.text(row, column), '+');
  if (parts.size() == 2 && std::min(parts[1].find_first_of(".,"), parts[1].size()) == 3) {
    std::string metres = parts[1];
    std::replace(metres.begin(), metres.end(), ',', '.');
    const std::optional<double> value = parse_number(parts[0] + metres);
    if (value) return *value;
  }
  return table.number(row, column);
}

std::vector<double> chainages(const Table& table, size_t column) {
  std::vector<double> values(table.size());
  for (size_t row = 0; row < values.size(); ++row) {
    const bool first_interval = column == kInterval && row == 0;
    values[row] = first_interval ? table.optional_number(0, column).value_or(0)
                                 : chainage(table, row, column);
    if (column == kInterval && row > 0) values[row] += values[row - 1];
  }
  return values;
}

bool varies(const Table& table, size_t column) {
  for (size_t row = 1; row < table.size(); ++row) {
    if (!table.text(row, column).empty() && table.text(row, column) != table.text(0, column))
      return true;
  }
  return false;
}

/// Where the point falls on the profile, whose ends run on straight.
double set_off(Point p, const SurveyedLine& profile) {
  const std::vector<Point>& plan = profile.plan;
  Point nearest{kNaN, kInfinity};  // its x, and how far aside
  for (size_t k = 1; k < plan.size(); ++k) {
    const Point leg = plan[k] - plan[k - 1];
    double share = dot(p - plan[k - 1], leg) / dot(leg, leg);
    if (k > 1) share = std::max(share, 0.0);
    if (k + 1 < plan.size()) share = std::min(share, 1.0);
    if (const double aside = length(plan[k - 1] + share * leg - p); aside < nearest.y)
      nearest = {std::lerp(profile.line.points[k - 1].x, profile.line.points[k].x, share), aside};
  }
  return nearest.x;
}

std::vector<double> along_plan(const Table& table, const std::vector<Point>& plan,
                               const SurveyedLine* profile, Notes& warnings) {
  if (profile != nullptr && profile->plan.empty())
    throw InputError(
        "line-in-plan",
        "{} has map coordinates, but the profile has none; give its distances along the section",
        table.description());
  const Point chord = plan.back() - plan.front();
  if (length(chord) < 0.2)
    throw InputError("line-in-degrees",
                     "{} is only {:.2g} long in plan; its coordinates must be in metres",
                     table.description(), length(chord));
  std::vector<double> xs;

  double aside = 0;
  for (size_t k = 0; k < plan.size(); ++k) {
    aside = std::max(aside, std::abs(cross(plan[k] - plan[0], chord)) / dot(chord, chord));
    xs.push_back(profile != nullptr ? set_off(plan[k], *profile)
                                    : dot(plan[k] - plan[0], chord) / length(chord));
  }
  // Points that zigzag about a straight line would make it longer, and so flatter, than it is.
  if (profile != nullptr || aside < 0.1) return xs;
  warnings.add(Note::caution("line-bends",
                             "the section line bends, and is analysed as if it were straightened"));
  for (size_t k = 1; k < plan.size(); ++k) xs[k] = xs[k - 1] + length(plan[k] - plan[k - 1]);
  return xs;
}

bool counts_up_by_one(const std::vector<double>& xs) {
  return xs.size() > 2 && std::adjacent_find(xs.begin(), xs.end(), [](double a, double b) {
                            return b != a + 1;
                          }) == xs.end();
}

void note_passed_over(const Table& table, const std::vector<size_t>& used, Notes& warnings) {
  for (size_t column = 0; column <= kLineDepth; ++column) {
    if (table.has(column) && std::find(used.begin(), used.end(), column) == used.end())
      warnings.add(Note::info("unused-column", "the column '{}' of {} is not used",
                              table.heading(column), table.description()));
  }
}

}  // namespace

std::vector<TableColumn> survey_columns() {
  const std::vector<std::string> m{"m", "masl", "mAOD", "mAHD", "metres", "meters"};
  return {{{"distance", "chainage", "dist", "ch", "horizontal_distance", "cumulative_distance",
            "距離", "追加距離", "水平距離"},
           m},
          {{"offset"}, m},
          {{"x"}, m},
          {{"station", "sta", "測点"}, m},
          {{"interval", "partial_distance", "単距離", "区間距離"}, m},
          {{"y"}, m},
          {{"easting", "east", "e"}, m},
          {{"northing", "north"}, m},
          {{"z", "elevation", "elev", "height", "level", "rl", "reduced_level", "ground_level",
            "water_level", "altitude", "標高", "地盤高", "水位"},
           m},
          {{"depth", "深度", "深さ"}, m}};
}

SurveyedLine survey_of(const Table& table, const SurveyedLine* profile) {
  const bool named = table.has(kEasting) && table.has(kNorthing);
  size_t up = table.has(kElevation) || !table.has(kLineDepth) ? kElevation : kLineDepth;
  if (!table.has(up) && !named) up = kY;
  const bool placed = named || (up != kY && table.has(kX) && table.has(kY) && varies(table, kY));
  std::vector<size_t> ways{kDistance, kOffset, kX, kInterval, kStation};
  std::erase_if(ways, [&](size_t column) {
    return !varies(table, column) || (placed && (column == kX || column == kStation));
  });
  if (!table.has(up) || (ways.empty() && !placed))
    throw InputError(
        "missing-column",
        "{} needs a column of distances that vary, such as x, and one of elevations, such as z",
        table.description());

  SurveyedLine survey{{}, up == kLineDepth, {}, table.warnings()};
  const size_t east = named ? kEasting : kX;
  const size_t north = named ? kNorthing : kY;
  std::vector<Point> plan;
  for (size_t row = 0; placed && row < table.size(); ++row)
    plan.push_back({table.number(row, east), table.number(row, north)});
  const std::vector<double> xs =
      ways.empty() ? along_plan(table, plan, profile, survey.warnings) : chainages(table, ways[0]);
  note_passed_over(table, ways.empty() ? std::vector{up, east, north} : std::vector{up, ways[0]},
                   survey.warnings);
  if (!ways.empty() && ways[0] == kStation && counts_up_by_one(xs))
    survey.warnings.add(Note::doubt("stations-as-metres",
                                    "the stations of {} count up by one, and are taken as metres; "
                                    "if they only number the points, add a column of distances",
                                    table.description()));
  std::vector<Point> rows;
  for (size_t row = 0; row < xs.size(); ++row) {
    rows.push_back({xs[row], table.number(row, up)});
    if (up == kY && std::abs(rows.back().y) > 30'000)
      table.refuse(
          row, say("y is too large for an elevation; map coordinates need a column z beside them"));
    if (placed && (row == 0 || rows[row] != rows[row - 1])) survey.plan.push_back(plan[row]);
  }
  survey.line = checked_line(table, rows);
  if (xs.back() < xs.front()) std::reverse(survey.plan.begin(), survey.plan.end());
  return survey;
}

SurveyedLine read_survey(const std::string& path, const std::string& role,
                         const SurveyedLine* profile) {
  try {
    return survey_of(Table::read(path, role, survey_columns()), profile);
  } catch (const InputError& error) {
    if (error.message().kind() != "no-header") throw;
  }
  return {read_line(path, role)};
}

std::vector<TableColumn> line_columns() {
  return {{{"x", "distance", "chainage", "station", "距離"}, {"m"}, true},
          {{"z", "elevation", "height", "level", "y", "標高"}, {"m"}, true}};
}

Line line_of(const Table& table) {
  std::vector<Point> rows(table.size());
  for (size_t row = 0; row < rows.size(); ++row)
    rows[row] = {table.number(row, 0), table.number(row, 1)};
  return checked_line(table, rows);
}

Line read_line(const std::string& path, const std::string& role) {
  return line_of(Table::read(path, role, line_columns()));
}

std::vector<StripLoad> read_strip_loads(const std::string& path) {
  Notes ignored;
  return read_strip_loads(path, ignored);
}

std::vector<StripLoad> read_strip_loads(const std::string& path, NoteSink warnings) {
  const Table table = Table::read(path, "table of strip loads",
                                  {{{"from", "x1", "start"}, {"m"}, true},
                                   {{"to", "x2", "end"}, {"m"}, true},
                                   {{"pressure", "load", "q"}, {"kPa", "kN/m²", "kN/m2"}, true}});
  warnings.add(table.warnings());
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
