#include <fmt/format.h>

#include "core/report/verdict.h"
#include "core/slide/advice.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"
#include "tests/support/works.h"

namespace slipmap::test {
namespace {

/// A cut 40 m high, searched by Spencer.
Job cut_job(const Folder& folder) {
  Job job;
  job.profile = write_line(folder / "cut.csv", {{0, 270}, {40, 270}, {68, 230}, {120, 225}});
  job.unit_weight = 20;
  job.cohesion = 15;
  job.friction = 36;
  job.methods = {"spencer"};
  job.min_depth = 5;
  return job;
}

std::string anchor_rows(const Folder& folder, const std::vector<double>& xs, double force,
                        double length) {
  std::string table = "x,force,spacing,length,bond_length,inclination\n";
  for (const double x : xs) table += fmt::format("{},{},3,{},4,25\n", x, force, length);
  return write_text(folder / "rows.csv", table);
}

double verdict_in(const Json& json) { return json.at("verdict").at("fs"); }

/// Two banks 60 m apart, of which the lower one is the less safe.
Job two_banks(const Folder& folder) {
  Job job = soil_job("");
  job.profile =
      write_line(folder / "banks.csv", {{-20, 0}, {0, 0}, {10, 10}, {70, 10}, {84, 20}, {110, 20}});
  job.methods = {"bishop"};
  return job;
}

}  // namespace

class RepairTest : public QObject {
  Q_OBJECT

 private slots:
  void works_are_judged_with_the_strength_that_was_worked_back() {
    const Folder folder;
    Job job = paper_job(folder);
    job.methods = {"spencer", "hovland"};
    job.back_analysis = "friction";
    job.sensitivity = true;
    const SlideResult moving = result_of(job);
    CHECK_NEAR(verdict_of(moving).fs, 1, 1e-12);
    CHECK_SAYS(verdict_of(moving).text(), "The soil as given would have");
    CHECK_NEAR(Line{moving.sensitivity.at(2).points}.at(1), 1, 1e-3);

    job.anchors =
        write_text(folder / "a.csv", "x,y,azimuth,inclination,force,length\n16,60,90,20,300,30");
    job.no_recheck = true;
    const SlideResult held = result_of(job);
    for (const std::string& method : job.methods) {
      CHECK_NEAR(factor_in(held.before_factors, method), 1, 1e-3);
      Job told = job;
      told.back_analysis.clear();
      told.friction = held.back_analysis.value_or(BackAnalysis()).value_by(method);
      CHECK_CLOSE(held.fs(method), result_of(told).fs(method), 1e-6);
    }
  }

  void the_advised_force_holds_when_the_search_runs_again() {
    const Folder folder;
    Job job = cut_job(folder);
    const std::vector<double> xs{43, 48, 53, 58, 63, 67};
    job.anchors = anchor_rows(folder, xs, 200, 60);
    job.target_fs = 1.2;
    const double force =
        json_from("section", job).at("remedies").at("spencer").at("member_force_kn");
    job.target_fs.reset();
    job.anchors = anchor_rows(folder, xs, force, 60);
    CHECK_CLOSE(verdict_in(json_from("section", job)), 1.2, 0.02);
  }

  void members_that_are_too_short_get_a_length_that_holds() {
    const Folder folder;
    Job job = cut_job(folder);
    const std::vector<double> xs{43, 48, 53, 58, 63, 67};
    job.anchors = anchor_rows(folder, xs, 200, 7);
    job.target_fs = 1.2;
    const Json advised = json_from("section", job);
    const Json& remedy = advised.at("remedies").at("spencer");
    QVERIFY(remedy.at("member_force_kn").is_null());
    CHECK_SAYS(advised.at("warnings").dump(), "passes behind them");
    job.target_fs.reset();
    job.anchors = anchor_rows(folder, xs, remedy.at("longer").at("force_kn"),
                              remedy.at("longer").at("length_m"));
    CHECK_CLOSE(verdict_in(json_from("section", job)), 1.2, 0.02);
  }

  void a_mass_above_the_top_row_is_named() {
    const Folder folder;
    Job job = cut_job(folder);
    job.anchors = anchor_rows(folder, {50, 60}, 500, 60);
    job.target_fs = 1.5;
    const Json advised = json_from("section", job);
    CHECK_SAYS(advised.at("warnings").dump(), "holds none of their heads");
    CHECK_CLOSE(advised.at("remedies").at("spencer").at("escaping").at("fs").get<double>(), 1.16,
                0.01);
  }

