// What the dock waits for: a search at a point, RBSM on its surface, and a change of strength.
#include <fmt/format.h>

#include "tests/bench/measure.h"
#include "tests/support/files.h"

namespace slipmap::test {
namespace {

/// 20,000 by 20,000 cells of 2 m: a mosaic of 400 copies of a rough, compressed tile.
std::string huge_dem(const Folder& folder) {
  translate(write_raster(folder / "plain.tif", rough_slope(1, 0.4), {0, 0, 2000, 2000}, 2),
            folder / "tile.tif", "-ot Float32 -co TILED=YES -co COMPRESS=DEFLATE");
  std::string sources;
  for (int k = 0; k < 400; ++k) {
    sources +=
        fmt::format(R"(<SimpleSource><SourceFilename relativeToVRT="1">tile.tif</SourceFilename>)"
                    R"(<SrcRect xOff="0" yOff="0" xSize="1000" ySize="1000"/>)"
                    R"(<DstRect xOff="{}" yOff="{}" xSize="1000" ySize="1000"/></SimpleSource>)",
                    k % 20 * 1000, k / 20 * 1000);
  }
  const std::string mosaic = write_text(
      folder / "mosaic.vrt",
      R"(<VRTDataset rasterXSize="20000" rasterYSize="20000"><SRS>EPSG:6677</SRS><GeoTransform>0,2,0,40000,0,-2</GeoTransform>)"
      R"(<VRTRasterBand dataType="Float32" band="1">)" +
          sources + "</VRTRasterBand></VRTDataset>");
  return translate(mosaic, folder / "huge.tif",
                   "-co TILED=YES -co COMPRESS=ZSTD -co ZSTD_LEVEL=1 -co BIGTIFF=YES");
}

enum class Stage { search, rbsm, strength };

void click(benchmark::State& state, bool oso, Stage stage) {
  static const Folder folder;
  const auto huge = [] {
    static const std::string path = huge_dem(folder);
    return path;
  };
  Job job = soil_job(oso ? shared_data("oso/dem_metres.tif") : huge());
  if (job.dem.empty()) return state.SkipWithError("the Oso data are absent");
  job.at = oso ? std::vector<double>{399750, 329100} : std::vector<double>{21000, 21000};
  if (stage != Stage::search) {
    job.ellipsoid = numbers_of(result_of(job).ellipsoid.value_or(Ellipsoid()));
    job.pick = std::exchange(job.at, {});
    job.methods = {stage == Stage::rbsm ? "rbsm" : "hovland"};
  }
  for ([[maybe_unused]] auto step : state) state.counters["F"] = result_of(job).factors.at(0).fs;
}
BENCHMARK_CAPTURE(click, oso_search, true, Stage::search)->Apply(in_seconds);
BENCHMARK_CAPTURE(click, oso_rbsm, true, Stage::rbsm)->Apply(in_seconds);
BENCHMARK_CAPTURE(click, oso_strength, true, Stage::strength)->Apply(in_seconds);
BENCHMARK_CAPTURE(click, huge_search, false, Stage::search)->Apply(in_seconds);
BENCHMARK_CAPTURE(click, huge_rbsm, false, Stage::rbsm)->Apply(in_seconds);
BENCHMARK_CAPTURE(click, huge_strength, false, Stage::strength)->Apply(in_seconds);

/// One soil, dry, against three strata and a water table, two of them rasters.
void ground_model(benchmark::State& state, bool search, bool layered) {
  const Folder folder;
  const Heights ground = rough_slope(1, 0.4);
  const Box box = Box::around({}, 900);
  Job job = soil_job(write_raster(folder / "dem.tif", ground, box, 2.5));
  if (search) {
    job.at = {0, 0};
  } else {
    job.outlines = write_outlines(folder / "outline.geojson", {{ellipse_ring({}, 80, 60, 270)}});
    job.methods = {"hovland", "bishop", "janbu"};
  }
  if (layered) {
    job.water_table = write_raster(
        folder / "water.tif", [&](Point p) { return ground(p) - 5; }, box, 5);
    write_raster(
        folder / "clay.tif", [&](Point p) { return ground(p) - 9; }, box, 5);
    job.soil_table = write_text(
        folder / "soils.csv",
        "unit_weight,saturated_unit_weight,cohesion,friction,bottom_depth,bottom_elevation\n"
        "17,19,5,30,3\n19,20,15,22,,clay.tif\n");
  }
  for ([[maybe_unused]] auto step : state) state.counters["F"] = result_of(job).factors.at(0).fs;
}
BENCHMARK_CAPTURE(ground_model, outline_dry, false, false)->Apply(in_seconds);
BENCHMARK_CAPTURE(ground_model, outline_layered_wet, false, true)->Apply(in_seconds);
BENCHMARK_CAPTURE(ground_model, search_dry, true, false)->Apply(in_seconds);
BENCHMARK_CAPTURE(ground_model, search_layered_wet, true, true)->Apply(in_seconds);

}  // namespace
}  // namespace slipmap::test
