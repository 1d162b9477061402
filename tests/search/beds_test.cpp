#include <fmt/format.h>

#include "core/job/run.h"
#include "core/results/stored.h"
#include "tests/support/beds.h"
#include "tests/support/maps.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class BedsTest : public QObject {
  Q_OBJECT

  /// The click over the dipping seam, by a quick method.
  static BedClick dipping(const Folder& folder) {
    BedClick click = bed_clicks(folder)[1];
    click.job.methods = click.told.methods = {"bishop"};
    return click;
  }

  static void check_finds(const Job& job, const Job& told, const std::string& bed) {
    const SlideResult found = result_of(job);
    const std::string& method = job.methods[0];
    QCOMPARE(found.follows.name, bed);
    QVERIFY2(found.fs(method) < 1.03 * result_of(told).fs(method), bed.c_str());
    QVERIFY(found.fs(method) < factor_in(found.round_factors, method));
  }

  static Job outlined(const Folder& folder, Job job) {
    job.at = job.volume = {};
    job.outlines =
        write_outlines(folder / "outline.geojson", {{ellipse_ring({15, 0}, 19, 28, 270)}});
    return job;
  }

  static Job thin_mantle(const Folder& folder) {
    Job job =
        soil_job(write_raster(folder / "dem.tif", rough_slope(3, 0.5), Box::around({}, 400), 8));
    job.soil_table =
        write_text(folder / "soils.csv",
                   "cohesion,friction,unit_weight,bottom_depth\n8,26,18,4\n200,40,23,\n");
    job.unit_weight = job.cohesion = job.friction = std::nullopt;
    job.volume = {1e4, 2e5};
    return job;
  }

 private slots:
  void a_click_is_as_low_as_one_that_is_told_the_bed() {
    for (const double way : {1, -1}) {
      const Folder folder;
      for (const BedClick& click : bed_clicks(folder, way))
        check_finds(click.job, click.told, click.bed);
    }
  }

  /// Spencer has no F on some of the masses that Bishop likes best, and a much higher one on
  /// others.
  void spencer_leads_to_no_higher_an_f_than_it_has_on_bishops_mass() {
    const Folder folder;
    Job job = thin_mantle(folder);
    std::mt19937 random(1);
    for (int k = 0; k < 6; ++k) {
      job.at = {uniform(random, -80, 80), uniform(random, -80, 80)};
      job.methods = {"bishop", "spencer"};
      const double judged = result_of(job).fs("spencer");
      job.methods = {"spencer"};
      QVERIFY(!(result_of(job).fs("spencer") > 1.001 * judged));
    }
  }

  void a_bed_may_be_weak_in_any_way_and_however_thin() {
    const Folder folder;
    BedClick click = bed_clicks(folder)[0];
    click.job.methods = click.told.methods = {"bishop"};
    for (const char* seam : {"0,20,18.84,98.75,,,,,", "28.5,20,18.84,98.75,0.95,,,,",
                             "0,10,18.84,98.75,,,,,", "28.5,20,18.84,98.75,,0,0,0,10"}) {
      click.job.soil_table = click.told.soil_table = write_text(
          folder / "kinds.csv",
          fmt::format("name,cohesion,friction,unit_weight,bottom_elevation,ru,bedding_dip,bedding_"
                      "direction,bedding_cohesion,bedding_friction\n"
                      "Soil,28.5,20,18.84,98.77,,,,,\nSeam,{}\nBelow,28.5,20,18.84,,,,,,\n",
                      seam));
      check_finds(click.job, click.told, "Seam");
    }
  }

  void a_bed_that_pinches_out_carries_a_slide_as_far_as_it_goes() {
    const Folder folder;
    const BedClick click = dipping(folder);
    const SlideResult whole = result_of(click.job);
    write_along_bank(folder / "bottom.tif",
                     [](double x) { return x < 18 ? 96.97 + 0.28 * x : kNaN; });
    const SlideResult part = result_of(click.job);
    QCOMPARE(part.follows.name, std::string("Clay"));
    QVERIFY(part.fs("bishop") > 1.02 * whole.fs("bishop"));
    QVERIFY(part.fs("bishop") < 0.95 * factor_in(part.round_factors, "bishop"));
  }

  void the_round_surface_is_that_of_a_search_that_ignores_beds() {
    const Folder folder;
    Job job = dipping(folder).job;
    const SlideResult found = result_of(job);
    job.threads = 1;
    QCOMPARE(result_of(job).fs("bishop"), found.fs("bishop"));
    job.beds = "ignore";
    const SlideResult round = result_of(job);
    QVERIFY(!round.follows);
    CHECK_CLOSE(factor_in(found.round_factors, "bishop"), round.fs("bishop"), 1e-9);

    job.pick = std::exchange(job.at, {});
    job.ellipsoid = numbers_of(found.ellipsoid.value_or(Ellipsoid()));
    job.follow = "clay";
    CHECK_CLOSE(result_of(job).fs("bishop"), found.fs("bishop"), 0.002);
    job.follow = "Peat";
    CHECK_SAYS(refusal_of(job), "#2 Clay");
  }

  void a_slide_gets_no_doubt_for_lying_on_a_bed() {
    const Folder folder;
    Job job = bed_clicks(folder)[0].job;
    job.methods = {"spencer", "rbsm", "hovland"};
    job.out = folder / "out";
    const SlideResult found = result_of(job);
    QVERIFY(found.fs("rbsm") > 1.05 * found.fs("spencer"));
    QVERIFY(found.fs_weak_body < 1.02 * found.fs("spencer"));
    QVERIFY(found.warnings.has("body-strength"));
    QVERIFY(found.warnings.of(Severity::doubt).empty());
    const SlideResult stored = StoredResults(job.out).results().at(0);
    QCOMPARE(stored.follows.name, std::string("Clay"));
    QCOMPARE(stored.fs_weak_body, found.fs_weak_body);
  }

  void an_outline_takes_a_bed_unless_its_depth_is_known() {
    const Folder folder;
    Job job = outlined(folder, dipping(folder).job);
    const SlideResult unknown = result_of(job);
    QCOMPARE(unknown.follows.name, std::string("Clay"));
    QCOMPARE(unknown.depth_source, std::string("bed"));
    QVERIFY(unknown.outline_iou > 0.8);
    job.depth = "critical";
    CHECK_CLOSE(result_of(job).fs("bishop"), unknown.fs("bishop"), 0.01);
    job.depth = "4";
    const SlideResult known = result_of(job);
    QVERIFY(!known.follows && known.warnings.has("weaker-bed"));
    CHECK_CLOSE(known.max_depth_m, 4, 0.01);
    job.beds = "ignore";
    QVERIFY(!result_of(job).warnings.has("weaker-bed"));
  }

  void the_yield_coefficient_is_that_of_the_bed() {
    const Folder folder;
    Job job = dipping(folder).job;
    job.yield = true;
    const SlideResult found = result_of(job);
    job.yield = false;
    job.kh = found.yieldings.at(0).ky;
    CHECK_NEAR(result_of(job).fs("bishop"), 1, 0.02);
  }

  void a_bed_below_the_works_is_found_again() {
    const Folder folder;
    Job job = outlined(folder, dipping(folder).job);
    job.depth = "4";
    job.piles = write_text(folder / "piles.csv",
                           "x,y,x_end,y_end,spacing,force,length\n12,-20,12,20,4,100,4.5\n");
    const SlideResult found = result_of(job);
    QCOMPARE(found.recheck.value_or(Recheck()).follows.name, std::string("Clay"));
  }

  void a_map_follows_the_bed_and_says_where() {
    const Folder folder;
    Job job = dipping(folder).job;
    const double clicked = result_of(job).fs("bishop");
    job.at.clear();
    job.extent = {0, -10, 30, 10};
    job.out = folder / "map";
    const Json found = map_of(job);
    QCOMPARE(found.at("follows").get<std::string>(), std::string("Clay"));
    CHECK_CLOSE(read_raster(folder / "map/fs_min.tif").nearest({14, 0}), clicked, 0.05);
    QCOMPARE(read_raster(folder / "map/bed.tif").nearest({14, 0}), 2.0);
    QCOMPARE(mass_of_cell(job.out, {14, 0}).value_or(CellMass()).follows.number, 2);
    job.beds = "ignore";
    job.out = folder / "round";
    QVERIFY(map_of(job).at("min_fs") > 1.3 * clicked);
    QVERIFY(!std::filesystem::exists(folder / "round/bed.tif"));
  }

  /// Its masses have steep rims, which must not pass for walls.
  void a_map_of_a_thin_mantle_is_whole_and_near_its_clicks() {
    const Folder folder;
    Job job = thin_mantle(folder);
    job.extent = {-80, -80, 80, 80};
    const Json map = map_of(job);
    QCOMPARE(map.at("cells_with_fs"), map.at("cells"));
    CHECK_NEAR(number_in(map.at("check").at("median")), 0, 0.05);
  }

  void a_free_surface_is_no_safer_and_keeps_to_the_volumes() {
    const Folder folder;
    Job job =
        soil_job(write_raster(folder / "dem.tif", rough_slope(3, 0.5), Box::around({}, 200), 2));
    job.volume = {2e3, 2e4};
    job.methods = {"spencer"};
    int freed = 0;
    for (const Point at : {Point{0, 0}, {-50, 40}, {40, -50}, {60, 60}, {-60, -60}, {0, 90}}) {
      job.at = {at.x, at.y};
      job.shape = "ellipsoid";
      const double round = result_of(job).fs("spencer");
      job.shape = "free";
      const SlideResult found = result_of(job);
      QCOMPARE(found.is_free, !found.ellipsoid);
      QCOMPARE(found.is_free, found.fs("spencer") < round);
      CHECK_CLOSE(factor_in(found.round_factors, "spencer"), round, 1e-9);
      CHECK_NEAR(found.volume_m3, 1.1e4, 0.9e4);
      freed += found.is_free ? 1 : 0;
    }
    qInfo("%d of 6 deform", freed);
    QVERIFY(freed >= 1);
  }
};

SLIPMAP_SUITE(BedsTest);

}  // namespace slipmap::test

#include "beds_test.moc"
