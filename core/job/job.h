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
  std::string surface;
  std::string boreholes;
  std::string borehole_field;
  std::string slip_raster;
  std::vector<double> ellipsoid;
  std::vector<double> pick;
  std::vector<double> at;

  std::vector<double> volume;
  std::string shape;
  std::vector<double> aspect;
  std::vector<double> flatness;
  std::vector<double> depth_ratio;

  Number unit_weight;
  Number cohesion;
  Number friction;
  Number saturated_unit_weight;
  Number residual_cohesion;
  Number residual_friction;
  std::string soil_table;
  std::string zones;
  std::string zone_field;
  std::string zone_raster;
  Number base;
  Number base_depth;
  std::string base_raster;
  Number seam_cohesion;
  Number seam_friction;

  Number ru;
  Number water_depth;
  std::string water_table;
  Number water_level;
  Number water_unit_weight;
  Number kh;
  std::string kh_raster;
  std::string surcharge;
  std::string surcharge_field;
  Number surcharge_load;

  std::string back_analysis;
  Number back_fs;
  Number target_fs;
  bool sensitivity = false;

  Number cohesion_cov;
  Number friction_cov;
  Number water_sd;
  Number ru_sd;
  Number samples;
  Number seed;

  std::string mask;
  std::vector<double> extent;
  std::string quality;
  Number shallow_depth;
  std::string inventory;
  Number worst;
  Number rbsm_worst;
  Number tile_size;
  std::string shard;
  std::vector<std::string> shards;

  Number shard_count;
  std::string partition;
  std::string time_limit;
  bool dry_run = false;

  std::vector<std::string> methods;
  Number direction;
  std::string edge;
  Number cell_size;
  Number divisions;
  Number threads;

  std::string profile;
  std::string line;
  std::string analysis;
  std::string slide_id;
  std::string water_line;
  std::string base_line;
  std::vector<double> circle;
  std::string slip_line;
  Number entry_angle;
  Number pick_x;
  Number min_depth;
  Number crack_depth;
  std::vector<double> strip_load;
  std::string strip_loads;
  Number slices;
  Number intervals;
  Number side_force_angle;

  Number width;
  Number length;
  Number embedment;

  std::string sweep;
  std::vector<double> range;
  Number steps;

  std::string record;
  std::string record_folder;
  std::vector<double> sine;
  std::string record_unit;
  Number scale_pga;
  Number scale;
  std::string pga_raster;
  Number ky;
  Number height;
  Number angle;

  bool search = false;
  bool local_circle = false;
  bool follow_base = false;
  bool crack_water = false;
  bool yield = false;

  std::string out;
  bool overwrite = false;
  bool plots = false;
  bool surfaces_3d = false;
  std::string tables;
  bool column_table = false;

  /// Not a setting: the job file that this was read from, which the results must not replace.
  std::string job_file;

  /// Not a setting: input files that will not outlive the run, such as a copy of a scratch layer.
  /// They are kept with the results, so that job.toml still repeats the run.
  std::vector<std::string> temporary_inputs;

  /// Not a setting: the files that those are copies of, which the results must not replace.
  std::vector<std::string> original_inputs;
};

}  // namespace slipmap
