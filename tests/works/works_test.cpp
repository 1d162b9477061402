#include <fmt/format.h>

#include "tests/support/suite.h"
#include "tests/support/works.h"

namespace slipmap::test {
namespace {

const std::vector<std::string> kSolidMethods{"hovland", "bishop", "janbu", "spencer", "rbsm"};

/// Tsukada's sphere, with a row of nine anchors across its middle.
Job anchored_job(const Folder& folder, const std::string& values = "20,400,30,active") {
  Job job = paper_job(folder);
  job.anchors = write_text(
      folder / "anchors.csv",
      "id,x,y,x_end,y_end,spacing,azimuth,inclination,force,length,kind\nA,16,52,16,68,2,90," +
          values);
  job.no_recheck = true;
  return job;
}

std::string pad_file(const Folder& folder, const Box& box, const std::string& properties) {
  return write_outlines(folder / "pads.geojson", {{box_ring(box), properties}});
}

}  // namespace

class WorksTest : public QObject {
  Q_OBJECT

 private slots:
  void the_reference_cases_pass_mirrored_too() {
    for (const double way : {1, -1}) {
      const Folder folder;
      for (const WorksCase& row : works_cases(folder, way)) {
        const double fs = json_from("section", row.job).at("fs").at(row.job.methods[0]);
        check_near(fs, row.expected, row.tolerance * row.expected, row.name.c_str(), __FILE__,
                   __LINE__);
      }
      for (const SolidCase& row : solid_works_cases())
        check_near(row.built({{}, {way, 0}, {0, 1}}).fs(row.method), row.expected,
                   row.tolerance * row.expected, row.name.c_str(), __FILE__, __LINE__);
    }
  }

  void the_closed_forms_hold() {
    const PileFactors piles = ito_matsui(2.5, 1, std::tan(radians(10)));
    CHECK_NEAR(piles.by_cohesion, 3.2298, 1e-4);
    CHECK_NEAR(piles.by_stress, 1.5695, 1e-4);
    CHECK_NEAR(ito_matsui(2.5, 1, 0).by_cohesion,
               2.5 * (3 * std::log(2.5 / 1.5) + std::tan(radians(22.5)) / 1.5) - 2, 1e-3);
    for (const auto& [stress, shear] : {Point{0, 11.44}, {25, 27.14}, {50, 39.86}, {100, 61.41}})
      CHECK_NEAR(HoekBrown::of(30000, 5, 2, 0).tangent(stress).at(stress), shear, 0.006);
  }

  void each_choice_of_effect_gives_its_formula_on_a_plane_by_every_method() {
    const Folder folder;
    Job job = soil_job("");
    job.profile = write_line(folder / "ground.csv", {{-10, 0}, {0, 0}, {5, 10}, {40, 10}});
    job.slip_line = write_line(folder / "slip.csv", {{0, 0}, {15, 10}});
    job.methods = {"fellenius", "janbu", "swedish", "spencer", "morgenstern-price"};
    job.no_recheck = true;
    const double dip = std::atan2(10, 15);
    const double weight = 18 * 50;
    const double friction = std::tan(radians(20));
    const double along = 100 * std::cos(dip + radians(15));
    const double across = 100 * std::sin(dip + radians(15)) * friction;
    const double resisting = 10 * std::hypot(15, 10) + weight * std::cos(dip) * friction;
    job.anchors =
        write_text(folder / "a.csv", "x,inclination,force,length,spacing\n2.5,15,200,20,2");
    for (const auto& [effect, parts] :
         {std::pair{"both", Point{1, 1}}, {"restraint", {1, 0}}, {"tightening", {0, 1}}}) {
      job.anchor_effect = effect;
      const Json json = json_from("section", job);
      for (const std::string& method : job.methods) {
        CHECK_CLOSE(json["fs"].at(method),
                    (resisting + parts.y * across) / (weight * std::sin(dip) - parts.x * along),
                    2e-3);
        CHECK_CLOSE(json["fs_before"].at(method), resisting / (weight * std::sin(dip)), 2e-3);
      }
    }
  }

  void a_members_force_is_the_least_of_its_limits() {
    Member nail{"n", Member::Type::nail, true, {}, 0, {1, 0}, 0, 10, 100, kNaN, 20, 30};
    const auto tie_at = [&](double within) {
      Ground ground;
      ground.works.members = std::make_shared<std::vector<Member>>(1, nail);
      const Tie tie = ties_of(ground, [&](Point p, double /*z*/) { return p.x < within; }).at(0);
      return fmt::format("{} {:.1f}", limit_name(tie.limit), tie.force);
    };
    QCOMPARE(tie_at(1), "plate 50.0");
    QCOMPARE(tie_at(4), "tendon 100.0");
    QCOMPARE(tie_at(8), "bond 40.0");
    QCOMPARE(tie_at(11), "inside 0.0");
    nail = {"a", Member::Type::anchor, false, {}, 0, {1, 0}, 0, 10, 100, 4};
    QCOMPARE(tie_at(5), "tendon 100.0");
    QCOMPARE(tie_at(9), "bond 25.0");
  }

