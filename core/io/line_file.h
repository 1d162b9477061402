// Tables that describe a section.
#pragma once

#include "core/io/table.h"
#include "core/section/section.h"

namespace slipmap {

/// A line from a table of x and z, in either order of x. Throws InputError, also if it doubles
/// back.
Line read_line(const std::string& path, const std::string& role);

std::vector<TableColumn> line_columns();
Line line_of(const Table& table);

/// A line as a surveyor lists it.
struct SurveyedLine {
  Line line;
  bool of_depths = false;
  std::vector<Point> plan{};  ///< the place on the map of each of its points, if the table has that
  Notes warnings{};
};

/// Distances may be running ones, stations such as 1+250, intervals, offsets or map coordinates.
/// Those are set off along the plan of `profile`, unless the table is the profile itself.
std::vector<TableColumn> survey_columns();
SurveyedLine survey_of(const Table& table, const SurveyedLine* profile = nullptr);
SurveyedLine read_survey(const std::string& path, const std::string& role,
                         const SurveyedLine* profile = nullptr);

/// From a table of from, to and pressure. Throws InputError.
std::vector<StripLoad> read_strip_loads(const std::string& path);
std::vector<StripLoad> read_strip_loads(const std::string& path, NoteSink warnings);

}  // namespace slipmap
