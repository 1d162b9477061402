#include <fmt/format.h>

#include "tests/support/files.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class SurfacesTest : public QObject {
  Q_OBJECT

  static Job st_helens() {
    Job job = soil_job(shared_data("sthelens/dem_pre_30m.tif"));
    job.outlines = shared_data("sthelens/outline.geojson");
    return job;
  }

  static Job following(const Folder& folder, const std::vector<Ring>& rings,
                       const Heights& heights = paper_slope) {
    Job job = soil_job(write_raster(folder / "dem.tif", heights, kPaperBox, 1));
    std::string coordinates;
    for (const Ring& ring : rings)
      coordinates += (coordinates.empty() ? "" : ",") + coordinates_json(ring);
    job.outlines =
        write_features(folder / "outline.geojson",
                       {{R"({"type":"Polygon","coordinates":[)" + coordinates + "]}", "{}"}});
    job.surface = "outline";
    job.depth = "5";
    return job;
  }

 private slots:
  void the_wedge_through_a_slip_raster() {
    const Folder folder;
    Job job = soil_job(write_raster(folder / "dem.tif", wedge_ground, kWedgeBox, 0.5));
    job.slip_raster = write_raster(folder / "slip.tif", wedge_base, kWedgeBox, 0.5);
    job.cohesion = 0;
    job.friction = 38;
    job.methods = {"janbu", "rbsm", "hovland", "hovland-classic"};
    const SlideResult result = result_of(job);
    CHECK_CLOSE(result.fs("janbu"), 1.652, 0.005);
    CHECK_CLOSE(result.fs("rbsm"), 1.652, 0.005);
    CHECK_CLOSE(result.fs("hovland"), 1.353, 0.005);
    CHECK_CLOSE(result.fs("hovland-classic"), 1.108, 0.005);
  }

  void a_written_slip_surface_gives_its_slide_again() {
    const Folder folder;
    Job job = paper_job(folder);
    job.out = folder / "out";
    const SlideResult first = result_of(job);
    job.ellipsoid.clear();
    job.out.clear();
    job.slip_raster = folder / "out/slip_surface.tif";
    CHECK_CLOSE(result_of(job).fs("hovland"), first.fs("hovland"), 0.01);
  }

  void a_slip_raster_with_a_hole_or_no_end_gives_no_number() {
    const Folder folder;
    Job job = paper_job(folder);
    job.ellipsoid.clear();
    const Heights holed = [](Point p) {
      return length(p - Point{20, 60}) < 3 ? kNaN : paper_slope(p) - 3;
    };
    job.slip_raster = write_raster(folder / "slip.tif", holed, kPaperBox, 1);
    CHECK_SAYS(refusal_of(job), "edge of the DEM");
    job.slip_raster = write_raster(folder / "slip.tif", holed, {0, 40, 40, 80}, 1);
    CHECK_SAYS(refusal_of(job), "nodata at (20.0, 60.0)");
    job.outlines = write_outlines(folder / "outline.geojson", {{box_ring({5, 45, 35, 75})}});
    CHECK_SAYS(refusal_of(job), "the slip surface has no value at");
  }

  void a_circular_outline_on_a_plane_gets_a_paraboloid() {
    const Folder folder;
    const Ring circle = ellipse_ring({20, 60}, 20, 20, 0);
    const SlideResult result = result_of(following(folder, {circle}));
    CHECK_CLOSE(result.max_depth_m, 5, 1e-3);
    CHECK_CLOSE(result.volume_m3, moments(polygon_of(circle)).area * 5 / 2, 0.003);
    QVERIFY(result.warnings.empty());
  }

  void concave_and_holed_outlines_are_followed() {
    const Folder folder;
    const Ring hook{{0, 30},  {40, 30}, {40, 90}, {0, 90}, {0, 76},
                    {24, 76}, {24, 44}, {0, 44},  {0, 30}};
    for (const std::vector<Ring>& rings :
         {std::vector<Ring>{hook},
          std::vector<Ring>{box_ring({0, 30, 40, 90}), ellipse_ring({20, 60}, 6, 8, 0)}}) {
      Job job = following(folder, rings, rough_slope(2));
      job.methods = {"hovland", "bishop", "janbu", "rbsm"};
      const SlideResult result = result_of(job);
      QCOMPARE(result.factors.size(), size_t{5});
      CHECK_NEAR(result.outline_iou, 1, 0.005);
      CHECK_CLOSE(result.max_depth_m, 5, 0.005);
      CHECK_OMITS(result.warnings, "wall");
    }
  }

  void oso_is_followed() {
    Job job = soil_job(shared_data("oso/dem_metres.tif"));
    if (job.dem.empty()) QSKIP("the Oso data are absent");
    job.outlines = shared_data("oso/outline.geojson");
    job.surface = "outline";
    CHECK_NEAR(result_of(job).outline_iou, 1, 0.005);
  }

  void boreholes_recover_a_known_surface() {
    const Folder folder;
    const Case known = paper_case();
    Job job = soil_job(write_raster(folder / "dem.tif", paper_slope, kPaperBox, 1));
    job.outlines =
        write_outlines(folder / "outline.geojson", {{enclosed_by(known.mass.rim).parts[0][0]}});
    std::vector<std::array<std::string, 2>> points;
    for (const Point p : {Point{20, 60}, {14, 62}, {25, 55}, {60, 60}}) {
      points.push_back(
          {fmt::format(R"({{"type":"Point","coordinates":[{},{}]}})", p.x, p.y),
           fmt::format(R"({{"depth": {}}})", paper_slope(p) - known.surface->elevation(p))});
    }
    job.boreholes = write_features(folder / "holes.geojson", points);
    job.depth = "1";
    for (const char* surface : {"ellipsoid", "outline"}) {
      job.surface = surface;
      const SlideResult result = result_of(job);
      QCOMPARE(result.boreholes.size(), size_t{3});
      CHECK_NEAR(result.borehole_misfit_m(), 0, 0.03);
      CHECK_CLOSE(result.volume_m3, known.mass.volume(), 0.06);
      CHECK_SAYS(result.warnings, "the boreholes set the depth");
    }
  }

  void st_helens_by_its_later_surface() {
    Job job = st_helens();
    if (job.dem.empty()) QSKIP("the St Helens data are absent");
    job.slip_raster = shared_data("sthelens/dem_post_10m.tif");
    CHECK_CLOSE(result_of(job).volume_m3, 2.67e9, 0.03);
  }

  void st_helens_by_five_boreholes() {
    const Folder folder;
    Job job = st_helens();
    if (job.dem.empty()) QSKIP("the St Helens data are absent");
    const Raster before = read_raster(job.dem);
    const Raster after = read_raster(shared_data("sthelens/dem_post_10m.tif"));
    const Ring cross{{562700, 5117000},
                     {562700, 5116200},
                     {562700, 5117900},
                     {562200, 5116800},
                     {563200, 5116800}};
    const Ring scatter{{562400, 5116000},
                       {563100, 5116400},
                       {562600, 5116700},
                       {562300, 5117500},
                       {562900, 5118200}};
    for (const Ring& places : {cross, scatter}) {
      std::string table = "x,y,depth\n";
      for (const Point p : places)
        table += fmt::format("{},{},{}\n", p.x, p.y, before.at(p) - after.at(p));
      job.boreholes = write_text(folder / "holes.csv", table);
      for (const char* surface : {"ellipsoid", "outline"}) {
        job.surface = surface;
        const SlideResult result = result_of(job);
        QCOMPARE(result.boreholes.size(), size_t{5});
        CHECK_CLOSE(result.volume_m3, 2.67e9, 0.2);
        qInfo("%s: %.3g m3, misfit %.1f m", surface, result.volume_m3, result.borehole_misfit_m());
      }
    }
  }

  void the_critical_depth_is_the_worst() {
    const Folder folder;
    for (const char* surface : {"ellipsoid", "outline"}) {
      Job job = following(folder, {ellipse_ring({20, 60}, 25, 25, 0)});
      job.surface = surface;
      job.cohesion = 5;
      job.depth = "critical";
      const SlideResult critical = result_of(job);
      QCOMPARE(critical.depth_source, std::string("critical"));
      CHECK_OMITS(critical.warnings, "limit");
      for (const double factor : {0.5, 0.85, 1.2}) {
        job.depth = fmt::format("{}", factor * critical.max_depth_m);
        QVERIFY(result_of(job).fs("hovland") > critical.fs("hovland"));
      }
      job.depth = "critical";
      job.cohesion = 0;
      CHECK_SAYS(result_of(job).warnings, "--depth-ratio");
    }
  }
};

SLIPMAP_SUITE(SurfacesTest);

}  // namespace slipmap::test

#include "surfaces_test.moc"
