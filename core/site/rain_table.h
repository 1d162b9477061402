// A rain gauge's table, as people export it.
#pragma once

#include "core/io/table.h"
#include "core/water/infiltration.h"

namespace slipmap {

struct RainRecord {
  std::vector<Period> periods;     ///< without gaps, from 0
  std::optional<double> origin{};  ///< of a table with time stamps: its start, in seconds from 1970
  Notes warnings{};
};

std::vector<TableColumn> rain_columns();

/// `unit_given` is --rain-unit, and rasters are looked for in `folder`. Throws InputError.
RainRecord rain_record(const Table& table, const std::string& unit_given,
                       const std::string& folder);

/// Seconds from 1970 in ISO 8601, as UTC.
std::string time_stamp(double seconds);

}  // namespace slipmap