  void a_row_on_a_cylinder_gives_the_2d_value() {
    const Folder folder;
    Job job = soil_job(write_raster(folder / "dem.tif", paper_slope, kPaperBox, 1));
    job.anchors = write_text(
        folder / "a.csv",
        "x,y,x_end,y_end,spacing,azimuth,inclination,force,length\n16,1,16,119,2,90,20,300,30");
    job.no_recheck = true;
    job.methods = {"bishop", "janbu", "spencer"};
    Job flat = job;
    flat.line =
        write_features(folder / "line.geojson",
                       {{R"({"type":"LineString","coordinates":[[-20,60.3],[60,60.3]]})", "{}"}});
    flat.circle = {30, 23.09, 20};
    const Json json = json_from("section", flat);
    job.slip_raster = write_raster(
        folder / "slip.tif",
        [](Point p) { return 23.09 - std::sqrt(std::max(0.0, 400 - square(p.x - 10))); },
        {0, 30, 32, 90}, 0.125);
    job.outlines = write_outlines(folder / "o.geojson", {{box_ring({2, 40, 30, 80})}});
    const SlideResult result = result_of(job);
    QCOMPARE(result.members.size(), 20U);
    for (const std::string& method : job.methods) {
      CHECK_CLOSE(result.fs(method), json["fs"].at(method).get<double>(), 0.005);
      QVERIFY(result.fs(method) > 1.1 * factor_in(result.before_factors, method));
    }
  }

  void anchors_help_by_every_method_unless_they_end_inside() {
    const Folder folder;
    for (const char* kind : {"active", "passive"}) {
      Job job = anchored_job(folder, std::string("20,400,30,") + kind);
      job.methods = kSolidMethods;
      const SlideResult held = result_of(job);
      const double gain = held.fs("spencer") / factor_in(held.before_factors, "spencer");
      QVERIFY(gain > 1.1);
      for (const std::string& method : kSolidMethods)
        CHECK_CLOSE(held.fs(method) / factor_in(held.before_factors, method), gain, 0.03);
    }
    const SlideResult idle = result_of(anchored_job(folder, "20,150,2,active"));
    QCOMPARE(idle.fs("hovland"), result_of(paper_job(folder)).fs("hovland"));
    QCOMPARE(idle.members.at(4).limit, "inside");
    QVERIFY(idle.warnings.has("members-idle"));
  }

  void the_needed_force_fed_forward_gives_the_target() {
    const Folder folder;
    for (const char* kind : {"active", "passive"}) {
      Job job = anchored_job(folder, std::string("20,10,30,") + kind);
      job.methods = {"hovland", "bishop", "spencer"};
      job.target_fs = 1.8;
      for (const Remedy& remedy : result_of(job).remedies) {
        Job fed = anchored_job(folder, fmt::format("20,{},30,{}", remedy.member_force_kn, kind));
        fed.methods = {remedy.method};
        CHECK_CLOSE(result_of(fed).fs(remedy.method), 1.8, 1e-3);
      }
    }
  }

  void a_search_finds_the_surface_that_passes_the_works() {
    const Folder folder;
    Job job = anchored_job(folder, "20,600,12,active");
    job.methods = {"bishop"};
    job.no_recheck = false;
    job.out = folder / "out";
    const SlideResult result = result_of(job);
    const Recheck worse = result.recheck.value_or(Recheck());
    QVERIFY(result.warnings.has("worse-surface") && worse.factor.fs < 0.8 * result.fs("bishop"));
    CHECK_SAYS(read_text(folder / "out/members.csv"), R"("A.5","anchor",600,"tendon")");
    job.out.clear();
    job.ellipsoid = numbers_of(worse.ellipsoid);
    job.no_recheck = true;
    CHECK_CLOSE(result_of(job).fs("bishop"), worse.factor.fs, 0.005);
  }

  void a_cut_gives_the_f_of_an_edited_dem() {
    const Folder folder;
    const Box pit{22, 40, 40, 80};
    const auto edited = [&](Point p) {
      return pit.contains(p) ? std::min(paper_slope(p), 12.0) : paper_slope(p);
    };
    Job job = paper_job(folder);
    job.methods = {"hovland", "spencer"};
    job.no_recheck = true;
    Job by_hand = job;
    by_hand.dem = write_raster(folder / "edited.tif", edited, kPaperBox, 1);
    Job by_design = job;
    by_design.design_dem = by_hand.dem;
    job.earthworks = pad_file(folder, pit, R"({"level": 12, "kind": "cut"})");
    for (const Job& cut : {job, by_design}) {
      const Json json = json_from("analyze", cut);
      for (const std::string& method : job.methods)
        CHECK_CLOSE(json["results"][0]["fs"].at(method), result_of(by_hand).fs(method), 1e-6);
      CHECK_CLOSE(json["earthworks"]["cut_m3"], 40 * 18 * (paper_slope({31, 0}) - 12), 1e-6);
    }
  }

