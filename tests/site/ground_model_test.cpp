#include "core/columns/methods.h"
#include "tests/support/scoops.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class GroundModelTest : public QObject {
  Q_OBJECT

  static constexpr const char* kHeader =
      "zone,name,unit_weight,saturated_unit_weight,cohesion,friction,bottom_depth,bottom_"
      "elevation\n";

  static Job every_method(const Folder& folder) {
    Job job = paper_job(folder);
    job.methods = method_names();
    return job;
  }

  static Job tabled(const Folder& folder, const std::string& rows) {
    Job job = every_method(folder);
    job.unit_weight = job.cohesion = job.friction = std::nullopt;
    job.soil_table = write_text(folder / "soils.csv", kHeader + rows);
    return job;
  }

  static std::string under(const Folder& folder, const std::string& name, const Heights& depth) {
    return write_raster(
        folder / name, [&](Point p) { return paper_slope(p) - depth(p); }, kPaperBox, 1);
  }

  static void compare(const SlideResult& found, const SlideResult& expected,
                      double tolerance = 1e-6) {
    CHECK_SAYS(found.status, "ok");
    QCOMPARE(found.factors.size(), expected.factors.size());
    for (const MethodFactor& factor : expected.factors)
      CHECK_CLOSE(found.fs(factor.method), factor.fs, tolerance);
  }

  /// 3 m thick, under a rectangle.
  static Job slab(const Folder& folder) {
    Job job = every_method(folder);
    job.ellipsoid.clear();
    job.slip_raster = under(folder, "slip.tif", [](Point /*p*/) { return 3; });
    job.outlines = write_outlines(folder / "outline.geojson", {{box_ring({0, 40, 40, 70})}});
    return job;
  }

  static void compare_with_infinite_slope(const Job& job, double weight, double pressure,
                                          Strength strength, double kh = 0) {
    const double cosine = std::sqrt(0.75);
    const double expected = strength.at(weight * cosine * (cosine - kh / 2) - pressure) /
                            (weight * cosine * (0.5 + kh * cosine));
    const SlideResult result = result_of(job);
    CHECK_SAYS(result.status, "ok");
    for (const std::string& method : job.methods) CHECK_CLOSE(result.fs(method), expected, 2e-4);
  }

 private slots:
  void scoops3d() {
    for (const ScoopsCase& row : kScoopsCases) {
      const Folder folder;
      const Job job = scoops_job(row, folder);
      if (job.dem.empty()) QSKIP("the Scoops3D grids are absent");
      const SlideResult result = result_of(job);
      CHECK_CLOSE(result.volume_m3, row.volume, 0.01);
      CHECK_CLOSE(result.fs("bishop"), row.scoops_bishop, 0.01);
      CHECK_CLOSE(result.fs("bishop"), row.bishop, 0.005);
      CHECK_CLOSE(result.fs("hovland-classic"), row.hovland_classic, 0.005);
    }
  }

  void splitting_a_stratum_changes_nothing() {
    const Folder folder;
    under(folder, "split.tif", [](Point p) { return 3 + (p.y - 60) / 3; });
    const auto wet = [&](const std::string& rows) {
      Job job = tabled(folder, rows);
      job.water_depth = 2;
      job.kh = 0.1;
      return result_of(job);
    };
    const SlideResult whole = wet(",a,18,20,10,20\n");
    compare(wet(",a,18,20,10,20,2.5\n,b,18,20,10,20\n"), whole);
    compare(wet(",a,18,20,10,20,,split.tif\n,b,18,20,10,20\n"), whole);
  }

  void a_drowned_slope_is_the_dry_one_with_buoyant_weight() {
    const Folder folder;
    Job dry = every_method(folder);
    dry.unit_weight = 20 - 9.81;
    const SlideResult expected = result_of(dry);
    Job drowned = every_method(folder);
    drowned.saturated_unit_weight = 20;
    drowned.water_level = 100;
    compare(result_of(drowned), expected);
    drowned.water_depth = 1;
    compare(result_of(drowned), expected);
    drowned.water_depth.reset();
    drowned.water_level = -50;
    compare(result_of(drowned), result_of(every_method(folder)));
  }

  void a_slab_obeys_the_infinite_slope_in_any_ground() {
    const Folder folder;
    const Strength soil = Strength::of(10, 20);
    compare_with_infinite_slope(slab(folder), 54, 0, soil);

    Job job = slab(folder);
    job.saturated_unit_weight = 20;
    job.water_depth = 1;
    compare_with_infinite_slope(job, 58, 2 * 9.81, soil);
    job.water_depth.reset();
    job.water_table = under(folder, "water.tif", [](Point /*p*/) { return 1; });
    job.kh_raster = write_raster(
        folder / "kh.tif", [](Point /*p*/) { return 0.1; }, kPaperBox, 5);
    compare_with_infinite_slope(job, 58, 2 * 9.81, soil, 0.1);

    job = slab(folder);
    job.surcharge =
        write_outlines(folder / "load.geojson", {{box_ring(kPaperBox), R"({"q": 15})"}});
    job.surcharge_field = "q";
    job.residual_cohesion = 2;
    job.residual_friction = 12;
    compare_with_infinite_slope(job, 69, 0, Strength::of(2, 12));

    job = slab(folder);
    job.base_depth = 2;
    job.seam_cohesion = 1;
    job.seam_friction = 15;
    compare_with_infinite_slope(job, 36, 0, Strength::of(1, 15));
  }

  void a_surface_along_a_boundary_takes_the_weaker_soil() {
    const Folder folder;
    Job job = slab(folder);
    job.unit_weight = job.cohesion = job.friction = std::nullopt;
    for (const char* rows : {",a,16,,30,35,1\n,b,19,,5,18,3\n,c,22,,90,40\n",
                             ",a,16,,30,35,1\n,b,19,,90,40,,slip.tif\n,c,22,,5,18\n"}) {
      job.soil_table = write_text(folder / "soils.csv", std::string(kHeader) + rows);
      compare_with_infinite_slope(job, 54, 0, Strength::of(5, 18));
    }
  }

  void a_small_surcharge_counts_in_full() {
    const Folder folder;
    Job job = slab(folder);
    job.surcharge = write_outlines(folder / "load.geojson", {{box_ring({10.1, 50.1, 10.3, 50.6})}});
    job.surcharge_load = 1e5;
    double load = 0;
    job.methods = {"hovland"};
    analyze(job, {}, {[&](const auto& slide) {
              for (const Column& column : slide->mass.columns)
                load += column.plan_area * column.profile.surcharge;
            }});
    CHECK_CLOSE(load, 1e4, 0.05);
  }

  void a_surcharge_can_drive_level_ground() {
    const Folder folder;
    Job job = soil_job(write_raster(
        folder / "flat.tif", [](Point /*p*/) { return 0.0; }, Box::around({}, 30), 1));
    job.ellipsoid = {0, 0, 4, 10, 10, 10, 0, 0};
    job.surcharge = write_outlines(folder / "load.geojson", {{box_ring({0, -20, 20, 20})}});
    job.surcharge_load = 200;
    CHECK_NEAR(result_of(job).azimuth_deg, 270, 0.1);
  }

  void a_firm_base_cuts_the_ellipsoid_off() {
    const Folder folder;
    Job job = paper_job(folder);
    job.base_depth = 3;
    const SlideResult by_depth = result_of(job);
    const auto cap = [](double height) {
      return std::numbers::pi * square(height) * (20 - height / 3);
    };
    CHECK_CLOSE(by_depth.volume_m3, cap(5.0035) - cap(5.0035 - 3 * std::sqrt(0.75)), 0.001);
    job.base_depth.reset();
    job.base_raster = under(folder, "base.tif", [](Point /*p*/) { return 3; });
    compare(result_of(job), by_depth);
    job.seam_cohesion = 0;
    CHECK_SAYS(refusal_of(job), "needs both");
    job.seam_friction = 10;
    QVERIFY(result_of(job).fs("hovland") < 0.8 * by_depth.fs("hovland"));
  }

  void zones_from_polygons_or_classes() {
    const Folder folder;
    Job job = slab(folder);
    job.unit_weight = job.cohesion = job.friction = std::nullopt;
    job.methods = {"hovland"};
    job.soil_table =
        write_text(folder / "soils.csv", std::string(kHeader) + "1,a,18,,4,20\n2.0,b,18,,16,20\n");
    job.zones =
        write_outlines(folder / "zones.geojson", {{box_ring({-30, 0, 70, 55}), R"({"ZONE": 1})"},
                                                  {box_ring({-30, 55, 70, 99}), R"({"ZONE": 2})"}});
    const double expected = result_of(slab(folder)).fs("hovland");
    CHECK_CLOSE(result_of(job).fs("hovland"), expected, 0.005);
    job.zones.clear();
    job.zone_raster = write_raster(
        folder / "zones.tif", [](Point p) { return p.y < 55 ? 1 : 2; }, kPaperBox, 5);
    CHECK_CLOSE(result_of(job).fs("hovland"), expected, 0.005);
  }

  void doubtful_ground_names_the_place_and_what_was_done() {
    const Folder folder;
    under(folder, "crossing.tif", [](Point p) { return 3 + (p.y - 60) / 3; });
    SlideResult result = result_of(
        tabled(folder, ",top,18,,10,20,2\n,clay,18,,10,20,,crossing.tif\n,rock,18,,10,20\n"));
    CHECK_SAYS(result.warnings, "strata cross: the bottom of 'clay' is up to");
    CHECK_SAYS(result.warnings, "'clay' is left out there");
    CHECK_OMITS(
        result_of(tabled(folder, ",clay,18,,10,20,,crossing.tif\n,rock,18,,10,20\n")).warnings,
        "cross");

    Job job = paper_job(folder);
    job.water_table = under(folder, "spring.tif", [](Point p) {
      return length(p - Point{15.5, 62.5}) - 2;
    });
    CHECK_SAYS(result_of(job).warnings, "m above the ground, at (15.");
    CHECK_SAYS(result_of(job).warnings, "as if artesian");

    job = tabled(folder, "1,a,18,,10,20\n");
    job.zone_raster = write_raster(
        folder / "zones.tif", [](Point p) { return p.y < 65 ? 1 : 7; }, kPaperBox, 5);
    CHECK_SAYS(refusal_of(job), "lacks the zone '7', found at (");
    job.unit_weight = 18;
    job.cohesion = 10;
    job.friction = 20;
    CHECK_SAYS(result_of(job).warnings, "the soil from outside the zones is used there");
  }

  void data_that_do_not_cover_the_mass_give_no_number() {
    const Folder folder;
    const std::string half = write_raster(
        folder / "half.tif", [](Point p) { return paper_slope(p) - 2; }, {-30, -10, 70, 62}, 1);
    Job job = paper_job(folder);
    job.water_table = half;
    CHECK_SAYS(refusal_of(job), "is not assumed dry");
    job = paper_job(folder);
    job.base_raster = half;
    CHECK_SAYS(refusal_of(job), "the firm base has no value at");
    CHECK_SAYS(refusal_of(tabled(folder, ",a,18,,10,20,,half.tif\n,b,18,,10,20\n")),
               "the bottom of the stratum 'a' has no value");
    CHECK_SAYS(refusal_of(tabled(folder, ",a,18,,10,20,4\n")), "goes below 'a'");
    CHECK_SAYS(refusal_of(tabled(folder, ",a,18,,10,20\n,b,18,,10,20\n")),
               "line 3: the stratum above it, 'a', needs a bottom");
    CHECK_SAYS(refusal_of(tabled(folder, ",a,18,,10,95\n")), "line 2: --friction is '95'");
  }
};

SLIPMAP_SUITE(GroundModelTest);

}  // namespace slipmap::test

#include "ground_model_test.moc"
