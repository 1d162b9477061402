#include "core/columns/methods.h"
#include "core/settings/job_file.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class StudiesTest : public QObject {
  Q_OBJECT

  static Job wet_job(const Folder& folder) {
    Job job = paper_job(folder);
    job.methods = method_names();
    job.water_depth = 1;
    return job;
  }

  static void feed_forward(Job job) {
    const BackAnalysis back = result_of(job).back_analysis.value_or(BackAnalysis());
    QCOMPARE(back.values.size(), job.methods.size());
    job.back_analysis.clear();
    for (const auto& [method, value] : back.values) {
      find_setting(analyze_settings(), back.setting)
          ->parse(job, QString::number(value, 'g', 17).toStdString());
      job.methods = {method};
      CHECK_CLOSE(result_of(job).fs(method), back.fs, 1e-3);
    }
  }

 private slots:
  void back_analysed_strengths_give_the_stated_factor() {
    const Folder folder;
    Job job = wet_job(folder);
    job.back_fs = 0.98;
    job.back_analysis = "friction";
    feed_forward(job);
    job.back_analysis = "cohesion";
    job.cohesion.reset();
    feed_forward(job);
    CHECK_CLOSE(result_of(job).fs("hovland"), 0.98, 1e-4);

    job = wet_job(folder);
    job.soil_table =
        write_text(folder / "soils.csv", "unit_weight,cohesion,friction,bottom_depth\n17,3,30,2\n");
    job.back_analysis = "cohesion";
    job.back_fs = 1.1;
    feed_forward(job);
  }

  void the_strength_curve_is_hovlands_straight_line() {
    const Folder folder;
    Job job = paper_job(folder);
    job.back_analysis = "cohesion";
    const SlideResult result = result_of(job);
    const std::vector<Point> curve = result.back_analysis.value_or(BackAnalysis()).curve;
    QCOMPARE(curve.size(), size_t{7});
    const Point ends{curve.back().x, curve.front().y};
    for (const Point p : curve) CHECK_NEAR(p.x / ends.x + p.y / ends.y, 1, 1e-4);
    CHECK_CLOSE(std::tan(radians(20)) / ends.x + 10 / ends.y, result.fs("hovland"), 1e-4);
  }

  void a_factor_out_of_reach_is_explained() {
    const Folder folder;
    Job job = paper_job(folder);
    job.friction = 40;
    job.back_analysis = "cohesion";
    CHECK_SAYS(result_of(job).warnings,
               "no cohesion gives F = 1 by hovland: with none at all it is");
    job.cohesion.reset();
    CHECK_SAYS(refusal_of(job), "no cohesion gives");
  }

  void design_uses_the_strength_that_was_worked_back() {
    const Folder folder;
    Job job = paper_job(folder);
    job.target_fs = 1.2;
    job.back_analysis = "friction";
    const SlideResult designed = result_of(job);
    CHECK_SAYS(designed.warnings, "has worked back");
    job.back_analysis.clear();
    job.friction = designed.back_analysis.value_or(BackAnalysis()).values.at(0).second;
    QVERIFY(designed.remedies.at(0).force_kn > 0);
    CHECK_CLOSE(designed.remedies.at(0).force_kn, result_of(job).remedies.at(0).force_kn, 1e-6);
  }

  void remedies_reach_the_target() {
    const Folder folder;
    Job job = wet_job(folder);
    job.target_fs = 1.2;
    const SlideResult result = result_of(job);
    QCOMPARE(result.remedies.size(), job.methods.size());
    for (const Remedy& remedy : result.remedies) {
      Job mended = wet_job(folder);
      mended.methods = {remedy.method};
      mended.water_depth = 1 + remedy.water_lowering_m;
      CHECK_CLOSE(result_of(mended).fs(remedy.method), 1.2, 1e-3);
      mended.water_depth = 1;
      mended.residual_cohesion = 10 + remedy.force_kn / result.slip_area_m2;
      CHECK_CLOSE(result_of(mended).fs(remedy.method), 1.2, 1e-3);
    }
    // By Hovland's method the force is F·ΣT − ΣR, and ΣT shows in what one more kPa adds to F.
    job = paper_job(folder);
    job.target_fs = 1.5;
    job.ru = 0.2;
    const SlideResult hovland = result_of(job);
    job.cohesion = 11;
    const double driving =
        hovland.slip_area_m2 / (result_of(job).fs("hovland") - hovland.fs("hovland"));
    CHECK_CLOSE(hovland.remedies.at(0).force_kn, (1.5 - hovland.fs("hovland")) * driving, 1e-3);
    CHECK_SAYS(hovland.warnings, "draining alone cannot reach");
  }

  void sensitivity_matches_separate_runs() {
    const Folder folder;
    Job job = paper_job(folder);
    job.methods = {"bishop"};
    job.sensitivity = true;
    const std::vector<Sweep> sweeps = result_of(job).sensitivity;
    QCOMPARE(sweeps.size(), size_t{4});
    job.sensitivity = false;
    for (size_t k = 0; k < sweeps.size(); ++k) {
      const Point p = sweeps[k].points.at(2);
      Job changed = job;
      const std::array<Job::Number*, 4> members{&changed.ru, &changed.kh, &changed.cohesion,
                                                &changed.friction};
      const std::array<double, 4> values{p.x, p.x, 10 * p.x,
                                         degrees(std::atan(p.x * std::tan(radians(20))))};
      *members[k] = values[k];
      CHECK_CLOSE(result_of(changed).fs("bishop"), p.y, 1e-9);
    }
  }

  void probability_has_its_closed_forms() {
    const Folder folder;
    const auto below = [](double z) { return std::erfc(-z / std::sqrt(2)) / 2; };
    Job job = paper_job(folder);
    job.methods = {"bishop", "hovland"};
    job.samples = 200'000;
    job.cohesion = 0;
    job.friction = 33;
    job.friction_cov = 0.2;
    SlideResult result = result_of(job);
    const double variance = std::log1p(0.04);
    for (const auto& [method, found] : result.probabilities) {
      CHECK_NEAR(found.failure,
                 below((variance / 2 - std::log(result.fs(method))) / std::sqrt(variance)), 0.003);
      CHECK_CLOSE(found.sd_fs, 0.2 * result.fs(method), 0.01);
    }
    job.friction_cov.reset();
    job.methods = {"janbu"};
    job.ru = 0.1;
    job.ru_sd = 0.03;
    job.target_fs = 1;
    job.friction = 29;
    result = result_of(job);
    CHECK_NEAR(result.probabilities.at(0).second.failure,
               below((0.1 - result.remedies.at(0).ru) / 0.03), 0.003);
    QCOMPARE(result_of(job).probabilities.at(0).second.failure,
             result.probabilities.at(0).second.failure);
    job.seed = 2;
    QVERIFY(result_of(job).probabilities.at(0).second.failure !=
            result.probabilities.at(0).second.failure);
  }
};

SLIPMAP_SUITE(StudiesTest);

}  // namespace slipmap::test

#include "studies_test.moc"
