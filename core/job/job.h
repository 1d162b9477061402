#pragma once

#include <optional>
#include <string>
#include <vector>

namespace slipmap {

/// Everything that a run is told. The CLI, job files and QGIS all fill in this one struct, through
/// the table in settings.h, which also gives each member's meaning and unit. An empty member is a
/// setting that was not given.
struct Job {
  using Number = std::optional<double>;

  std::string dem;
  std::string dem_crs;
  std::string z_unit;

  std::string outlines;
  std::string layer;
  std::string id_field;
  std::string depth;
  std::string depth_field;
  std::vector<double> ellipsoid;

  Number unit_weight;
  Number cohesion;
  Number friction;
  Number ru;
  Number kh;

  std::vector<std::string> methods;
  Number direction;
  std::string edge;
  Number cell_size;
  Number divisions;
  Number threads;

  std::string out;
  bool overwrite = false;

  /// Not a setting: the job file that this was read from, which the results must not replace.
  std::string job_file;

  /// Not a setting: input files that will not outlive the run, such as a copy of a scratch layer.
  /// They are kept with the results, so that job.toml still repeats the run.
  std::vector<std::string> temporary_inputs;

  /// Not a setting: the files that those are copies of, which the results must not replace.
  std::vector<std::string> original_inputs;
};

}  // namespace slipmap