  void a_click_holds_its_advice_on_water() {
    const Folder folder;
    Job job = soil_job(write_raster(folder / "dem.tif", rough_slope(4), {-150, -150, 150, 150}, 3));
    job.at = {0, 0};
    job.volume = {2e3, 2e4};
    job.water_depth = 1;
    const double target = 1.25 * result_of(job).fs("hovland");
    job.target_fs = target;
    job.water_depth = 1 + result_of(job).remedies.at(0).water_lowering_m;
    job.target_fs.reset();
    CHECK_CLOSE(result_of(job).fs("hovland"), target, 0.02);
  }

  void a_head_beside_the_line_sits_on_the_sections_ground() {
    const Folder folder;
    Job job = soil_job(write_raster(
        folder / "dem.tif", [](Point p) { return 10 * std::tanh(p.x / 10) + 0.7 * p.y; },
        {-50, -20, 50, 20}, 1));
    job.methods = {"bishop"};
    job.line =
        write_features(folder / "line.geojson",
                       {{R"({"type": "LineString", "coordinates": [[-45, 0], [45, 0]]})", "{}"}});
    const double bare = verdict_in(json_from("section", job));
    const auto held_by = [&](double y) {
      job.anchors = write_text(
          folder / "a.csv",
          fmt::format("x,y,azimuth,inclination,force,length,spacing\n0,{},90,25,2000,40,3", y));
      return json_from("section", job);
    };
    const Json above = held_by(2.5);
    QVERIFY(verdict_in(above) >= bare);
    CHECK_CLOSE(verdict_in(above), verdict_in(held_by(-2.5)), 1e-6);
  }

  void no_search_settles_under_the_edge_of_a_road() {
    const Folder folder;
    Job job = soil_job("");
    job.profile =
        write_line(folder / "bank.csv", {{-10, 0}, {0, 0}, {0.1, 0.02}, {20, 6}, {50, 6}});
    job.methods = {"bishop"};
    job.cohesion = 0.1;
    job.friction = 30;
    job.strip_load = {30, 45, 20};
    const Json found = json_from("section", job);
    QVERIFY(found.at("toe").at("x") < 20);
    CHECK_CLOSE(verdict_in(found), std::tan(radians(30)) / 0.3, 0.06);
  }

  void a_weak_slope_beside_the_works_is_a_finding_of_its_own() {
    const Folder folder;
    Job job = two_banks(folder);
    const double lower_bank = verdict_in(json_from("section", job));
    job.anchors = write_text(
        folder / "a.csv",
        "x,force,spacing,length,inclination\n73,60,2,30,20\n77,60,2,30,20\n81,60,2,30,20");
    const Json json = json_from("section", job);
    const Json& repair = json.at("repair");
    CHECK_CLOSE(repair.at("beside").at("fs").get<double>(), lower_bank, 0.005);
    QVERIFY(json.at("toe").at("x") > 60);
    QVERIFY(repair.at("slide").at("fs") > repair.at("slide").at("fs_before"));
    QVERIFY(verdict_in(json) > 1.1 * lower_bank);
    CHECK_SAYS(json.at("verdict").at("text").get<std::string>(),
               "A slope beside the works has only");
  }

  void a_new_worst_surface_has_its_own_f_before() {
    const Folder folder;
    Job job = cut_job(folder);
    job.anchors = anchor_rows(folder, {50, 60}, 3000, 60);
    const Json json = json_from("section", job);
    const Json& worst = json.at("repair").at("worst");
    QVERIFY(json.at("repair").at("slide").at("fs") > worst.at("fs"));
    job.anchors.clear();
    job.min_depth.reset();
    job.circle = {json.at("circle").at("x"), json.at("circle").at("z"), json.at("circle").at("r")};
    job.pick_x =
        (json.at("toe").at("x").get<double>() + json.at("crown").at("x").get<double>()) / 2;
    CHECK_CLOSE(worst.at("fs_before").get<double>(), verdict_in(json_from("section", job)), 1e-3);
  }

