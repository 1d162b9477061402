#include <fmt/format.h>

#include "core/water/seepage.h"
#include "tests/support/maps.h"
#include "tests/support/suite.h"
#include "tests/support/works.h"

namespace slipmap::test {
namespace {

/// Tsukada's sphere, with water 1 m down and the drains of that table.
Job drained_job(const Folder& folder, const std::string& rows) {
  Job job = paper_job(folder);
  job.water_depth = 1;
  job.drains =
      write_text(folder / "drains.csv", "id,x,y,x_end,y_end,level,depth,radius,influence\n" + rows);
  job.no_recheck = true;
  return job;
}

/// The water's height above a level floor at z = 0, where it stood at 20 m.
Raster drained_plain(const Folder& folder, const std::string& rows) {
  Job job = soil_job(write_raster(
      folder / "plain.tif", [](Point p) { return 30 + 0.02 * p.x; }, {-200, -200, 200, 200}, 2));
  job.water_table = write_raster(
      folder / "water.tif", [](Point /*p*/) { return 20; }, {-200, -200, 200, 200}, 2);
  job.base = 0;
  job.ellipsoid = {0, 0, 40, 20, 20, 20, 270, 0};
  job.drains = write_text(folder / "drains.csv", "x,y,x_end,y_end,level,radius,influence\n" + rows);
  job.no_recheck = true;
  job.out = folder / "out";
  job.overwrite = true;
  json_from("analyze", job);
  return read_raster(folder / "out/water_table_drained.tif");
}

}  // namespace

class DrainsTest : public QObject {
  Q_OBJECT

 private slots:
  void a_well_follows_thiem_wherever_it_lies_in_its_cell() {
    std::mt19937 random(1);
    for (int k = 0; k < 12; ++k) {
      const Point centre{uniform(random, -5, 5), uniform(random, -5, 5)};
      const double radius = std::exp(uniform(random, std::log(0.03), std::log(3)));
      const double influence = uniform(random, 40, 300);
      const Raster deficit =
          deficit_in_plan({{centre, centre, radius, influence, {{{0, 100}}}}}, {{}, 2});
      for (const double share : {0.15, 0.3, 0.6, 0.8}) {
        const double exact = 100 * std::log(1 / share) / std::log(influence / radius);
        CHECK_CLOSE(deficit.at(centre + share * influence * heading(67.0 * k)), exact, 0.02);
      }
      QCOMPARE(std::fmax(deficit.at(centre + Point{influence + 3, 0}), 0), 0.0);
    }
  }

  void the_written_table_has_thiems_cone() {
    const Folder folder;
    const Raster water = drained_plain(folder, "3.3,-1.2,,,8,0.15,120\n");
    for (const double r : {6, 15, 40, 90}) {
      const double exact = std::sqrt(400 - (400 - 64) * std::log(120 / r) / std::log(120 / 0.15));
      CHECK_CLOSE(20 - water.at({3.3, r - 1.2}), 20 - exact, 0.02);
    }
    CHECK_NEAR(*std::max_element(water.values.begin(), water.values.end()), 20, 1e-6);
  }

  void parallel_ditches_give_straight_lines_in_any_direction() {
    for (const double azimuth : {0, 17, 45}) {
      const Folder folder;
      const Point along = 180 * heading(azimuth);
      const Point across = right_of(heading(azimuth));
      std::string rows;
      for (const auto& [offset, level] : {Point{-20.3, 12}, {19.7, 15}}) {
        const Point a = offset * across - along;
        const Point b = offset * across + along;
        rows += fmt::format("{},{},{},{},{},,50\n", a.x, a.y, b.x, b.y, level);
      }
      const Raster water = drained_plain(folder, rows);
      const Line exact{{{-70.3, 0}, {-20.3, 400 - 144}, {19.7, 400 - 225}, {69.7, 0}}};
      for (const double x : {-55, -30, -10, 0, 12, 30, 55})
        CHECK_CLOSE(400 - square(water.at(x * across)), exact.at(x), 0.02);
    }
  }

  void a_shallow_drain_beside_a_deep_one_gives_no_water() {
    const Sink deep{{0, -300}, {0, 300}, 0.1, 100, {{{0, 100}, {600, 100}}}};
    const Sink shallow{{20, -300}, {20, 300}, 0.1, 10, {{{0, 10}, {600, 10}}}};
    const Raster deficit = deficit_in_plan({deep, shallow}, {{}, 2});
    CHECK_CLOSE(deficit.at({20, 0}), 80, 0.01);
    CHECK_CLOSE(deficit.at({60, 0}), 40, 0.01);
  }

  void a_profile_has_the_ditchs_closed_form() {
    const Line deficit = deficit_in_section(
        {{{10, 0}, {10, 0}, 0.1, 40, {{{0, 80}}}}, {{30, 0}, {30, 0}, 0.1, 40, {{{0, 100}}}}});
    for (const auto& [x, exact] : {Point{-10, 40}, {20, 90}, {50, 50}})
      CHECK_CLOSE(deficit.at(x), exact, 0.002);
    // A row of wells draws less than a ditch, by the resistance of the flow that closes in on each.
    const double extra = 10 / (2 * std::numbers::pi) * std::log(10 / (2 * std::numbers::pi * 0.1));
    CHECK_CLOSE(deficit_in_section({{{}, {}, 0.1, 40, {{{0, 100}}}, 10}}).at(20),
                50 * 20 / (20 + extra), 0.002);
  }

