#include "core/job/setting_groups.h"

#include "core/columns/methods.h"

namespace slipmap {
namespace {

using Kind = Setting::Kind;

Settings group(const std::string& title, Settings settings) {
  for (Setting& setting : settings) setting.group = title;
  return settings;
}

}  // namespace

Settings joined(std::initializer_list<Settings> groups) {
  Settings all;
  for (const Settings& settings : groups) all.insert(all.end(), settings.begin(), settings.end());
  return all;
}

// clang-format off
Settings terrain_settings() {
  return group("Terrain", {
      {.name = "dem", .kind = Kind::raster_file, .member = &Job::dem, .label = "DEM",
       .help = "Ground heights, in any raster format that GDAL reads", .required = true},
      {.name = "dem-crs", .kind = Kind::crs, .member = &Job::dem_crs, .label = "CRS of the DEM",
       .help = "The DEM's CRS, if its file has none or a wrong one", .advanced = true},
      {.name = "z-unit", .kind = Kind::choice, .member = &Job::z_unit, .label = "Unit of the heights",
       .help = "Unit of the DEM's heights, if not the one that its file or CRS states",
       .choices = {"m", "ft", "us-ft"}, .advanced = true},
  });
}

Settings slide_settings() {
  return group("Slides", {
      {.name = "outlines", .kind = Kind::vector_file, .member = &Job::outlines,
       .label = "Landslide outlines", .help = "Landslide outlines, each of which gets a slip surface",
       .rivals = "slides"},
      {.name = "layer", .member = &Job::layer, .label = "Layer of the outlines",
       .help = "Which layer of the outlines file to use, if it has several", .value_name = "NAME",
       .needs = "outlines", .advanced = true},
      {.name = "id-field", .kind = Kind::field, .member = &Job::id_field, .label = "Id field",
       .help = "Field that identifies each outline; else a field called id or name, else its number",
       .needs = "outlines", .advanced = true},
      {.name = "depth", .kind = Kind::number_or_choice, .member = &Job::depth, .label = "Depth",
       .unit = "m",
       .help = "Greatest vertical depth of the slip surface; without one, the volume is estimated "
               "from the outline's area",
       .value_name = "M", .range = Range::positive(10'000), .needs = "outlines"},
      {.name = "depth-field", .kind = Kind::field, .member = &Job::depth_field,
       .label = "Depth field",
       .help = "Field that holds each outline's depth in m; where it is empty, --depth applies",
       .needs = "outlines"},
      {.name = "ellipsoid", .kind = Kind::numbers, .member = &Job::ellipsoid, .label = "Ellipsoid",
       .help = "One ellipsoid: its centre, its semi-axes in m, and in degrees the azimuth and the "
               "plunge of axis a",
       .value_name = "x,y,z,a,b,c,azimuth,tilt", .rivals = "slides", .advanced = true},
  });
}

Settings soil_settings() {
  return group("Soil", {
      {.name = "unit-weight", .kind = Kind::number, .member = &Job::unit_weight,
       .label = "Unit weight", .unit = "kN/m³", .help = "Unit weight of the soil",
       .range = Range::positive(200)},
      {.name = "cohesion", .kind = Kind::number, .member = &Job::cohesion, .label = "Cohesion",
       .unit = "kPa", .help = "Effective cohesion", .range = {0, 1e6}},
      {.name = "friction", .kind = Kind::number, .member = &Job::friction, .label = "Friction angle",
       .unit = "degrees", .help = "Effective angle of friction", .range = {0, 90, false, true}},
  });
}

Settings water_and_load_settings() {
  return group("Water and loads", {
      {.name = "ru", .kind = Kind::number, .member = &Job::ru, .label = "Pore pressure ratio ru",
       .help = "Pore pressure as a share of the weight of the soil above; without it the slope is dry",
       .range = {0, 1}, .rivals = "water"},
      {.name = "kh", .kind = Kind::number, .member = &Job::kh, .label = "Seismic coefficient kh",
       .unit = "g", .help = "Horizontal acceleration toward the sliding direction", .range = {0, 2},
       .fallback = "0", .rivals = "kh"},
  });
}

Settings method_settings() {
  return group("Method", {
      {.name = "method", .kind = Kind::choices, .member = &Job::methods, .label = "Methods",
       .help = "Methods, separated by commas; the first one leads", .choices = method_names(),
       .fallback = "hovland,rbsm"},
      {.name = "direction", .kind = Kind::number, .member = &Job::direction,
       .label = "Sliding direction", .unit = "degrees",
       .help = "Azimuth of sliding, clockwise from grid north; else the way the weight pulls",
       .value_name = "AZIMUTH", .range = {-360, 360}, .advanced = true},
      {.name = "edge", .kind = Kind::choice, .member = &Job::edge, .label = "Rim cells",
       .help = "Clip the rim cells to the mass, or drop them, which reads low",
       .choices = {"clip", "drop"}, .fallback = "clip", .advanced = true},
      {.name = "cell-size", .kind = Kind::number, .member = &Job::cell_size, .label = "Column width",
       .unit = "m", .help = "Width of the columns; else 60 to 120 span each mass", .value_name = "M",
       .range = Range::positive(1e5), .rivals = "grid", .advanced = true},
      {.name = "divisions", .kind = Kind::whole_number, .member = &Job::divisions,
       .label = "Columns along the mass", .help = "Number of columns along the longer side of each mass",
       .range = {2, 1e6}, .rivals = "grid", .advanced = true},
      {.name = "threads", .kind = Kind::whole_number, .member = &Job::threads, .label = "Threads",
       .help = "Most threads to use; else all cores. Results do not depend on it",
       .range = {1, 4096}, .advanced = true},
  });
}

Settings output_settings() {
  return group("Output", {
      {.name = "out", .kind = Kind::folder, .member = &Job::out, .label = "Results folder",
       .help = "Folder for the map layers, result.json and job.toml; without it nothing is written"},
      {.name = "overwrite", .kind = Kind::flag, .member = &Job::overwrite,
       .label = "Replace earlier results", .help = "Replace the results already in that folder"},
  });
}
// clang-format on

}  // namespace slipmap
