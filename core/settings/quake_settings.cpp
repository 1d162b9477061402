#include "core/settings/quake_settings.h"

#include "core/settings/setting_groups.h"

namespace slipmap {
namespace {

using Kind = Setting::Kind;

// clang-format off
Settings all_quake_settings() {
  const std::string records = "record,record-folder";
  return titled("Earthquake", {
      {.name = "yield", .kind = Kind::flag, .member = &Job::yield, .label = "Yield coefficient",
       .help = "Find ky, the kh at which F is 1; a record asks for it too"},
      {.name = "record", .kind = Kind::table_file, .member = &Job::record, .label = "Earthquake record",
       .help = "Ground acceleration: two columns with the time, PEER .AT2, or K-NET ASCII", .rivals = "shaking"},
      {.name = "record-folder", .kind = Kind::input_folder, .member = &Job::record_folder, .label = "Folder of records",
       .help = "Several records, for their median and range", .rivals = "shaking"},
      {.name = "sine", .kind = Kind::numbers, .member = &Job::sine, .label = "Sine wave",
       .help = "A steady sine, for the displacement in each cycle", .value_name = "PEAK_G,HZ",
       .range = {1e-3, 1000}, .rivals = "shaking"},
      {.name = "record-unit", .kind = Kind::choice, .member = &Job::record_unit, .label = "Unit of the record",
       .help = "Unit of the acceleration, for files that do not state it", .choices = {"g", "gal", "m/s2"},
       .needs = records},
      {.name = "scale-pga", .kind = Kind::number, .member = &Job::scale_pga, .label = "Scale to this peak", .unit = "g",
       .help = "Scale each record so that its peak is this", .value_name = "G", .range = Range::positive(10),
       .rivals = "scale", .needs = records},
      {.name = "scale", .kind = Kind::number, .member = &Job::scale, .label = "Scale by this factor",
       .help = "Multiply each record by this", .range = Range::positive(1000), .rivals = "scale", .needs = records},
      {.name = "pga-raster", .kind = Kind::raster_file, .member = &Job::pga_raster, .label = "PGA raster", .unit = "g",
       .help = "Scale each record, in each cell, so that its peak is this raster's value", .rivals = "scale",
       .needs = records},
  });
}

Settings block_settings() {
  return titled("Block", {
      {.name = "ky", .kind = Kind::number, .member = &Job::ky, .label = "Yield coefficient ky", .unit = "g",
       .help = "The kh at which the slope's F is 1", .range = {-10, 10}, .required = true},
  });
}

Settings simple_slope_settings() {
  return titled("Slope", {
      {.name = "height", .kind = Kind::number, .member = &Job::height, .label = "Height of the slope", .unit = "m",
       .help = "From the toe to the level crest", .value_name = "M", .range = {0.01, 10'000}, .required = true},
      {.name = "angle", .kind = Kind::number, .member = &Job::angle, .label = "Angle of the face", .unit = "degrees",
       .help = "From the horizontal", .range = {1, 90}, .required = true},
  });
}
// clang-format on

Settings shaking_settings() { return without(all_quake_settings(), {"yield", "pga-raster"}); }

Settings tucked_away(Settings settings) {
  for (Setting& setting : settings) setting.advanced = true;
  return settings;
}

}  // namespace

Settings yield_settings() { return tucked_away(without(all_quake_settings(), {"pga-raster"})); }
Settings map_yield_settings() { return tucked_away(without(all_quake_settings(), {"sine"})); }

const Settings& newmark_settings() {
  static const Settings settings =
      joined({block_settings(), shaking_settings(), output_settings()});
  return settings;
}

const Settings& spiral_settings() {
  static const Settings settings =
      joined({simple_slope_settings(), soil_settings(), shaking_settings(), output_settings()});
  return settings;
}

}  // namespace slipmap
