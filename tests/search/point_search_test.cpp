#include "core/search/point_search.h"
#include "tests/support/scoops.h"
#include "tests/support/suite.h"
#include "tests/support/trials.h"

namespace slipmap::test {

class PointSearchTest : public QObject {
  Q_OBJECT

  static Job clicked(const Folder& folder, const Heights& heights) {
    Job job = soil_job(write_raster(folder / "dem.tif", heights, Box::around({}, 300), 3));
    job.at = {10, 20};
    job.volume = {2e3, 5e4};
    return job;
  }

 private slots:
  void st_helens_is_no_safer_than_scoops3d_finds() {
    Job job = st_helens_search();
    if (job.dem.empty()) QSKIP("the Scoops3D grids are absent");
    job.at = {563000, 5117400};
    const SlideResult sphere = result_of(job);
    CHECK_NEAR(sphere.fs("bishop"), 2.19, 0.035);
    job.shape = "ellipsoid";
    QVERIFY(result_of(job).fs("bishop") <= sphere.fs("bishop"));
    qInfo("%.4f %.4f", sphere.fs("bishop"), result_of(job).fs("bishop"));
  }

  void mostly_comes_within_a_hundredth_of_brute_force() {
    int high = 0;
    for (unsigned seed = 1; seed <= 8; ++seed) {
      const Terrain terrain =
          terrain_of(rough_slope(seed, 0.25 + 0.05 * seed, 1.5), Box::around({}, 600), 3);
      const Ground ground =
          seed % 4 == 0 ? layered_wet_ground() : uniform_ground(19, 4.0 * seed, 27);
      const SearchSite site{terrain, ground, seed % 2 == 0 ? "hovland" : "bishop", {}};
      PointSearch search{{5, 7}, {{2e3, 1e5}}};
      const double expected = brute_force(site, search.point, search.limits, 1'000'000);
      QVERIFY(std::isfinite(expected));
      double found = 0;
      for (search.seed = 1; search.seed <= 3; ++search.seed) {
        found = search_point(site, search).fs;
        high += found > 1.01 * expected ? 1 : 0;
      }
      --search.seed;
      search.limits.spheres = true;
      QVERIFY(found <= search_point(site, search).fs);
    }
    qInfo("%d of 24 are high", high);
    QVERIFY(high <= 2);
  }

  void the_result_keeps_to_its_limits_and_repeats() {
    const Folder folder;
    Job job = clicked(folder, rough_slope(2));
    std::shared_ptr<const Slide> slide;
    analyze(job, {}, {[&](auto found) { slide = std::move(found); }});
    QVERIFY(slide->mass.covers({10, 20}) && !slide->mass.has_wall());
    QVERIFY(slide->result.volume_m3 >= 2e3 && slide->result.volume_m3 <= 5e4);
    job.threads = 1;
    QCOMPARE(result_of(job).fs("hovland"), slide->result.fs("hovland"));
    job.pick = std::exchange(job.at, {});
    job.ellipsoid = numbers_of(slide->result.ellipsoid.value_or(Ellipsoid()));
    CHECK_CLOSE(result_of(job).fs("hovland"), slide->result.fs("hovland"), 1e-4);
  }

  void limits_that_could_change_the_verdict_are_named() {
    const Folder folder;
    Job job = clicked(folder, paper_slope);
    const auto just_met = [](Job own) {
      own.required_fs = 0.999 * result_of(own).fs("hovland");
      return result_of(own).warnings;
    };
    job.friction = 30;
    CHECK_SAYS(just_met(job), "the largest --volume");
    job.required_fs = 3;
    CHECK_OMITS(result_of(job).warnings, "a limit of the search");
    job = clicked(folder, paper_slope);
    job.cohesion = 0;
    const SlideResult skin = result_of(job);
    // It lies on the least depth, but a thinner skin would gain nothing.
    job.friction = 35;
    CHECK_OMITS(just_met(job), "the smallest --depth-ratio");
    CHECK_CLOSE(skin.fs("hovland"), std::tan(radians(20)) / std::tan(radians(30)), 0.005);
    job = clicked(folder, paper_slope);
    job.volume = {1e5, 1e9};
    job.friction = 35;
    CHECK_SAYS(just_met(job), "the edge of the DEM");
  }

  void rbsm_named_first_refines_the_surface_itself() {
    const Folder folder;
    Job job = clicked(folder, rough_slope(2));
    job.friction = 5;  // where the two methods differ most
    job.cohesion = 40;
    int lower = 0;
    for (const double x : {10, -40, 60}) {
      job.at[0] = x;
      job.methods = {"bishop", "rbsm-translation"};
      const double judged = result_of(job).fs("rbsm-translation");
      job.methods = {"rbsm-translation"};
      const double led = result_of(job).fs("rbsm-translation");
      QVERIFY(led <= judged);
      lower += led < judged ? 1 : 0;
    }
    QVERIFY(lower >= 1);
  }

  void a_hopeless_point_says_why() {
    const Folder folder;
    CHECK_SAYS(refusal_of(clicked(folder, [](Point /*p*/) { return 5.0; })), "flat");
    CHECK_SAYS(refusal_of(clicked(folder, [](Point p) { return length(p) < 40 ? kNaN : p.x; })),
               "nodata at the point (10.0, 20.0)");
    Job job = clicked(folder, paper_slope);
    job.volume = {1e10, 1e11};
    CHECK_SAYS(refusal_of(job), "try another --volume");
    job.at = {4000, 0};
    CHECK_SAYS(refusal_of(job), "outside the DEM");
  }
};

SLIPMAP_SUITE(PointSearchTest);

}  // namespace slipmap::test

#include "point_search_test.moc"
