#include "core/settings/job_file.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class AnalyzeTest : public QObject {
  Q_OBJECT

  static Job outline_job(const Folder& folder, const std::vector<Outline>& outlines,
                         const Heights& heights = paper_slope) {
    Job job = soil_job(write_raster(folder / "dem.tif", heights, kPaperBox, 1));
    job.outlines = write_outlines(folder / "outlines.geojson", outlines);
    return job;
  }
  static Ring oval(double y = 60) { return ellipse_ring({20, y}, 14, 10, 90); }

 private slots:
  void depth_comes_from_the_field_then_the_flag_then_the_volume_law() {
    const Folder folder;
    Job job = outline_job(folder, {{oval(30), R"({"d": 4})"}, {oval(90), R"({"d": null})"}});
    job.depth_field = "D";
    Analysis analysis = analyze(job);
    CHECK_CLOSE(analysis.results[0].max_depth_m, 4, 1e-3);
    QCOMPARE(analysis.results[0].depth_source, std::string("field"));
    CHECK_CLOSE(analysis.results[1].volume_m3,
                0.146 * std::pow(moments(polygon_of(oval())).area, 1.45), 1e-3);
    QCOMPARE(analysis.results[1].depth_source, std::string("volume-law"));
    CHECK_SAYS(analysis.results[1].warnings, "threefold");
    job.depth = "3";
    analysis = analyze(job);
    CHECK_CLOSE(analysis.results[1].max_depth_m, 3, 1e-3);
    QVERIFY(analysis.results[1].outline_iou > 0.98);
  }

  void a_bad_outline_costs_only_its_own_row() {
    const Folder folder;
    Job job = outline_job(
        folder,
        {{oval(900)}, {oval(), R"({"d": "deep"})"}, {oval(), R"({"d": "4"})"}, {oval(128)}});
    job.depth_field = "d";
    job.out = folder / "out";
    const Analysis analysis = analyze(job);
    CHECK_SAYS(analysis.results[0].status, "outside the DEM");
    CHECK_SAYS(analysis.results[1].status, "holds 'deep'");
    QVERIFY(analysis.results[2].ok());
    CHECK_SAYS(analysis.results[3].status, "% lies outside the edge of the DEM");
    QVERIFY(analysis.results[3].factors.empty());
    QVERIFY(outcome_of(analysis).failure.empty());
    QVERIFY(std::filesystem::exists(folder / "out/result.json"));
  }

  void each_cause_is_named_and_leaves_nothing() {
    const Folder folder;
    const auto refusal = [&](Job job) {
      job.out = folder / "new/out";
      const std::string reason = refusal_of(job);
      return std::filesystem::exists(folder / "new") ? "output was left" : reason;
    };
    Job job = outline_job(folder, {{oval()}});
    job.dem = folder / "absent.tif";
    CHECK_SAYS(refusal(job), "absent.tif' does not exist");
    CHECK_SAYS(refusal(outline_job(folder, {{oval(-400)}})), "outside the DEM");
    CHECK_SAYS(refusal(outline_job(folder, {{oval()}},
                                   [](Point p) {
                                     return length(p - Point{21, 61}) < 2 ? kNaN : paper_slope(p);
                                   })),
               "nodata");
    CHECK_SAYS(refusal(outline_job(folder, {{oval()}}, [](Point /*p*/) { return 100.0; })), "flat");
    job = outline_job(folder, {{oval()}});
    job.cohesion = -1;
    CHECK_SAYS(refusal(job), "--cohesion is '-1'");
    job.cohesion.reset();
    CHECK_SAYS(refusal(job), "--cohesion is missing");
    job = paper_job(folder);
    job.ellipsoid[4] = 0;
    CHECK_SAYS(refusal(job), "semi-axis of 0");
  }

  void doubtful_results_carry_warnings() {
    const Folder folder;
    Job job = paper_job(folder);
    job.methods = {"rbsm"};
    QVERIFY(result_of(job).warnings.empty());
    job.friction = 0;
    job.methods = {"rbsm-translation"};
    CHECK_SAYS(result_of(job).warnings, "reads high on this mass");
    job.methods = {"rbsm"};
    job.methods = {"hovland"};
    job.ellipsoid = {20, 60, 17.32, 13.5, 20, 13.5, 270, 30};
    CHECK_SAYS(result_of(job).warnings, "vertical wall");
    const Ring hook{{0, 30},  {40, 30}, {40, 90}, {0, 90}, {0, 84},
                    {34, 84}, {34, 36}, {0, 36},  {0, 30}};
    job = outline_job(folder, {{hook}});
    job.depth = "3";
    CHECK_SAYS(result_of(job).warnings, "fits the outline poorly");
  }

  void the_thread_count_changes_nothing() {
    const Folder folder;
    Job job = read_job_file(sample_data("valley/slides.toml"), analyze_settings());
    job.methods = {"hovland"};
    for (const int threads : {1, 2}) {
      job.threads = threads;
      job.out = folder / std::to_string(threads);
      analyze(job);
    }
    for (const char* name : {"/result.json", "/depth.tif", "/fs_local_hovland.tif"}) {
      QVERIFY(read_text(folder / "1" + name) == read_text(folder / "2" + name));
    }
  }

  void st_helens() {
    Job job = soil_job(shared_data("sthelens/dem_pre_30m.tif"));
    if (job.dem.empty()) QSKIP("the St Helens data are absent");
    job.outlines = shared_data("sthelens/outline.geojson");
    job.depth = "1032";
    job.unit_weight = 24;
    job.cohesion = 1000;
    job.friction = 40;
    const SlideResult result = result_of(job);
    QVERIFY(result.outline_iou >= 0.88);
    CHECK_CLOSE(result.volume_m3, 2.67e9, 0.15);
    CHECK_NEAR(std::remainder(result.azimuth_deg, 360), 0, 15);
  }

  void oso() {
    Job job = soil_job(shared_data("oso/dem_metres.tif"));
    if (job.dem.empty()) QSKIP("the Oso data are absent");
    job.outlines = shared_data("oso/outline.geojson");
    const SlideResult result = result_of(job);
    QVERIFY(result.outline_iou >= 0.83);
    CHECK_NEAR(result.azimuth_deg, 135, 22.5);
  }
};

SLIPMAP_SUITE(AnalyzeTest);

}  // namespace slipmap::test

#include "analyze_test.moc"
