#include "tests/support/files.h"

#include "tests/support/suite.h"

namespace slipmap::test {

class AgreementTest : public QObject {
  Q_OBJECT

 private slots:

  void fitted_masses_can_move_and_their_methods_agree() {
    const Folder folder;
    Job job =
        soil_job(write_raster(folder / "dem.tif", rough_slope(4, 0.55), Box::around({}, 500), 2.5));
    std::mt19937 random(7);
    std::vector<Outline> outlines(12);
    for (Outline& outline : outlines) {
      const Point centre{uniform(random, -350, 350), uniform(random, -350, 350)};
      const double across = uniform(random, 30, 50);
      outline.ring = ellipse_ring(centre, uniform(random, 40, 80), across, 270);
    }
    job.outlines = write_outlines(folder / "slides.geojson", outlines);
    job.methods = {"bishop", "rbsm", "spencer"};
    job.friction = 32;
    const std::vector<SlideResult> results = analyze(job, {}).results;
    QCOMPARE(results.size(), outlines.size());
    for (const SlideResult& result : results) {
      CHECK_OMITS(result.warnings, "against the sliding direction");
      CHECK_CLOSE(result.fs("rbsm"), result.fs("spencer"), 0.05);
      CHECK_CLOSE(result.fs("bishop"), result.fs("spencer"), 0.07);
    }
  }

  void a_method_that_reads_high_is_doubted() {
    const Folder folder;
    Job job = paper_job(folder);
    job.friction = 0;
    job.cohesion = 30;
    job.methods = {"rbsm-translation", "rbsm"};
    const SlideResult result = result_of(job);
    CHECK_SAYS(result.warnings.of(Severity::doubt), "reads high");
    CHECK_CLOSE(result.believed.value_or(MethodFactor()).fs, 1.633, 0.02);
    job = paper_job(folder);
    job.methods = {"hovland", "rbsm", "spencer"};
    QVERIFY(!result_of(job).believed);
  }
};

SLIPMAP_SUITE(AgreementTest);

}  // namespace slipmap::test

#include "agreement_test.moc"
