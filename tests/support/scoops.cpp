#include "tests/support/scoops.h"

#include <fmt/format.h>

namespace slipmap::test {

// clang-format off
const std::array<ScoopsCase, 10> kScoopsCases{{
    {"P01_dry", "plane30", {65, 50, 100, 42, 90},
     {10, 30, 19, 19}, {0, 0, 0, 0}, false, 0, 10995.14, 1.538434, 1.5387, 1.3509},
    {"P03_piezo", "plane30", {65, 50, 100, 42, 90},
     {10, 30, 19, 21}, {0, 0, 0, 0}, true, 0, 10995.14, 1.103699, 1.1035, 0.91415},
    {"P05_2layer", "plane30", {65, 50, 100, 42, 90},
     {5, 34, 18, 18}, {25, 22, 21, 21}, false, 0, 10995.14, 1.421014, 1.4207, 1.2714},
    {"P06_all", "plane30", {65, 50, 100, 42, 90},
     {5, 34, 18, 20}, {25, 22, 21, 22}, true, 0.1, 10995.14, 0.8975879, 0.89226, 0.75191},
    {"P08_c0", "plane30", {65, 50, 100, 42, 90},
     {0, 35, 19, 19}, {0, 0, 0, 0}, false, 0, 10995.14, 1.552335, 1.5518, 1.3093},
    {"P10_rot35", "plane30_rot35", {62.287281, 58.603647, 100, 42, 55},
     {10, 30, 19, 19}, {0, 0, 0, 0}, false, 0, 10995.1, 1.538266, 1.5388, 1.351},
    {"S01_dry", "sthel100", {562800, 5118200, 4000, 2300, 4.2935},
     {1000, 40, 24, 24}, {0, 0, 0, 0}, false, 0, 1127236000, 2.517802, 2.5188, 2.3291},
    {"S03_piezo", "sthel100", {562800, 5118200, 4000, 2300, 4.2935},
     {1000, 40, 22, 24}, {0, 0, 0, 0}, true, 0, 1127236000, 1.816136, 1.8159, 1.6237},
    {"S05_2layer", "sthel100", {562800, 5118200, 4000, 2300, 4.2935},
     {300, 38, 20, 20}, {1000, 30, 24, 24}, false, 0, 1127236000, 1.828006, 1.8281, 1.6965},
    {"S08_critical", "sthel100", {563224.6317, 5118596.1291, 3900, 2216.4409, 17.6649},
     {1000, 40, 24, 24}, {0, 0, 0, 0}, false, 0, 414604300, 2.203521, 2.2132, 2.0999},
}};
// clang-format on

Job scoops_job(const ScoopsCase& row, const Folder& folder) {
  const auto grid = [&](const char* kind) {
    return shared_data(fmt::format("scoops3d/{}{}.asc", row.dem, kind));
  };
  Job job;
  job.dem = grid("");
  const auto& [x, y, z, radius, direction] = row.sphere;
  job.ellipsoid = {x, y, z, radius, radius, radius, 0, 0};
  job.direction = direction;
  job.methods = {"bishop", "hovland-classic"};
  job.kh = row.kh;
  if (row.wet) job.water_table = grid("_piezo");
  std::string table = "cohesion,friction,unit_weight,saturated_unit_weight,bottom_elevation\n";
  const auto add = [&](const std::array<double, 4>& soil, const std::string& bottom) {
    table += fmt::format("{},{},{},{},{}\n", soil[0], soil[1], soil[2], soil[3], bottom);
  };
  const bool layered = row.lower[2] > 0;
  add(row.upper, layered ? grid("_layer_1") : "");
  if (layered) add(row.lower, "");
  job.soil_table = write_text(folder / "soils.csv", table);
  return job;
}

Job st_helens_search() {
  Job job = soil_job(shared_data("scoops3d/sthel100.asc"));
  job.unit_weight = 24;
  job.cohesion = 1000;
  job.friction = 40;
  job.methods = {"bishop"};
  job.shape = "sphere";
  job.volume = {1e8, 3.5e9};
  return job;
}

}  // namespace slipmap::test
