// Whole regional maps. Those that count memory must each be run alone.
#include "tests/support/maps.h"

#include "core/io/gdal_cache.h"
#include "tests/bench/measure.h"
#include "tests/support/scoops.h"

namespace slipmap::test {
namespace {

void run_maps(benchmark::State& state, Job job, const Folder& folder) {
  limit_gdal_cache();
  job.out = folder / "out";
  job.overwrite = true;
  for ([[maybe_unused]] auto step : state) {
    const Json json = map_of(job);
    state.counters["surfaces"] = json.at("surfaces").get<double>();
    state.counters["min_fs"] = json.at("min_fs").get<double>();
  }
  count_peak_memory(state);
}

void map_st_helens(benchmark::State& state) {
  const Folder folder;
  Job job = st_helens_search();
  if (job.dem.empty()) return state.SkipWithError("the Scoops3D grids are absent");
  job.threads = static_cast<double>(state.range(0));
  run_maps(state, job, folder);
}
BENCHMARK(map_st_helens)->ArgName("threads")->Arg(1)->Arg(2)->Apply(in_seconds)->Iterations(3);

/// The sample valley without a record, and with one for the maps of ky and displacement.
void map_quake(benchmark::State& state, const char* method, bool shaken) {
  const Folder folder;
  Job job = soil_job(sample_data("valley/dem.tif"));
  job.friction = 32;
  job.volume = {1e4, 3e5};
  job.methods = {method};
  if (shaken) job.record = sample_data("quake/synthetic.csv");
  run_maps(state, job, folder);
}
BENCHMARK_CAPTURE(map_quake, hovland_static, "hovland", false)->Apply(in_seconds)->Iterations(2);
BENCHMARK_CAPTURE(map_quake, hovland_record, "hovland", true)->Apply(in_seconds)->Iterations(2);
BENCHMARK_CAPTURE(map_quake, bishop_static, "bishop", false)->Apply(in_seconds)->Iterations(2);
BENCHMARK_CAPTURE(map_quake, bishop_record, "bishop", true)->Apply(in_seconds)->Iterations(2);

/// Rough hills in cells of 10 m, with ellipsoids of 1e4 to 1e6 m³ by Hovland's method.
void map_region(benchmark::State& state, double km2, const char* quality) {
  const Folder folder;
  const double side = 10 * std::round(100 * std::sqrt(km2));
  const Heights rough = rough_slope(1, 0);
  const Heights hills = [&](Point p) {
    return rough(p) + 160 * std::sin(p.x / 370) * std::cos(p.y / 430);
  };
  Job job = soil_job(write_raster(folder / "dem.tif", hills, {0, 0, side, side}, 10));
  job.friction = 30;
  job.volume = {1e4, 1e6};
  job.quality = quality;
  run_maps(state, job, folder);
}
BENCHMARK_CAPTURE(map_region, normal_100_km2, 100, "normal")->Apply(in_seconds)->Iterations(1);
BENCHMARK_CAPTURE(map_region, draft_100_km2, 100, "draft")->Apply(in_seconds)->Iterations(1);
BENCHMARK_CAPTURE(map_region, draft_1000_km2, 1000, "draft")->Apply(in_seconds)->Iterations(1);

}  // namespace
}  // namespace slipmap::test
