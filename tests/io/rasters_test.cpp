#include <fmt/format.h>
#include <gdal_priv.h>

#include "core/io/gdal_support.h"
#include "tests/support/files.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class RastersTest : public QObject {
  Q_OBJECT

  /// A bumpy slope with one outline, near the middle of a UTM zone, and the F of those clean files.
  struct Clean {
    Folder folder;
    Point centre;
    Box box;
    Heights ground;
    Job job;
    double fs;

    explicit Clean(double northing = 4e6)
        : centre{500'100, northing}, box(Box::around(centre, 200)) {
      ground = [rough = rough_slope(2, 0.45, 0.5), at = centre](Point p) { return rough(p - at); };
      job = soil_job(write_raster(folder / "clean.tif", ground, box, 2, kUtm));
      job.outlines =
          write_outlines(folder / "outline.geojson", {{ellipse_ring(centre, 70, 50, 260)}}, kUtm);
      job.depth = "16";
      fs = result_of(job).fs("hovland");
    }

    [[nodiscard]] Job with(const std::string& dem) const {
      Job other = job;
      other.dem = dem;
      return other;
    }
    [[nodiscard]] std::string translated(const std::string& name,
                                         const std::string& options) const {
      return translate(job.dem, folder / name, options);
    }
    void check(const Job& other, double tolerance = 0.01) const {
      const SlideResult result = result_of(other);
      CHECK_SAYS(result.status, "ok");
      CHECK_CLOSE(result.fs("hovland"), fs, tolerance);
    }
  };

  static constexpr const char* kUtm = "EPSG:32654";

  static void edit(const std::string& path, const std::function<void(GDALDataset&)>& change) {
    const GDALDatasetUniquePtr file(
        GDALDataset::Open(path.c_str(), GDAL_OF_RASTER | GDAL_OF_UPDATE));
    change(*file);
  }

  /// The ground on a grid of any geotransform.
  static std::string regridded(const Clean& clean, const Affine& cells) {
    const Affine centres{clean.centre - cells.vector({100, 100}), cells.x_axis, cells.y_axis};
    std::string path = write_raster(
        clean.folder / "regridded.tif",
        [&](Point p) {
          return clean.ground(centres(Point{p.x, 200 - p.y}));
        },
        {0, 0, 200, 200}, 1, kUtm);
    std::array<double, 6> t{centres.origin.x, cells.x_axis.x, cells.y_axis.x,
                            centres.origin.y, cells.x_axis.y, cells.y_axis.y};
    edit(path, [&](GDALDataset& file) { file.SetGeoTransform(t.data()); });
    return path;
  }

 private slots:
  void degrees_and_web_mercator_at_the_equator_and_at_60_north() {
    for (const double northing : {1000.0, 6.65e6}) {
      const Clean clean(northing);
      for (const char* crs : {"EPSG:4326", "EPSG:3857", "ESRI:54008"}) {
        Job job = clean.with(warp(clean.job.dem, clean.folder / (crs + std::string(".tif")),
                                  fmt::format("-t_srs {} -ts 400 400", crs)));
        job.out = job.dem + ".out";
        const SlideResult result = result_of(job);
        CHECK_CLOSE(result.fs("hovland"), clean.fs, 0.01);
        CHECK_CLOSE(result.volume_m3, result_of(clean.job).volume_m3, 0.04);
        const Raster depth = read_raster(
            warp(job.out + "/depth.tif", job.out + "/back.tif", fmt::format("-t_srs {}", kUtm)));
        CHECK_NEAR(depth.at(clean.centre), 15, 2);
      }
    }
  }

  void feet_across_or_in_height() {
    const Clean clean;
    const std::string feet = clean.translated("feet.tif", "-scale 0 1200 0 3937");
    Job job = clean.with(warp(feet, clean.folder / "all.tif",
                              R"(-t_srs "+proj=utm +zone=54 +datum=WGS84 +units=us-ft")"));
    clean.check(job);
    CHECK_SAYS(analyze(job).warnings, "US survey feet");
    job = clean.with(feet);
    job.z_unit = "us-ft";
    clean.check(job);
    clean.check(
        clean.with(translate(feet, clean.folder / "compound.tif", "-a_srs EPSG:32654+6360")));
    edit(feet, [](GDALDataset& file) { file.GetRasterBand(1)->SetUnitType("ft"); });
    clean.check(clean.with(feet));
  }

  void a_missing_or_wrong_crs() {
    const Clean clean;
    Job job = clean.with(write_raster(clean.folder / "bare.tif", clean.ground, clean.box, 2, ""));
    clean.check(job, 1e-9);
    CHECK_SAYS(analyze(job).warnings, "no CRS");
    job = clean.with(clean.translated("mistagged.tif", "-a_srs EPSG:4326"));
    CHECK_SAYS(refusal_of(job), "give its true CRS with --dem-crs");
    job.dem_crs = kUtm;
    clean.check(job, 1e-9);
    job = clean.with(warp(clean.job.dem, clean.folder / "degrees.tif", "-t_srs EPSG:4326"));
    edit(job.dem, [](GDALDataset& file) { file.SetProjection(""); });
    CHECK_SAYS(refusal_of(job), "look like degrees");
    job.dem_crs = "EPSG:4326";
    clean.check(job);
  }

  void south_up_mirrored_rotated_and_oblong_cells() {
    const Clean clean;
    for (const Affine& cells : {Affine{{}, {2, 0}, {0, 2}},
                                {{}, {-2, 0}, {0, -2}},
                                {{}, {-2, 0}, {0, 2}},
                                {{}, 2 * heading(120), 2 * heading(210)},
                                {{}, {0, 2}, {2, 0}},
                                {{}, {1.5, 0}, {0, -3}}}) {
      clean.check(clean.with(regridded(clean, cells)));
    }
  }

  void integers_scales_and_registration() {
    const Clean clean;
    clean.check(clean.with(clean.translated("whole.tif", "-ot Int16")));
    clean.check(clean.with(clean.translated(
        "scaled.tif", "-ot UInt16 -scale 300 800 0 50000 -a_scale 0.01 -a_offset 300")));
    const std::string point = clean.translated("point.tif", "-mo AREA_OR_POINT=Point");
    QVERIFY(read_raster(point).grid.node(0, 0) == read_raster(clean.job.dem).grid.node(0, 0));
    clean.check(clean.with(point), 1e-9);
  }

  void nodata_of_every_kind_is_never_a_height() {
    const Clean clean;
    for (const double filler : {kNaN, -9999.0, -32768.0, -3.4e38, 0.0}) {
      for (const double x : {0, 180}) {  // under the slide, and clear of it
        const auto holed = [&](Point p) {
          return length(p - clean.centre - Point{x, 0}) < 5 ? kNaN : clean.ground(p);
        };
        std::string path = write_raster(clean.folder / "holed.tif", holed, clean.box, 2, kUtm);
        path = warp(path, clean.folder / fmt::format("{}{}.tif", filler, x),
                    fmt::format("-dstnodata {}", filler));
        path = translate(path, fmt::format("{}.tif", path),
                         filler == 0 ? "-mask mask,1 -a_nodata none" : "-a_nodata none");
        CHECK_SAYS(refusal_of(clean.with(path)), x == 0 ? "nodata" : "ok");
        if (x > 0) clean.check(clean.with(path));
      }
    }
  }

  void a_picture_is_no_dem() {
    const Clean clean;
    CHECK_SAYS(refusal_of(clean.with(clean.translated("shade.tif", "-ot Byte -scale"))),
               "hillshade");
    CHECK_SAYS(
        refusal_of(clean.with(clean.translated("photo.tif", "-ot Byte -scale -b 1 -b 1 -b 1"))),
        "colour picture");
    CHECK_SAYS(refusal_of(clean.with(clean.job.outlines)), "vector features");
  }

  void formats_folders_and_archives() {
    const Clean clean;
    for (const char* name : {"grid.asc", "points.xyz", "virtual.vrt"})
      clean.check(clean.with(clean.translated(name, "")), 0.003);
    std::filesystem::create_directories(clean.folder / "tiles/more");
    for (const auto& [name, window] : {std::pair{"a.tif", "0 0 90 200"},
                                       {"b.tif", "90 0 110 105"},
                                       {"more/c.tif", "90 105 110 95"}}) {
      translate(clean.job.dem, clean.folder / "tiles/" + name, fmt::format("-srcwin {}", window));
    }
    write_text(clean.folder / "tiles/README.txt", "Tiles of the site");
    clean.check(clean.with(clean.folder / "tiles"), 1e-9);
    shell(clean.folder / "",
          "cmake -E tar cf tiles.zip --format=zip tiles; cmake -E tar cf one.zip --format=zip "
          "clean.tif");
    for (const char* name : {"tiles.zip", "one.zip"})
      clean.check(clean.with(clean.folder / name), 1e-9);
    std::filesystem::remove(clean.folder / "tiles/b.tif");
    CHECK_SAYS(refusal_of(clean.with(clean.folder / "tiles")), "nodata");
    translate(clean.job.dem, clean.folder / "tiles/b.tif",
              "-srcwin 90 0 110 105 -a_srs EPSG:32653");
    CHECK_SAYS(refusal_of(clean.with(clean.folder / "tiles")), "do not fit together");
  }

  void what_gdal_cannot_read_comes_with_advice() {
    const Clean clean;
    const std::string xml =
        write_text(clean.folder / "FG-GML-5339-DEM5A.xml",
                   "<?xml version='1.0'?><Dataset "
                   "xmlns='http://fgd.gsi.go.jp/spec/2008/FGD_GMLSchema'><DEM/></Dataset>");
    CHECK_SAYS(refusal_of(clean.with(xml)), "holds no heights");
    CHECK_SAYS(refusal_of(clean.with(write_text(clean.folder / "notes.doc", "no heights"))),
               "save it as GeoTIFF");
    CHECK_SAYS(refusal_of(clean.with(
                   write_text(clean.folder / "cut.tif",
                              read_text(clean.translated("whole.tif", "")).substr(0, 99'000)))),
               "damaged");
  }

  void water_and_strata_on_another_grid_extent_or_crs() {
    const Clean clean;
    const auto below = [&](double depth) {
      return [&, depth](Point p) { return clean.ground(p) - depth; };
    };
    Job job = clean.job;
    job.water_depth = 4;
    job.soil_table = write_text(clean.folder / "soils.csv",
                                "unit_weight,cohesion,friction,bottom_depth\n17,2,32,7\n");
    const double expected = result_of(job).fs("hovland");
    job.water_depth.reset();
    const std::string water = write_raster(clean.folder / "water.tif", below(4),
                                           Box::around(clean.centre + Point{7, 3}, 150), 3, kUtm);
    const std::string bottom =
        write_raster(clean.folder / "bottom.tif", below(7), clean.box.grown(99), 5, kUtm);
    for (const char* crs : {"EPSG:32654", "EPSG:4326", "EPSG:6677"}) {
      const std::string name = fmt::format("bottom{}.tif", crs + 5);
      job.water_table = warp(water, water + crs + ".tif", fmt::format("-t_srs {}", crs));
      warp(bottom, clean.folder / name, fmt::format("-t_srs {}", crs));
      write_text(job.soil_table, "unit_weight,cohesion,friction,bottom_elevation\n17,2,32," + name);
      CHECK_CLOSE(result_of(job).fs("hovland"), expected, 0.01);
    }
  }

  void real_dems_in_feet_agree_with_those_in_metres() {
    if (shared_data("oso").empty()) QSKIP("the public data sets are absent");
    for (const auto& [metres, feet] :
         {std::pair{"oso/dem_metres.tif", "oso/dem_us_feet.tif"},
          {"sthelens/dem_post_10m.tif", "sthelens/usgs_dem_heights_in_feet.zip"}}) {
      Job job = soil_job(shared_data(metres));
      job.outlines = std::filesystem::path(job.dem).replace_filename("outline.geojson");
      for (const char* surface : {"ellipsoid", "outline"}) {
        job.surface = surface;
        job.dem = shared_data(metres);
        const double expected = result_of(job).fs("hovland");
        job.dem = shared_data(feet);
        CHECK_CLOSE(result_of(job).fs("hovland"), expected, 0.01);
      }
    }
  }

  void a_dem_cropped_to_the_outline() {
    Clean clean;
    clean.job.surface = "outline";
    clean.job.outlines = write_outlines(clean.folder / "round.geojson",
                                        {{ellipse_ring(clean.centre, 59.8, 59.8, 0)}}, kUtm);
    clean.fs = result_of(clean.job).fs("hovland");
    clean.check(clean.with(clean.translated("tight.tif", "-srcwin 70 70 60 60")), 0.002);
    CHECK_SAYS(refusal_of(clean.with(clean.translated("half.tif", "-srcwin 0 0 100 200"))),
               " % lies outside");
  }

  void la_frasse_runs_as_it_is() {
    Job job = soil_job(shared_data("frasse/dem_degrees.tif"));
    if (job.dem.empty()) QSKIP("the La Frasse data are absent");
    job.outlines = shared_data("frasse/outline.kml");
    job.surface = "outline";
    const SlideResult result = result_of(job);
    CHECK_SAYS(result.warnings, "outermost cells");
    CHECK_CLOSE(result.volume_m3, 0.146 * std::pow(1.49e6, 1.45), 0.02);
  }
};

SLIPMAP_SUITE(RastersTest);

}  // namespace slipmap::test

#include "rasters_test.moc"
