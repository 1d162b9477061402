#include "core/columns/mobility.h"
#include "core/search/point_search.h"
#include "core/slide/shape.h"
#include "tests/support/maps.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class LidarTest : public QObject {
  Q_OBJECT

  static Job oso(Point at) {
    Job job = soil_job(shared_data("oso/dem_metres.tif"));
    job.unit_weight = 19;
    job.cohesion = 20;
    job.friction = 30;
    job.methods = {"bishop"};
    job.at = {at.x, at.y};
    return job;
  }

 private slots:

  void init() {
    if (oso({}).dem.empty()) QSKIP("the Oso lidar is absent");
  }

  void a_click_is_no_higher_than_one_within_its_volumes() {
    for (const Point at : {Point{399874, 328718}, {399758, 328965}}) {
      Job job = oso(at);
      const double wide = result_of(job).fs("bishop");
      job.volume = {4e4, 6e5};
      CHECK_NEAR(std::max(1.0, wide / result_of(job).fs("bishop")), 1, 0.02);
    }
  }

  /// Only a few shapes reach it from the crater's wall, and those that pinch off are far weaker.
  void a_click_behind_a_crest_finds_the_wall_with_any_seed() {
    Job job = oso({562350, 5116870});
    job.dem = shared_data("sthelens/dem_post_10m.tif");
    if (job.dem.empty()) QSKIP("the St Helens DEM is absent");
    job.ru = 0.3;
    job.volume = {3e4, 3e6};
    Notes idle;
    const Inputs inputs(completed(job, analyze_settings(), idle), analyze_settings());
    const Point at{job.at[0], job.at[1]};
    const Frame frame = inputs.dem().frame_at(at);
    PointSearch search{frame.to_metres(at), limits_of(job)};
    const Site site = inputs.site(frame, Box::around(search.point, search_reach(search.limits)));
    std::vector<double> found;
    for (search.seed = 1; search.seed <= 8; ++search.seed)
      found.push_back(search_point({site.terrain, site.ground, "bishop", {}}, search).fs);
    std::sort(found.begin(), found.end());
    CHECK_CLOSE(found.back(), found.front(), 0.15);
  }

  void each_method_has_its_own_least() {
    Job job = oso({399738, 328568});
    job.unit_weight = 18;
    job.cohesion = 10;
    job.friction = 28;
    job.ru = 0.3;
    const double own = result_of(job).fs("bishop");
    job.methods = {"hovland", "bishop"};
    CHECK_CLOSE(result_of(job).governing_fs("bishop"), own, 0.02);
  }

  void a_click_on_the_flood_plain_is_one_body() {
    Job job = oso({399424, 328254});
    job.unit_weight = 18;
    job.cohesion = 10;
    job.friction = 28;
    job.methods.clear();
    std::shared_ptr<const Slide> slide;
    analyze(job, {}, {[&](auto found) { slide = std::move(found); }});
    QVERIFY(slide->result.ok());
    QCOMPARE(slide->result.factors.front().method, "spencer");
    QVERIFY(core_of(slide->mass).is_one_body());
  }

  void a_wide_range_of_spheres_finds_the_embankments_least() {
    Job job = soil_job(shared_data("scoops3d/examples/input/emb20DEM.asc"));
    if (job.dem.empty()) QSKIP("Scoops3D's examples are absent");
    job.unit_weight = 18.82;
    job.cohesion = 41.65;
    job.friction = 15;
    job.methods = {"bishop"};
    job.shape = "sphere";
    job.volume = {1e4, 1e5};
    CHECK_CLOSE(number_in(map_of(job).at("min_fs")), 1.599, 0.01);
  }
};

SLIPMAP_SUITE(LidarTest);

}  // namespace slipmap::test

#include "lidar_test.moc"
