// The soils of a job: its flags, and the table of strata and zones.
#pragma once

#include <map>

#include "core/base/note.h"
#include "core/ground/ground.h"
#include "core/settings/settings.h"
#include "core/site/soil_extras.h"

namespace slipmap {

/// A stratum whose bottom, if it is a raster, is still a file.
struct StratumRow {
  Stratum stratum;
  std::string bottom_file;
  std::string zone{};  ///< as it is written
  ExtraValues extras{};
};

/// The strata of each zone, from the top down. Those outside the zones have the empty name.
using SoilTable = std::map<std::string, std::vector<StratumRow>>;

/// The soil of the flags, if given, lies under the table's strata and outside its zones. Throws
/// InputError.
SoilTable read_soils(const Job& job, const Settings& settings, NoteSink warnings);

/// A column of the soil table, as an editor shows it.
struct SoilHeading {
  std::string name;
  std::string label;
  std::string unit{};
  std::string symbol{};  ///< for a narrow column
  bool is_word = false;
};

const std::vector<SoilHeading>& soil_headings();

/// A soil table's cells under those headings, with numbers in plain form and files by their whole
/// paths. Throws InputError.
std::vector<std::vector<std::string>> read_soil_cells(const std::string& path, NoteSink warnings);

/// A zone's name as it is looked up: "Clay " and "clay" are one zone, and so are 3 and 3.0.
std::string zone_key(const std::string& name);

}  // namespace slipmap