  void fill_has_its_own_soil_and_the_strata_and_the_water_stay() {
    const Folder folder;
    const Box berm{-5, 30, 10, 90};
    Job job = paper_job(folder);
    job.no_recheck = true;
    Job by_hand = job;
    job.soil_table =
        write_text(folder / "a.csv", "unit_weight,cohesion,friction,bottom_depth\n17,4,28,1.5");
    job.water_depth = 1;
    job.earthworks = pad_file(
        folder, berm, R"({"thickness": 1, "unit_weight": 21, "cohesion": 0, "friction": 38})");
    by_hand.dem = write_raster(
        folder / "high.tif", [&](Point p) { return paper_slope(p) + berm.contains(p); }, kPaperBox,
        1);
    write_raster(
        folder / "low.tif", [](Point p) { return paper_slope(p) - 1.5; }, kPaperBox, 1);
    by_hand.water_table = write_raster(
        folder / "water.tif", [](Point p) { return paper_slope(p) - 1; }, kPaperBox, 1);
    by_hand.soil_table =
        write_text(folder / "b.csv", "unit_weight,cohesion,friction,bottom_elevation\n21,0,38," +
                                         job.dem + "\n17,4,28,low.tif");
    CHECK_CLOSE(result_of(job).fs("hovland"), result_of(by_hand).fs("hovland"), 1e-6);
  }

  void a_design_profile_gives_the_f_of_an_edited_one() {
    const Folder folder;
    Job job = fredlund_job(folder);
    Job by_hand = job;
    by_hand.profile = write_line(folder / "edited.csv",
                                 {{0, 60}, {30, 60}, {40, 55}, {70, 55}, {140, 20}, {180, 20}});
    job.design_profile = write_line(folder / "design.csv", {{30, 60}, {40, 55}, {70, 55}});
    const Json json = json_from("section", job);
    CHECK_CLOSE(json["fs"]["bishop"], json_from("section", by_hand)["fs"]["bishop"].get<double>(),
                1e-6);
    CHECK_CLOSE(json["fs_before"]["bishop"], 2.080, 0.005);
    CHECK_CLOSE(json["earthworks"]["cut_m3"], 150, 1e-9);
    QVERIFY(json["worse_surface"]["fs"] < json["fs"]["bishop"]);
  }

  void a_straight_power_curve_is_plain_friction_by_every_method() {
    const Folder folder;
    Job plain = paper_job(folder);
    plain.cohesion = 0;
    plain.friction = degrees(std::atan(0.7));
    plain.methods = kSolidMethods;
    Job curved = plain;
    curved.soil_table = write_text(folder / "s.csv", "unit_weight,power_a,power_b\n18,0.7,1");
    const SlideResult expected = result_of(plain);
    const SlideResult found = result_of(curved);
    for (const std::string& method : kSolidMethods)
      CHECK_CLOSE(found.fs(method), expected.fs(method), 1e-3);
  }

  void a_head_on_a_knoll_is_not_in_the_air() {
    const Folder folder;
    Job job = paper_job(folder);
    job.dem = write_raster(
        folder / "knoll.tif",
        [](Point p) {
          return p.x * std::tan(radians(30)) + (length(p - Point{16, 60}) < 0.9 ? 2 : 0);
        },
        {-10, 30, 50, 90}, 1);
    job.anchors =
        write_text(folder / "a.csv", "x,y,azimuth,inclination,force,length\n16,60,90,40,100,30");
    job.no_recheck = true;
    QCOMPARE(result_of(job).members.size(), size_t{1});
  }

  void faults_name_the_member() {
    const Folder folder;
    Job job = paper_job(folder);
    const auto refusal = [&](const std::string& row) {
      job.anchors =
          write_text(folder / "a.csv",
                     "id,x,y,z,x_end,y_end,spacing,azimuth,inclination,force,length\n" + row);
      return refusal_of(job);
    };
    CHECK_SAYS(refusal("K7,16,60,30,,,,90,20,100,20"), "'K7' in the anchors");
    CHECK_SAYS(refusal("K7,16,60,30,,,,90,20,100,20"), "its head is in the air");
    CHECK_SAYS(refusal("K7,16,60,,,,,270,5,100,20"), "must point into the slope");
    CHECK_SAYS(refusal("K7,16,50,,16,70,0,90,20,100,20"), "spacing is '0'");
    CHECK_SAYS(refusal("K7,90,60,,,,,90,20,100,20"), "off the DEM");
    job.anchors.clear();
    job.earthworks = pad_file(folder, {300, 0, 310, 10}, R"({"name": "Berm 2", "thickness": 1})");
    CHECK_SAYS(refusal_of(job), "'Berm 2' cannot be used: it lies off the DEM");
  }
};

SLIPMAP_SUITE(WorksTest);

}  // namespace slipmap::test

#include "works_test.moc"
