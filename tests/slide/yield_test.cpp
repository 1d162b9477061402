#include "core/results/slide_json.h"
#include "core/seismic/newmark.h"
#include "tests/support/maps.h"
#include "tests/support/program.h"
#include "tests/support/sections.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class YieldTest : public QObject {
  Q_OBJECT

  static Job quake_map(const Folder& folder) {
    Job job = soil_job(write_raster(folder / "dem.tif", rough_slope(3, 0.3), {0, 0, 420, 350}, 7));
    job.friction = 26;
    job.volume = {4e3, 3e4};
    job.record = sample_data("quake/synthetic.csv");
    job.out = folder / "out";
    job.overwrite = true;
    return job;
  }

 private slots:
  void in_3d_f_is_1_at_ky_by_every_method() {
    const Folder folder;
    Job job = paper_job(folder);
    job.ru = 0.1;
    job.kh = 0.3;  // which ky replaces
    job.methods = {"hovland", "hovland-classic",  "bishop", "janbu",
                   "rbsm",    "rbsm-translation", "spencer"};
    job.record = sample_data("quake/synthetic.csv");
    const SlideResult result = result_of(job);
    const Record record = read_shaking(job).records[0];
    QCOMPARE(result.yieldings.size(), size_t{7});
    for (const Yielding& found : result.yieldings) {
      Job at_yield = without_shaking(job);
      at_yield.kh = found.ky;
      at_yield.methods = {found.method};
      CHECK_NEAR(result_of(at_yield).fs(found.method), 1, 1e-3);
      CHECK_CLOSE(found.movement.inverse, newmark(record, found.ky, -1), 1e-12);
    }
    CHECK_SAYS(result.warnings, "so its displacement is a lower estimate");
    QCOMPARE(slide_json(slide_from_json(slide_json(result))).dump(), slide_json(result).dump());
  }

  void in_2d_f_is_1_at_ky_by_every_method() {
    const Folder folder;
    Job job = fredlund_job(folder);
    job.ru = 0.25;
    job.methods = section_method_names();
    job.yield = true;
    const Json quake = json_from("section", job).at("earthquake");
    job.yield = false;
    for (const std::string& method : section_method_names()) {
      job.kh = quake.at(method).at("ky").get<double>();
      job.methods = {method};
      CHECK_NEAR(json_from("section", job).at("fs").at(method), 1, 1e-3);
    }
  }

  void a_plane_in_sand_yields_at_the_tangent_of_what_is_left() {
    const Folder folder;
    Job job = soil_job("");
    job.cohesion = 0;
    job.friction = 40;
    job.profile = write_line(folder / "profile.csv", {{-5, 0}, {0, 0}, {5, 10}, {40, 10}});
    job.slip_line = write_line(folder / "plane.csv", {{0, 0}, {10 / std::tan(radians(25)), 10}});
    job.methods = {"fellenius", "janbu", "spencer"};
    job.sine = {0.5, 1};
    const Json json = json_from("section", job);
    for (const std::string& method : job.methods) {
      CHECK_CLOSE(json["earthquake"][method]["ky"], std::tan(radians(15)), 1e-4);
      CHECK_CLOSE(json["earthquake"][method]["displacement_m"]["normal"],
                  sine_cycle(0.5, 1, std::tan(radians(15))).displacement, 1e-3);
    }
  }

  void a_search_at_ky_finds_no_surface_below_1() {
    const Folder folder;
    Job flat = section_cases(folder).at(6).job;
    flat.methods = {"spencer"};
    flat.yield = true;
    flat.kh = json_from("section", flat)["earthquake"]["spencer"]["ky"].get<double>();
    CHECK_NEAR(json_from("section", flat)["fs"]["spencer"], 1, 1e-3);

    Job solid = paper_job(folder);
    solid.ellipsoid.clear();
    solid.at = {20, 60};
    solid.volume = {100, 2000};
    solid.shape = "sphere";
    solid.yield = true;
    solid.kh = result_of(solid).yieldings.at(0).ky;
    solid.yield = false;
    CHECK_NEAR(result_of(solid).fs("hovland"), 1, 1e-3);
  }

  void a_failing_slope_and_a_very_strong_one_are_reported_as_such() {
    const Folder folder;
    Job job = paper_job(folder);
    job.record = sample_data("quake/synthetic.csv");
    job.ru = 0.6;
    const Json failing = json_from("analyze", job)["results"][0]["earthquake"]["hovland"];
    QVERIFY(failing["status"] == "fails without shaking" && failing["ky"].is_null() &&
            failing["displacement_m"].is_null());
    job.cohesion = 900;
    const Json strong = slide_json(result_of(job))["earthquake"]["hovland"];
    QVERIFY(strong["status"] == "does not yield below 2 g" &&
            strong["displacement_m"]["greater"] == 0);
  }

  void where_rbsm_locks_it_gets_no_ky() {
    Job job = soil_job(shared_data("oso/dem_metres.tif"));
    if (job.dem.empty()) QSKIP("the Oso lidar is absent");
    job.outlines = shared_data("oso/outline.geojson");
    job.depth = "60";
    job.friction = 28;
    job.methods = {"bishop", "rbsm-translation", "rbsm", "spencer"};
    job.sine = {0.6, 1};
    std::vector<Yielding> found = result_of(job).yieldings;
    CHECK_CLOSE(found.at(2).ky, found.at(3).ky, 0.1);
    job.outlines = job.depth = {};
    job.ellipsoid = {399881.19, 328889.67, 195.58, 420.79, 266.78, 111.44, 121.42, 12.65};
    job.methods.resize(2);
    found = result_of(job).yieldings;
    QVERIFY(found.at(0).movement.greater > 0 && std::isnan(found.at(1).movement.greater));
    CHECK_SAYS(found[1].status(), "lock");
  }

  void a_maps_ky_is_that_of_a_search_and_its_displacement_newmarks() {
    const Folder folder;
    Job job = quake_map(folder);
    for (const char* method : {"hovland", "bishop"}) {
      job.methods = {method};
      map_of(job);
      const Raster ky = read_raster(folder / "out/ky_min.tif");
      const Raster moved = read_raster(folder / "out/newmark.tif");
      const Raster fs = read_raster(folder / "out/fs_min.tif");
      const Record record = read_shaking(job).records[0];
      for (size_t k = 0; k < ky.values.size(); k += 7) {
        if (fs.values[k] < 1) QCOMPARE(ky.values[k], 0.0);
        if (!(ky.values[k] > 0)) {
          QVERIFY(std::isnan(moved.values[k]));
          continue;
        }
        CHECK_CLOSE(moved.values[k],
                    std::max(newmark(record, ky.values[k]), newmark(record, ky.values[k], -1)),
                    0.01);
      }
      for (const Point p : {Point{150.5, 150.5}, {255.5, 220.5}, {290.5, 122.5}}) {
        Job point = job;
        point.out.clear();
        point.at = {p.x, p.y};
        CHECK_NEAR(ky.nearest(p), result_of(point).yieldings.at(0).ky + 0.01, 0.015);
      }
    }
  }

  void a_pga_raster_scales_each_cell_and_shards_agree() {
    const Folder folder;
    Job job = quake_map(folder);
    job.quality = "draft";
    job.ru = 0.3;
    job.scale_pga = 0.5;
    const Json json = map_of(job);
    CHECK_SAYS(json["warnings"].dump(), "cells fail without shaking");
    const Raster even = read_raster(folder / "out/newmark.tif");
    job.scale_pga.reset();
    job.pga_raster = write_raster(
        folder / "pga.tif", [](Point p) { return p.x < 210 ? 0.5 : 0; }, {0, 0, 420, 350}, 7);
    map_of(job);
    const Ran ran = shell(
        folder / "",
        "for k in 1 2; do slipmap map out/job.toml --tile-size 32 --shard $k/2 --out s$k; done; "
        "slipmap merge s1 s2 --out merged");
    QCOMPARE(ran.status, 0);
    const Raster scaled = read_raster(folder / "merged/newmark.tif");
    for (size_t k = 0; k < even.values.size(); ++k) {
      if (!std::isnan(even.values[k]))
        CHECK_CLOSE(scaled.values[k], even.grid.node(k).x < 210 ? even.values[k] : 0, 1e-4);
    }
    job.pga_raster = write_raster(
        folder / "gal.tif", [](Point) { return 350; }, {0, 0, 420, 350}, 70);
    CHECK_SAYS(refusal_by("map", job), "must be in g");
  }
};

SLIPMAP_SUITE(YieldTest);

}  // namespace slipmap::test

#include "yield_test.moc"
