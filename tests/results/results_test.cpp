#include <ogrsf_frmts.h>

#include "core/io/gdal_support.h"
#include "core/io/output_folder.h"
#include "core/settings/job_file.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class ResultsTest : public QObject {
  Q_OBJECT

 private slots:
  void rasters_hold_the_mass() {
    const Folder folder;
    Job job = paper_job(folder);
    job.out = folder / "out";
    const SlideResult result = result_of(job);
    const Raster depth = read_raster(folder / "out/depth.tif");
    const Raster base = read_raster(folder / "out/slip_surface.tif");
    const Raster local = read_raster(folder / "out/fs_local_hovland.tif");
    double volume = 0;
    for (size_t k = 0; k < depth.values.size(); ++k) {
      QCOMPARE(std::isnan(depth.values[k]), std::isnan(local.values[k]));
      if (std::isnan(depth.values[k])) continue;
      volume += depth.values[k] * depth.grid.dx * depth.grid.dy;
      CHECK_NEAR(base.values[k] + depth.values[k], paper_slope(depth.grid.node(k)), 1e-4);
    }
    CHECK_CLOSE(volume, result.volume_m3, 0.002);
    // Where the base parallels the ground, the local factor is the infinite slope's.
    const double stress = 18 * result.max_depth_m * std::sqrt(0.75);
    CHECK_CLOSE(local.at({20, 60}), 10 / (stress / 2) + std::tan(radians(20)) * std::sqrt(3),
                0.005);

    const GDALDatasetUniquePtr file =
        open_input(folder / "out/depth.tif", DataKind::raster, "test");
    GDALRasterBand& band = *file->GetRasterBand(1);
    QCOMPARE(band.GetRasterDataType(), GDT_Float32);
    QCOMPARE(band.GetUnitType(), "m");
    QCOMPARE(file->GetMetadataItem("SLIPMAP_METHOD"), "hovland");
    QCOMPARE(file->GetSpatialRef()->GetAuthorityCode(nullptr), "6677");
  }

  void where_slides_overlap_the_lower_factor_wins() {
    const Folder folder;
    Job job = soil_job(write_raster(folder / "dem.tif", paper_slope, kPaperBox, 1));
    const Outline shallow{ellipse_ring({20, 60}, 14, 14, 0), R"({"d": 2})"};
    const Outline deep{shallow.ring, R"({"d": 5})"};
    job.depth_field = "d";
    job.overwrite = true;
    job.out = folder / "out";
    const auto centre_values = [&](const std::vector<Outline>& outlines) {
      job.outlines = write_outlines(folder / "outlines.geojson", outlines);
      analyze(job);
      return Point{read_raster(folder / "out/fs_local_hovland.tif").at({20, 60}),
                   read_raster(folder / "out/depth.tif").at({20, 60})};
    };
    const Point alone = centre_values({deep});
    QVERIFY(centre_values({shallow}).x > alone.x);
    CHECK_NEAR(length(centre_values({shallow, deep}) - alone), 0, 1e-3);
    CHECK_NEAR(length(centre_values({deep, shallow}) - alone), 0, 1e-3);
  }

  void the_package_holds_slides_and_arrows() {
    const Folder folder;
    Job job = paper_job(folder);
    job.methods = {"hovland", "rbsm"};
    job.out = folder / "out";
    const SlideResult result = result_of(job);
    const GDALDatasetUniquePtr file =
        open_input(folder / "out/results.gpkg", DataKind::vector, "test");
    const OGRFeatureUniquePtr slide(file->GetLayerByName("slides")->GetNextFeature());
    QCOMPARE(slide->GetFieldAsDouble("fs_rbsm"), result.fs("rbsm"));
    CHECK_CLOSE(slide->GetGeometryRef()->toMultiPolygon()->get_Area(),
                std::numbers::pi * 175 * std::sqrt(0.75), 0.002);
    QVERIFY(file->GetLayerByName("displacement")->GetFeatureCount() > 40);
    for (const auto& arrow : file->GetLayerByName("displacement")) {
      // Downhill, and on the flanks also toward the axis.
      const Point way = heading(arrow->GetFieldAsDouble("azimuth_deg"));
      QVERIFY(way.x < 0);
      QVERIFY(way.y * (arrow->GetGeometryRef()->toLineString()->getY(0) - 60) < 1e-3);
    }
  }

  void the_job_file_repeats_the_run_after_the_project_moves() {
    const Folder folder;
    std::filesystem::create_directory(folder / "here");
    Job job = soil_job(write_raster(folder / "here/dem.tif", paper_slope, kPaperBox, 1));
    job.outlines =
        write_outlines(folder / "scratch.geojson", {{ellipse_ring({20, 60}, 14, 9, 70)}});
    job.temporary_inputs = {job.outlines};
    job.out = folder / "here/out";
    const double expected = result_of(job).fs("hovland");
    std::filesystem::remove(job.outlines);
    std::filesystem::rename(folder / "here", folder / "there");
    Job again = read_job_file(folder / "there/out/job.toml", analyze_settings());
    again.out = folder / "there/out";
    again.overwrite = true;
    QCOMPARE(result_of(again).fs("hovland"), expected);
    QCOMPARE(result_of(again).fs("hovland"), expected);
  }

  void earlier_results_go_only_with_overwrite_and_then_wholly() {
    const Folder folder;
    Job job = paper_job(folder);
    job.out = folder / "out";
    analyze(job);
    write_text(folder / "out/notes.txt", "mine");
    write_text(folder / "out/depth.tif.aux.xml", "stale statistics");
    const auto before = contents_of(job.out);
    job.methods = {"janbu"};
    CHECK_SAYS(refusal_of(job), "--overwrite");
    QVERIFY(contents_of(job.out) == before);
    job.overwrite = true;
    analyze(job);
    const auto after = contents_of(job.out);
    QVERIFY(after.contains("notes.txt") && after.contains("fs_local_janbu.qml"));
    QVERIFY(!after.contains("fs_local_hovland.tif") && !after.contains("depth.tif.aux.xml"));
  }

  void a_cancel_at_any_point_changes_nothing() {
    const Folder folder;
    Job job = paper_job(folder);
    job.out = folder / "out";
    job.overwrite = true;
    int checks = 0;
    analyze(job, {{}, [&] { return ++checks < 0; }});
    const auto before = contents_of(job.out);
    job.cohesion = 20;
    QVERIFY(checks > 2);
    for (int stop = 1; stop <= checks; ++stop) {
      int count = 0;
      CHECK_SAYS(thrown<Cancelled>([&] {
                   analyze(job, {{}, [&] { return ++count >= stop; }});
                 }),
                 "cancelled");
      QVERIFY(contents_of(job.out) == before);
    }
  }

  void a_second_run_and_an_input_in_the_way_are_refused() {
    const Folder folder;
    Job job = paper_job(folder);
    job.out = folder / "out";
    job.overwrite = true;
    {
      const OutputFolder busy(job.out, false, {});
      CHECK_SAYS(refusal_of(job), "another run");
    }
    std::filesystem::create_directory(job.out);
    job.dem = write_raster(folder / "out/depth.tif", paper_slope, kPaperBox, 1);
    CHECK_SAYS(refusal_of(job), "would replace the input");
    job.out = job.dem + "/out";
    CHECK_SAYS(refusal_of(job), "cannot write to the --out folder");
  }
};

SLIPMAP_SUITE(ResultsTest);

}  // namespace slipmap::test

#include "results_test.moc"
