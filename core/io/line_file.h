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

/// From a table of from, to and pressure. Throws InputError.
std::vector<StripLoad> read_strip_loads(const std::string& path);

}  // namespace slipmap
