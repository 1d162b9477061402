#include "core/region/spot_check.h"
#include "tests/support/maps.h"
#include "tests/support/search_survey.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class SurveyTest : public QObject {
  Q_OBJECT

  /// A round hill that the DEM's edge cuts short.
  static Job round_hill(const Folder& folder) {
    const auto hill = [](Point p) { return 120 * std::exp(-dot(p, p) / 45'000); };
    Job job = soil_job(write_raster(folder / "hill.tif", hill, {-400, -400, 200, 400}, 10));
    job.methods = {"bishop"};
    job.shape = "sphere";
    job.volume = {2e4, 4e5};
    return job;
  }

 private slots:
  /// It holds them to the tail that docs/maps.md gives.
  void clicks_and_a_map_agree_on_generated_ground() {
    const Folder folder;
    SurveySite site = survey_sites(folder).back();
    site.job.extent = {660, 660, 1260, 1260};
    std::vector<double> excesses;
    // The 90th percentile of a dozen points would be that of one, and differ by compiler.
    const std::vector<SurveyPoint> points = survey(site, 40, 0, {"normal"}, 12);
    for (size_t k = 0; k < 12; ++k) CHECK_NEAR(points[k].miss(), 0, 0.05);
    for (const SurveyPoint& point : points) {
      if (point.click < 2.5) excesses.push_back(point.maps[0] / point.click - 1);
    }
    const MapError error = MapError::of(excesses);
    QVERIFY(error.cells >= 20);
    qInfo("median %.4f, 90th percentile %.4f", error.median, error.ninetieth);
    CHECK_NEAR(error.median, 0, 0.025);
    CHECK_NEAR(error.ninetieth, 0, 0.06);
  }

  /// Wide columns bridge a gully there. The least F of some fifty searches is 1.380.
  void a_click_beside_a_gully_finds_the_least() {
    if (shared_data("oso/dem_metres.tif").empty()) QSKIP("the public data sets are absent");
    const Folder folder;
    CHECK_CLOSE(survey(survey_sites(folder).at(1), 1, 0, {}, 0).front().click, 1.38, 0.05);
  }

  /// The worst mass there lies almost wholly in other blocks.
  void a_corner_of_a_block_is_near_a_click() {
    const Folder folder;
    Job job = survey_sites(folder).back().job;
    job.extent = {1880, 1240, 1920, 1280};
    job.out = folder / "map";
    map_of(job);
    const Raster map = read_raster(std::exchange(job.out, {}) + "/fs_min.tif");
    job.extent.clear();
    job.at = {1905, 1265};
    CHECK_CLOSE(map.nearest({1905, 1265}), result_of(job).fs("bishop"), 0.06);
  }

  void the_foot_of_a_hill_and_the_edge_of_the_dem_are_mapped() {
    const Folder folder;
    Job job = round_hill(folder);
    job.out = folder / "map";
    const Json json = map_of(job);
    QVERIFY(json.at("check").at("cells") >= 3);
    CHECK_NEAR(number_in(json.at("check").at("median")), 0, 0.015);
    const Raster map = read_raster(std::exchange(job.out, {}) + "/fs_min.tif");
    for (const Point at : {Point{-305, 5}, {-205, -225}, {5, 315}, {175, 5}, {175, 155}}) {
      job.at = {at.x, at.y};
      CHECK_CLOSE(map.nearest(at), result_of(job).fs("bishop"), 0.06);
    }
  }

  void an_inventory_of_other_volumes_is_doubted() {
    const Folder folder;
    Job job = round_hill(folder);
    job.quality = "draft";
    for (const double radius : {10, 55}) {
      job.inventory =
          write_outlines(folder / "slides.geojson", {{ellipse_ring({-150, 0}, radius, radius, 0)}});
      QCOMPARE(
          map_of(job).at("notes").dump().find("inventory-outside-volumes") != std::string::npos,
          radius < 20);
    }
  }
};

SLIPMAP_SUITE(SurveyTest);

}  // namespace slipmap::test

#include "survey_test.moc"
