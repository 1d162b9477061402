#include <fmt/format.h>

#include "tests/support/files.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class OutlinesTest : public QObject {
  Q_OBJECT

  static Ring oval(double y = 60) { return ellipse_ring({20, y}, 16, 12, 80); }
  static std::string geometry(const char* type, const std::string& coordinates) {
    return fmt::format(R"({{"type":"{}","coordinates":{}}})", type, coordinates);
  }

  struct Site {
    Folder folder;
    Job job = soil_job(write_raster(folder / "dem.tif", paper_slope, kPaperBox, 1));
    double fs;

    Site() {
      job.outlines =
          write_outlines(folder / "clean.geojson", {{oval(), R"({"name": "亀の瀬", "depth": 4})"}});
      job.depth = "4";
      fs = result_of(job).fs("hovland");
    }
    [[nodiscard]] Job with(const std::string& outlines) const {
      Job other = job;
      other.outlines = outlines;
      return other;
    }
    [[nodiscard]] Job converted(const std::string& name, const std::string& options) const {
      return with(convert(job.outlines, folder / name, options));
    }
    [[nodiscard]] Job drawn(const std::vector<std::array<std::string, 2>>& features) const {
      return with(write_features(folder / "drawn.geojson", features));
    }
    void check(const Job& other) const {
      CHECK_SAYS(refusal_of(other), "ok");
      CHECK_CLOSE(result_of(other).fs("hovland"), fs, 0.003);
    }
  };

 private slots:
  void formats_and_other_crs() {
    const Site site;
    for (const char* name : {"a.shp", "a.gpkg", "a.kml", "a.kmz", "a.dxf"})
      site.check(site.converted(name, ""));
    site.check(site.converted("degrees.shp", "-t_srs EPSG:4326"));
    site.check(site.converted("utm.gpkg", "-t_srs EPSG:32654"));
    site.check(site.converted("plain.geojson", "-lco RFC7946=YES -lco COORDINATE_PRECISION=10"));
    shell(site.folder / "",
          "mkdir inner; cp a.s* a.dbf a.prj inner; cmake -E tar cf a.zip --format=zip inner; rm "
          "a.prj");
    site.check(site.with(site.folder / "a.zip"));
    site.check(site.with(site.folder / "a.shp"));
    CHECK_SAYS(analyze(site.with(site.folder / "a.shp")).warnings, "has no CRS");
    site.check(site.with(write_outlines(site.folder / "unlabelled.geojson", {{oval()}}, "")));
  }

  void several_layers_are_asked_about() {
    const Site site;
    Job job = site.converted("many.gpkg", "-nln scarps");
    convert(write_features(site.folder / "p.geojson", {{geometry("Point", "[1,2]"), "{}"}}),
            job.outlines, "-update -nln wells");
    site.check(job);
    convert(site.job.outlines, job.outlines, "-update -nln deposits");
    CHECK_SAYS(refusal_of(job), "several layers (scarps, deposits); choose one with --layer");
    job.layer = "Deposits";
    site.check(job);
  }

  void lines_curves_heights_and_measures() {
    const Site site;
    for (const char* options :
         {"-nlt MULTILINESTRING", "-dim XYZM", "-nlt MULTISURFACE", "-nlt GEOMETRYCOLLECTION"}) {
      site.check(site.converted(fmt::format("{}.gpkg", options + 5), options));
    }
    const std::string circle =
        write_text(site.folder / "circle.csv",
                   "id,WKT\n1,\"CURVEPOLYGON(CIRCULARSTRING(6 60,34 60,6 60))\"\n");
    CHECK_CLOSE(result_of(site.with(circle)).fs("hovland"),
                result_of(site.with(write_outlines(site.folder / "round.geojson",
                                                   {{ellipse_ring({20, 60}, 14, 14, 0)}})))
                    .fs("hovland"),
                0.003);
    CHECK_SAYS(
        refusal_of(site.drawn({{geometry("LineString", "[[0,40],[30,50],[30,70],[0,80]]"), "{}"}})),
        "encloses no area");
  }

  void parts_holes_crossings_and_nothing() {
    const Site site;
    Ring twisted = oval();
    std::swap(twisted[10], twisted[11]);
    const Analysis analysis = analyze(
        site.drawn({{geometry("MultiPolygon", fmt::format("[[{}],[{}]]", coordinates_json(oval(30)),
                                                          coordinates_json(oval(90)))),
                     R"({"id": 7})"},
                    {geometry("Polygon", "[" + coordinates_json(twisted) + "]"), R"({"id": 8})"},
                    {geometry("Polygon", fmt::format("[{},{}]", coordinates_json(oval()),
                                                     coordinates_json(box_ring({20, 60, 21, 61})))),
                     R"({"id": 8})"},
                    {"null", R"({"id": 9})"},
                    {geometry("Polygon", "[]"), R"({"id": 10})"},
                    {geometry("Polygon", "[[[0,0],[5,5],[9,9],[0,0]]]"), R"({"id": 11})"}}));
    std::string ids;
    for (size_t k = 0; k < analysis.results.size(); ++k) {
      ids += analysis.results[k].id + ";";
      if (k < 4) CHECK_CLOSE(analysis.results[k].fs("hovland"), site.fs, 0.005);
      if (k >= 4) CHECK_SAYS(analysis.results[k].status, "the outline cannot be used");
    }
    QCOMPARE(ids.c_str(), "7.1;7.2;8;8 (2);9;10;11;");
    CHECK_SAYS(analysis.results[2].warnings, "repaired");
  }

  void a_slide_smaller_than_a_cell() {
    const Site site;
    Job job = site.job;
    job.dem = write_raster(site.folder / "coarse.tif", paper_slope, Box::around({0, 50}, 300), 100);
    job.out = site.folder / "out";
    const SlideResult result = result_of(job);
    CHECK_CLOSE(result.fs("hovland"), site.fs, 0.003);
    CHECK_SAYS(result.warnings, "cells of the DEM");
    CHECK_NEAR(read_raster(site.folder / "out/depth.tif").at({20, 60}), 4, 0.2);
  }

  void shift_jis_with_and_without_its_cpg() {
    const Site site;
    const std::string named = write_outlines(site.folder / "named.geojson",
                                             {{oval(), R"({"name": "亀の瀬", "深さ": 4})"}});
    Job job = site.with(convert(named, site.folder / "sjis.shp", "-lco ENCODING=CP932"));
    job.depth = "9";
    job.depth_field = "深さ";
    for (const bool labelled : {true, false}) {
      if (!labelled) {
        std::filesystem::remove(site.folder / "sjis.cpg");
        write_text(site.folder / "sjis.dbf",
                   read_text(site.folder / "sjis.dbf")
                       .replace(29, 1, "W"));  // the code for "ANSI", as ArcGIS leaves it
      }
      site.check(job);
      QCOMPARE(result_of(job).name.c_str(), "亀の瀬");
    }
  }

  void depths_as_text_or_empty() {
    const Site site;
    const std::string shape = geometry("Polygon", "[" + coordinates_json(oval()) + "]");
    for (const char* depth : {"\" 4.0 \"", "\"4,0\"", "\"４\"", "4"}) {
      Job job = site.drawn({{shape, fmt::format(R"({{"DEPTH": {}}})", depth)}});
      job.depth = "9";
      job.depth_field = "depth";
      site.check(job);
    }
    Job job = site.drawn({{shape, R"({"depth": ""})"}});
    job.depth_field = "depth";
    site.check(job);
    job.depth_field = "dpeth";
    CHECK_SAYS(refusal_of(job), "these fields: depth");
  }
};

SLIPMAP_SUITE(OutlinesTest);

}  // namespace slipmap::test

#include "outlines_test.moc"