  void seeded_drains_never_raise_the_water_or_lower_f() {
    std::mt19937 random(2);
    const Folder folder;
    std::string rows;
    double last = 0;
    for (int k = 0; k < 8; ++k) {
      const Point p{uniform(random, 0, 35), uniform(random, 45, 75)};
      rows += fmt::format("{},{},{},{},,{},0.1,{}\n", k, p.x, p.y,
                          k % 2 == 0 ? "," : fmt::format("{},{}", p.x + 8, p.y - 5),
                          uniform(random, 1.5, 6), uniform(random, 8, 25));
      const SlideResult result = result_of(drained_job(folder, rows));
      QVERIFY(result.fs("hovland") >= 0.999 * last);
      last = result.fs("hovland");
      const std::vector<Point> curve = result.repair.value_or(Repair()).drained;
      QCOMPARE(curve.size(), size_t{5});
      QVERIFY(
          std::is_sorted(curve.begin(), curve.end(), [](Point a, Point b) { return a.y < b.y; }));
      CHECK_CLOSE(curve.front().y, factor_in(result.before_factors, "hovland"), 1e-9);
      CHECK_CLOSE(curve.back().y, last, 1e-9);
    }
  }

  void clicks_sections_and_maps_gain_as_from_the_written_table() {
    const Folder folder;
    Job job = drained_job(folder, "T,5,60,40,60,,6,,25\n");
    job.out = folder / "out";
    const SlideResult drained = result_of(job);
    job.out.clear();
    Job told = job;
    told.drains.clear();
    const Job wet = told;
    told.water_depth.reset();
    told.water_table = folder / "out/water_table_drained.tif";
    CHECK_CLOSE(result_of(told).fs("hovland"), drained.fs("hovland"), 0.005);

    const auto section = [&](Job each) {
      each.ellipsoid.clear();
      each.methods = {"bishop"};
      each.line = write_features(
          folder / "line.geojson",
          {{R"({"type": "LineString", "coordinates": [[-20, 66], [60, 66]]})", "{}"}});
      each.circle = {30, 23, 20};
      return json_from("section", each).at("fs").at("bishop").get<double>();
    };
    CHECK_CLOSE(section(job), section(told), 0.003);
    QVERIFY(section(job) > 1.05 * section(wet));

    const auto least = [](Job each, bool as_map) {
      each.ellipsoid.clear();
      each.volume = {500, 1000};
      if (as_map) each.extent = {18, 58, 22, 62};
      if (as_map) return map_of(each).at("min_fs").get<double>();
      each.at = {20, 60};
      // On a plane the slide before the works may lie anywhere, so the least may be one beside it.
      const SlideResult found = result_of(each);
      const Repair repair = found.repair.value_or(Repair());
      return repair.beside ? repair.beside->fs : found.fs("hovland");
    };
    for (const bool as_map : {false, true}) {
      CHECK_CLOSE(least(job, as_map), least(told, as_map), 0.02);
      QVERIFY(least(job, as_map) > 1.05 * least(wet, as_map));
    }
  }

  void a_map_has_the_one_without_the_works_beside_it() {
    const Folder folder;
    Job job = drained_job(folder, "T,5,60,40,60,,6,,25\n");
    job.ellipsoid.clear();
    job.volume = {500, 1000};
    job.quality = "draft";
    job.extent = {16, 56, 24, 64};
    job.out = folder / "after";
    const Json after = map_of(job);
    job.drains.clear();
    job.out = folder / "before";
    const Json before = map_of(job);
    QVERIFY(!before.contains("fs_before"));
    CHECK_CLOSE(number_in(after.at("fs_before").at("hovland")), number_in(before.at("min_fs")),
                1e-6);
    QVERIFY(read_raster(folder / "after/fs_before.tif").values ==
            read_raster(folder / "before/fs_min.tif").values);
    QVERIFY(after.at("min_fs") > before.at("min_fs"));
  }

  void faults_name_the_drain() {
    const Folder folder;
    CHECK_SAYS(refusal_of(drained_job(folder, "W9,20,60,,,,,0.1,20\n")), "the drain 'W9'");
    CHECK_SAYS(refusal_of(drained_job(folder, "W9,20,60,,,,,0.1,20\n")), "it needs a level");
    CHECK_SAYS(refusal_of(drained_job(folder, "W9,90,60,,,,5,0.1,20\n")), "'W9' in the drains");
    CHECK_SAYS(refusal_of(drained_job(folder, "W9,9000,60,,,,5,0.1,20\n")), "'W9' in the drains");
    const auto said = [&](const std::string& rows) {
      return json_from("analyze", drained_job(folder, rows)).at("warnings").dump();
    };
    CHECK_SAYS(said("W9,20,60,,,,0.5,0.1,20\n"), "the drain 'W9' lies above the water table");
    CHECK_SAYS(said("W9,20,60,90,60,,5,,20\n"), "the drain 'W9' runs on where");
    CHECK_SAYS(said("W9,20,60,,,,5,,\n"), "have no influence");
    Job dry = drained_job(folder, "W9,20,60,,,,5,0.1,20\n");
    dry.water_depth.reset();
    CHECK_SAYS(refusal_of(dry), "--drains lowers a water table");
  }
};

SLIPMAP_SUITE(DrainsTest);

}  // namespace slipmap::test

#include "drains_test.moc"
