// Whole runs of analyze, from the files that are read to those that are written.
#include "tests/bench/outlines.h"
#include "core/io/gdal_cache.h"
#include "tests/bench/measure.h"

namespace slipmap::test {

Job scattered_outlines(const Folder& folder, int count) {
  Job job =
      soil_job(write_raster(folder / "dem.tif", rough_slope(1, 0.4), {0, 0, 5000, 5000}, 2.5));
  std::mt19937 random(1);
  std::vector<Outline> outlines;
  for (int k = 0; k < count; ++k) {
    const Point centre{uniform(random, 300, 4700), uniform(random, 300, 4700)};
    const double along = uniform(random, 40, 100);
    const double across = along * uniform(random, 0.5, 1);
    outlines.push_back({ellipse_ring(centre, along, across, uniform(random, 240, 300))});
  }
  job.outlines = write_outlines(folder / "outlines.geojson", outlines);
  job.out = folder / "out";
  job.overwrite = true;
  return job;
}

namespace {

void one_outline_hovland_rbsm(benchmark::State& state) {
  const Folder folder;
  Job job = scattered_outlines(folder, 1);
  job.methods = {"hovland", "rbsm"};
  for ([[maybe_unused]] auto step : state) analyze(job);
}
BENCHMARK(one_outline_hovland_rbsm)->Apply(in_seconds);

void thousand_outlines_hovland(benchmark::State& state) {
  limit_gdal_cache();
  const Folder folder;
  const Job job = scattered_outlines(folder, 1000);
  for ([[maybe_unused]] auto step : state) {
    const Analysis analysis = analyze(job);
    for (const SlideResult& result : analysis.results) state.counters["ok"] += result.ok() ? 1 : 0;
  }
  count_peak_memory(state);
}
BENCHMARK(thousand_outlines_hovland)->Apply(in_seconds)->Iterations(1);

}  // namespace
}  // namespace slipmap::test
