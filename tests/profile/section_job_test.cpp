#include <fmt/format.h>

#include "core/results/stored.h"
#include "core/settings/job_file.h"
#include "core/settings/section_settings.h"
#include "core/slide/central_cut.h"
#include "tests/support/program.h"
#include "tests/support/sections.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class SectionJobTest : public QObject {
  Q_OBJECT

  static double fs_of(const Job& job, const char* method = "bishop") {
    return json_from("section", job).at("fs").at(method);
  }

  static std::string write_map_line(const std::string& path, const Ring& points,
                                    const std::string& crs = kPlaneCrs) {
    return write_features(
        path,
        {{R"({"type": "LineString", "coordinates": )" + coordinates_json(points) + "}", "{}"}},
        crs);
  }

 private slots:
  void what_cannot_be_answered_says_why_and_gives_no_number() {
    const Folder folder;
    const Job good = fredlund_job(folder);
    const auto refusal = [&](const std::function<void(Job&)>& change) {
      Job job = good;
      change(job);
      return refusal_by("section", job);
    };
    CHECK_SAYS(refusal([](Job& job) {
                 job.circle = {120, 90, 30};
               }),
               "the circle misses the ground");
    CHECK_SAYS(refusal([](Job& job) {
                 job.circle = {100, -50, 20};
               }),
               "the circle misses the ground");
    CHECK_SAYS(refusal([](Job& job) {
                 job.circle = {900, 90, 80};
               }),
               "the circle misses the ground");
    CHECK_SAYS(refusal([](Job& job) {
                 job.circle = {120, 90, 110};
               }),
               "where the profile ends, at x = 180");
    CHECK_SAYS(refusal([](Job& job) { job.circle[2] = 0; }), "radius of 0");
    CHECK_SAYS(refusal([](Job& job) { job.crack_depth = 50; }), "nowhere as deep as the crack");
    CHECK_SAYS(refusal([](Job& job) { job.water_table = "water.tif"; }),
               "--water-table lies on the map");
    CHECK_SAYS(refusal([](Job& job) { job.profile.clear(); }), "give the section");
    CHECK_SAYS(
        refusal([&](Job& job) {
          job.profile = write_line(folder / "back.csv", {{0, 60}, {60, 60}, {55, 40}, {180, 20}});
        }),
        "line 4: it doubles back");
    CHECK_SAYS(refusal([&](Job& job) {
                 job.water_line = write_line(folder / "short.csv", {{0, 40}, {100, 25}});
               }),
               "the water table has no value at x = 100");
    CHECK_SAYS(refusal([&](Job& job) {
                 job.circle.clear();
                 job.profile = write_line(folder / "flat.csv", {{0, 5}, {50, 5}});
               }),
               "no circle has a safety factor");

    // Imai's steep arc in clay has no Spencer's solution without a crack.
    write_line(folder / "imai.csv", {{-20, 0}, {0, 0}, {6.5283, 14}, {30, 14}});
    const std::string line =
        "slipmap section --profile imai.csv --circle=-4.072,18.507,18.95 --unit-weight 16 "
        "--cohesion 30 --friction 15 --json --method ";
    const Ran alone = shell(folder / "", line + "spencer --out out");
    QCOMPARE(alone.status, 2);
    CHECK_SAYS(alone.err, "does not converge");
    QVERIFY(!Json::parse(alone.out).contains("fs") && !std::filesystem::exists(folder / "out"));
    const Json both = Json::parse(shell(folder / "", line + "spencer,bishop").out);
    QCOMPARE(both.at("fs").size(), size_t{1});
    CHECK_SAYS(both.at("warnings").dump(), "spencer has no result");
  }

  void a_line_on_a_dem_has_the_ground_of_3d() {
    // The slope runs toward azimuth 60, with strata by zone, a water table and a loaded area.
    const Folder folder;
    const Point way = heading(60);
    const Line surface = fredlund_section().surface();
    const auto along = [&](const std::function<double(double)>& value, const char* name) {
      return write_raster(
          folder / name, [&](Point p) { return value(dot(p, way)); }, {-10, -10, 170, 100}, 0.5);
    };
    const auto band = [&](double from, double to) {
      const Point side = 300 * right_of(way);
      return Ring{from * way - side, to * way - side, to * way + side, from * way + side,
                  from * way - side};
    };
    Job mapped;
    mapped.dem = along([&](double x) { return surface.at(std::clamp(x, 0.0, 180.0)); }, "dem.tif");
    mapped.line = write_map_line(folder / "line.geojson", {{0, 0}, 180 * way});
    mapped.water_table = along([](double x) { return 40 - x / 7; }, "water.tif");
    mapped.surcharge = write_outlines(folder / "load.geojson", {{band(48, 57)}});
    mapped.surcharge_load = 300;
    mapped.zones =
        write_outlines(folder / "zones.geojson", {{band(-50, 101.3), R"({"zone": "upper"})"}});
    mapped.soil_table = write_text(
        folder / "zoned.csv", "zone,unit_weight,cohesion,friction\nupper,20,60,30\n,20,90,15\n");
    mapped.circle = {120, 90, 80};
    mapped.kh = 0.1;

    // The same as a profile: a boundary that drops at the zone's edge.
    Job plain;
    plain.profile = write_line(folder / "profile.csv", surface.points);
    plain.water_line = write_line(folder / "water.csv", {{0, 40}, {180, 40 - 180 / 7.0}});
    plain.strip_load = {48, 57, 300};
    write_line(folder / "edge.csv", {{0, -50}, {101.3, -50}, {101.3, 99}, {180, 99}});
    plain.soil_table = write_text(
        folder / "soils.csv",
        "unit_weight,cohesion,friction,bottom_elevation\n20,60,30,edge.csv\n20,90,15,\n");
    plain.circle = mapped.circle;
    plain.kh = 0.1;
    for (const char* method : {"bishop", "spencer"})
      CHECK_CLOSE(fs_of(mapped, method), fs_of(plain, method), 1e-3);
    mapped.circle = plain.circle = {};
    const double least = fs_of(plain);
    CHECK_CLOSE(fs_of(mapped), least, 3e-3);
    mapped.line = convert(write_map_line(folder / "back.geojson", {180 * way, {0, 0}}),
                          folder / "degrees.gpkg", "-t_srs EPSG:4326");
    CHECK_CLOSE(fs_of(mapped), least, 3e-3);

    mapped.line = write_map_line(folder / "long.geojson", {-40 * way, 220 * way});
    CHECK_CLOSE(fs_of(mapped), least, 3e-3);
    CHECK_SAYS(json_from("section", mapped).at("warnings").dump(), "leaves the DEM, so only");
    mapped.line = write_map_line(folder / "beside.geojson", {{0, 150}, {100, 150}});
    CHECK_SAYS(refusal_by("section", mapped), "lies outside the DEM");
    mapped.line = write_map_line(folder / "far.geojson", {{0, 0}, {4e6, 0}});
    CHECK_SAYS(refusal_by("section", mapped), "far outside the DEM");
    mapped.line = write_map_line(folder / "hook.geojson", {{0, 0}, {100, 0}, {50, 10}});
    CHECK_SAYS(refusal_by("section", mapped), "doubles back");
    mapped.line = mapped.surcharge;
    CHECK_SAYS(refusal_by("section", mapped), "not one unbroken line");
  }

  void a_line_that_crops_out_follows_the_ground_and_a_seam_may_dip() {
    const Folder folder;
    Job job = fredlund_job(folder);
    job.water_line = write_line(folder / "whole.csv", {{0, 40}, {140, 20}, {180, 20}});
    const double whole = fs_of(job);
    job.water_line = write_line(folder / "short.csv", {{140, 20}, {0, 40}});
    CHECK_CLOSE(fs_of(job), whole, 1e-9);

    job.seam_cohesion = 0;
    job.seam_friction = 10;
    job.base = 15;
    const double level = fs_of(job, "spencer");
    QVERIFY(level < 0.8 * whole);
    job.base.reset();
    job.base_line = write_line(folder / "base.csv", {{0, 15}, {180, 15}});
    CHECK_CLOSE(fs_of(job, "spencer"), level, 1e-9);
    job.base_line = write_line(folder / "dipping.csv", {{0, 24}, {180, 11}});
    QVERIFY(fs_of(job, "spencer") < level);
  }

  void strip_loads_add_up_however_they_are_given() {
    const Folder folder;
    Job job = fredlund_job(folder);
    job.strip_loads = write_text(folder / "loads.csv", "from,to,pressure\n48,52,900\n58,54,700\n");
    const double tabled = fs_of(job);
    QVERIFY(tabled < 2);
    const Ran ran = shell(folder / "",
                          "slipmap section --profile fredlund.csv --circle 120,90,80 --unit-weight "
                          "120 --cohesion 600 "
                          "--friction 20 --strip-load 48,52,900 --strip-load 54,58,700 --json");
    CHECK_CLOSE(Json::parse(ran.out)["fs"]["bishop"], tabled, 1e-12);
  }

  void a_searched_circle_and_its_job_file_repeat_the_result() {
    const Folder folder;
    Job job = read_job_file(sample_data("section/layered.toml"), section_settings());
    job.out = folder / "out";
    const Json found = json_from("section", job);
    QCOMPARE(json_from("section", read_job_file(folder / "out/job.toml", section_settings()))
                 .at("fs")
                 .dump(),
             found.at("fs").dump());
    CHECK_SAYS(read_text(folder / "out/plot_section.svg"), "Upper clay");
    const StoredResults stored(job.out);
    QCOMPARE(draw(stored.digest().plots.at(0).figure, 760, 520).svg,
             read_text(folder / "out/plot_section.svg"));
    CHECK_SAYS(refusal_by("section", job), "already holds results");
    job.out.clear();
    job.circle = {found["circle"]["x"], found["circle"]["z"], found["circle"]["r"]};
    CHECK_CLOSE(fs_of(job), found["fs"]["bishop"].get<double>(), 1e-6);
  }

  void the_central_section_of_a_sphere_is_its_circle() {
    const Folder folder;
    Job job = paper_job(folder);
    job.ellipsoid = {12, 60, 30.02, 24, 25, 24, 270, 30};
    job.methods = {"hovland", "bishop", "janbu", "rbsm-translation", "rbsm"};
    job.out = folder / "out";
    const SlideResult result = result_of(job);
    CHECK_CLOSE(result.section_fs("hovland"), 1.175, 1e-3);
    CHECK_NEAR(result.effect("hovland"), 1.14, 0.005);
    const Section plane({{{-30, paper_slope({-30, 0})}, {70, paper_slope({70, 0})}}},
                        paper_ground());
    Job central;
    central.analysis = job.out;
    central.methods = {"bishop", "janbu", "rbsm-translation"};
    CHECK_CLOSE(result.section_fs("rbsm"), section_fs("spencer", plane, {Circle{12, 30.02, 24}}),
                0.01);
    for (const std::string& method : central.methods) {
      CHECK_CLOSE(result.section_fs(method), section_fs(method, plane, {Circle{12, 30.02, 24}}),
                  1e-3);
      CHECK_CLOSE(fs_of(central, method.c_str()), result.section_fs(method), 1e-3);
    }
    central.kh = 0.1;
    CHECK_SAYS(refusal_by("section", central), "--kh cannot be used with --analysis");
  }

  void a_central_section_keeps_its_seam_on_rough_ground() {
    const Folder folder;
    Job job = soil_job(write_raster(folder / "dem.tif", rough_slope(2), {-150, -150, 150, 150}, 3));
    job.ellipsoid = {-20, 0, rough_slope(2)({0, 0}) + 45, 62, 70, 62, 270, 25};
    job.base_depth = 7;
    job.seam_cohesion = 2;
    job.seam_friction = 14;
    job.methods = {"janbu"};
    std::shared_ptr<const Slide> slide;
    analyze(job, {}, {[&](auto finished) { slide = std::move(finished); }});
    const CentralCut cut = central_cut(*slide);
    job.line =
        write_map_line(folder / "line.geojson", cut.transect.between(0, cut.transect.length()));
    job.slip_line = write_line(folder / "slip.csv", portable_slip_line(cut).points);
    CHECK_CLOSE(fs_of(job, "janbu"), slide->result.section_fs("janbu"), 0.01);
    CHECK_OMITS(json_from("section", job).at("warnings").dump(), "wall");
  }

  void the_3d_effect_fades_with_width_and_each_sweep_holds_the_rest() {
    const auto steps_of = [](const char* name) {
      Job job = read_job_file(sample_data(fmt::format("effect/{}.toml", name)), effect_settings());
      job.steps = 3;
      return json_from("effect", job).at("steps");
    };
    const Json wide = steps_of("width_lh174");
    CHECK_CLOSE(wide[0]["fs"]["hovland"], 1.5286, 0.005);
    for (const char* method : {"hovland", "rbsm"}) {
      QVERIFY(wide[0]["effect_3d"][method] > wide[1]["effect_3d"][method] &&
              wide[2]["effect_3d"][method] > 1.0);
      CHECK_CLOSE(wide[2]["fs_2d"][method], wide[0]["fs_2d"][method].get<double>(), 1e-3);
    }
    CHECK_CLOSE(wide[1]["w_over_l"], 55.0 / 24, 0.005);
    for (const Json& step : steps_of("depth")) {
      CHECK_CLOSE(step["length_m"], 26.54, 0.002);
      CHECK_CLOSE(step["max_depth_m"], step["value"].get<double>(), 0.002);
    }
    for (const Json& step : steps_of("length")) {
      CHECK_CLOSE(step["length_m"], step["value"].get<double>(), 0.002);
      CHECK_CLOSE(step["max_depth_m"], 4.621, 0.002);
    }
    const Json radii = steps_of("radius_b20");
    QVERIFY(radii[1]["fs"]["hovland"] < radii[0]["fs"]["hovland"] &&
            radii[1]["ellipsoid"]["z"] == 27.14);
  }
};

SLIPMAP_SUITE(SectionJobTest);

}  // namespace slipmap::test

#include "section_job_test.moc"