  void close_piles_get_no_more_than_a_wall() {
    const Folder folder;
    Job job = paper_job(folder);
    job.methods = {"spencer", "rbsm"};
    job.no_recheck = true;
    std::vector<double> totals;
    for (const double spacing : {1.25, 1.0, 0.8}) {
      job.piles = write_text(
          folder / "p.csv",
          fmt::format("x,y,x_end,y_end,spacing,diameter,length\n16,40,16,80,{},0.75,30", spacing));
      const SlideResult result = result_of(job);
      QVERIFY(result.fs("rbsm") > factor_in(result.before_factors, "rbsm"));
      totals.push_back(result.fs("spencer"));
    }
    CHECK_CLOSE(totals[2], totals[1], 0.02);
    job.piles = write_text(folder / "p.csv", "x,y,force,diameter,length\n16,60,9000,0.3,30");
    QVERIFY(result_of(job).warnings.has("pile-overloaded"));
  }

  void too_many_members_are_refused_before_any_is_placed() {
    const Folder folder;
    Job job = paper_job(folder);
    std::string table = "x,y,x_end,y_end,spacing,azimuth,inclination,force,length\n";
    for (int k = 0; k < 400; ++k) table += "16,40,16,80,0.001,90,20,100,30\n";
    job.anchors = write_text(folder / "a.csv", table);
    CHECK_SAYS(refusal_of(job), "the limit is 100 000");
  }

  void each_method_is_sized_on_its_own_worst_surface() {
    const auto suspect = [](double spencer, double hovland) {
      Suspect mass;
      mass.ground = [](const std::string& /*method*/) {
        Ground ground;
        ground.works.members = std::make_shared<std::vector<Member>>();
        return ground;
      };
      mass.response = [=](const std::string& method) -> Response {
        return [bare = method == "spencer" ? spencer : hovland](const Ground& ground) {
          return bare + ground.works.force.value_or(0) / 1000;
        };
      };
      return mass;
    };
    Notes notes;
    const AdviceRequest asked{{suspect(1, 1), suspect(1.1, 0.9)}, {"spencer", "hovland"}, 1.2};
    const std::vector<Remedy> remedies = advise(asked, notes, {});
    CHECK_NEAR(remedies.at(0).member_force_kn, 200, 0.1);
    CHECK_NEAR(remedies.at(1).member_force_kn, 300, 0.1);
  }

  void the_tutorials_repair_reaches_its_target() {
    const Folder folder;
    const auto run = [&](const std::string& more) {
      const Ran ran =
          shell(folder / "",
                "slipmap analyze '" + sample_data("valley/school/slide.toml") + "' --json " + more);
      return Json::parse(ran.out);
    };
    const Json moving = run("").at("results").at(0);
    QVERIFY(moving.at("borehole_misfit_m") < 0.1);
    CHECK_NEAR(verdict_in(moving), 1, 1e-9);
    const std::string drains = "--drains '" + sample_data("valley/school/drains.csv") + "'";
    std::string anchors = read_text(sample_data("valley/school/anchors.csv"));
    const Json first =
        run(drains + " --method spencer --anchors " + write_text(folder / "anchors.csv", anchors))
            .at("results")
            .at(0);
    QVERIFY(verdict_in(first) > 1.05 && verdict_in(first) < 1.2);
    const double force =
        std::ceil(first.at("remedies").at("spencer").at("member_force_kn").get<double>() / 10) * 10;
    for (size_t at = 0; (at = anchors.find(",300,")) != std::string::npos;)
      anchors.replace(at, 5, fmt::format(",{},", force));
    const Json last = run(drains + " --target-fs 1 --out out --anchors " +
                          write_text(folder / "anchors.csv", anchors));
    CHECK_CLOSE(verdict_in(last.at("results").at(0)), 1.2, 0.02);
    QVERIFY(verdict_in(last.at("results").at(0)) >= 1.2);
    const Json& totals = last.at("schedule").at("totals");
    QCOMPARE(totals.at(0).at("length_m").get<double>(), 50.0 * 32);
    CHECK_CLOSE(totals.at(1).at("length_m").get<double>(), 285, 1e-3);
    QCOMPARE(shell(folder / "", "slipmap report out --out repair.html").status, 0);
    for (const char* words : {"Schedule of the drains", "Schedule of the anchors and piles",
                              "that same slide", "only half of their lowering"})
      CHECK_SAYS(read_text(folder / "repair.html"), words);
  }
};

SLIPMAP_SUITE(RepairTest);

}  // namespace slipmap::test

#include "repair_test.moc"
