#include "core/job/run.h"
#include "core/region/tally.h"
#include "tests/support/maps.h"
#include "tests/support/program.h"
#include "tests/support/scoops.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class MapTest : public QObject {
  Q_OBJECT

  static constexpr Box kArea{563000.3, 5117000.7, 563700.3, 5117560.7};

  static double hills(Point p) {
    static const Heights rough = rough_slope(3, 0.35);
    return length(p - kArea.centre()) < 9 ? kNaN : rough(p - kArea.centre());
  }

  static Job small_map(const Folder& folder) {
    Job job = soil_job(write_raster(folder / "dem.tif", hills, kArea, 7, "EPSG:32610"));
    job.volume = {4e3, 3e4};
    job.quality = "draft";
    job.out = folder / "whole";
    return job;
  }

  static void compare(const std::string& folder, const std::string& expected) {
    for (const char* name : {"/fs_min.tif", "/volume.tif", "/depth.tif"}) {
      const std::vector<double> a = read_raster(folder + name).values;
      const std::vector<double> b = read_raster(expected + name).values;
      QVERIFY2(
          a.size() == b.size() && std::memcmp(a.data(), b.data(), a.size() * sizeof(double)) == 0,
          name);
    }
    const auto worst = [](const std::string& place) {
      return Json::parse(read_text(place + "/result.json")).at("critical");
    };
    QCOMPARE(Json::diff(worst(folder), worst(expected)).dump().c_str(), "[]");
  }

 private slots:
  void st_helens_agrees_with_scoops3d() {
    const Folder folder;
    Job job = st_helens_search();
    if (job.dem.empty()) QSKIP("the Scoops3D grids are absent");
    job.out = folder / "out";
    const double least = map_of(job).at("min_fs");
    QVERIFY(least >= 2.16 && least <= 2.225);
    const ScoopsComparison found = compare_with_scoops(folder / "out/fs_min.tif");
    QVERIFY(found.share_not_above >= 0.95);
    CHECK_NEAR(found.median_difference, 0, 0.015);
    QCOMPARE(found.far_below, size_t{0});
  }

  void tiles_threads_and_shards_change_nothing() {
    const Folder folder;
    Job job = small_map(folder);
    job.methods = {"bishop"};
    job.soil_table =
        write_text(folder / "soils.csv", "unit_weight,cohesion,friction,bottom_depth\n17,5,30,3\n");
    job.water_table = write_raster(
        folder / "water.tif", [](Point p) { return 490 + 0.35 * (p.x - kArea.centre().x); },
        kArea.grown(30), 20, "EPSG:32610");
    job.surcharge = write_outlines(folder / "load.geojson",
                                   {{ellipse_ring(kArea.centre(), 90, 40, 20)}}, "EPSG:32610");
    job.surcharge_load = 30;
    run_map(job);
    job.tile_size = 48;
    job.threads = 1;
    job.out = folder / "tiled";
    run_map(job);
    compare(folder / "tiled", folder / "whole");

    job.threads.reset();
    Job merge;
    for (const char* shard : {"2/3", "0/3", "1/3"}) {
      job.shard = shard;
      job.out = merge.shards.emplace_back(folder / ("shard" + job.shard.substr(0, 1)));
      run_map(job);
    }
    merge.out = folder / "merged";
    run_merge(merge);
    compare(folder / "merged", folder / "whole");
  }

  void merge_refuses_what_does_not_belong() {
    const Folder folder;
    Job job = small_map(folder);
    job.extent = {563100, 5117100, 563200, 5117200};
    const auto shard = [&](const char* name, const char* which) {
      job.shard = which;
      job.out = folder / name;
      run_map(job);
      return job.out;
    };
    const auto refusal = [&](const std::vector<std::string>& shards) {
      Job merge;
      merge.shards = shards;
      merge.out = folder / "merged";
      const std::string reason = thrown<InputError>([&] { run_merge(merge); });
      return std::filesystem::exists(merge.out) ? "output was left" : reason;
    };
    const std::string first = shard("a", "1/2");
    const std::string second = shard("b", "2/2");
    CHECK_SAYS(refusal({first}), "these are missing: 2");
    CHECK_SAYS(refusal({first, first}), "given twice");
    CHECK_SAYS(refusal({first, folder / "nowhere"}), "not a finished shard");
    job.cohesion = 11;
    CHECK_SAYS(refusal({first, shard("c", "2/2")}), "do not match");
    write_text(first + "/tile_0.cbor", read_text(first + "/tile_0.cbor").substr(0, 500));
    CHECK_SAYS(refusal({first, second}), "damaged");
    write_raster(job.dem, paper_slope, kArea, 7);
    CHECK_SAYS(refusal({first, second}), "have changed");
    CHECK_SAYS(thrown<InputError>([&] { shard("d", "3/2"); }), "--shard is '3/2'");
  }

  void a_killed_run_resumes_unless_its_inputs_changed() {
    const Folder folder;
    run_map(small_map(folder));
    const std::string command = "slipmap map whole/job.toml --tile-size 24 --threads 1 --out out";
    shell(folder / "", command +
                           " & until [ -e out/.slipmap-tiles/tile_2.cbor ]; do sleep 0.01; done; "
                           "kill -9 $!; wait");
    QVERIFY(!contents_of(folder / "out").contains("result.json") &&
            !contents_of(folder / "out").contains("fs_min.tif"));
    const Ran changed = shell(folder / "", command + " --cohesion 11");
    QCOMPARE(changed.status, 2);
    CHECK_SAYS(changed.err, "cannot be resumed");
    CHECK_SAYS(shell(folder / "", command).err, "tiles are already finished");
    compare(folder / "out", folder / "whole");
    QVERIFY(!contents_of(folder / "out").contains(".slipmap-tiles"));
  }

  void a_run_of_days_says_so_first() {
    const Folder folder;
    Job job = soil_job(write_text(
        folder / "vast.vrt",
        R"(<VRTDataset rasterXSize="90000" rasterYSize="90000"><SRS>EPSG:6677</SRS><GeoTransform>-45000,1,0,45000,0,-1</GeoTransform>)"
        R"(<VRTRasterBand dataType="Float32" band="1"/></VRTDataset>)"));
    job.volume = {100, 1000};
    std::string notice;
    const Monitor monitor{
        {}, [&] { return !notice.empty(); }, [&](const std::string& text) { notice = text; }};
    CHECK_SAYS(thrown<Cancelled>([&] { run_map(job, monitor); }), "cancelled");
    CHECK_SAYS(notice, " days ");
  }

  void cells_are_near_the_point_search_and_masses_can_be_checked() {
    const Folder folder;
    Job job = small_map(folder);
    job.quality = "normal";
    job.rbsm_worst = 1;
    const Json json = map_of(job);
    const Raster fs = read_raster(folder / "whole/fs_min.tif");
    const Raster volume = read_raster(folder / "whole/volume.tif");
    QCOMPARE(fs.grid.size(), size_t{100 * 80});
    for (const double value : volume.values)
      QVERIFY(std::isnan(value) || (value >= 4e3 && value <= 3e4));
    job.out.clear();
    double excess = 0;
    for (int k = 0; k < 8; ++k) {
      const Point p = fs.grid.node(12 + 10 * k, k % 2 == 0 ? 20 : 60);
      job.at = {p.x, p.y};
      excess += (fs.at(p) / result_of(job).fs("hovland") - 1) / 8;
    }
    qInfo("mean excess %.4f", excess);
    CHECK_NEAR(excess, 0, 0.03);

    const Json& worst = json.at("critical").at(0);
    QVERIFY(worst.at("fs") == json.at("min_fs") && worst.at("fs_rbsm").is_number());
    job.at.clear();
    for (const auto& number : worst.at("ellipsoid")) job.ellipsoid.push_back(number);
    job.pick = {worst.at("x"), worst.at("y")};
    CHECK_CLOSE(result_of(job).fs("hovland"), json.at("min_fs").get<double>(), 0.005);
  }

  void a_mask_only_hides_cells() {
    const Folder folder;
    Job job = small_map(folder);
    run_map(job);
    const Point centre = kArea.centre() + Point{150, 0};
    job.mask =
        write_outlines(folder / "mask.geojson", {{ellipse_ring(centre, 80, 80, 0)}}, "EPSG:32610");
    job.out = folder / "masked";
    run_map(job);
    const Raster whole = read_raster(folder / "whole/fs_min.tif");
    const Raster masked = read_raster(folder / "masked/fs_min.tif");
    for (size_t k = 0; k < whole.values.size(); ++k) {
      const double distance = length(whole.grid.node(k) - centre);
      if (distance < 79) QCOMPARE(masked.values[k], whole.values[k]);
      if (distance > 81) QVERIFY(std::isnan(masked.values[k]));
    }
  }

  void the_shallow_and_probability_layers_have_their_closed_forms() {
    const Folder folder;
    Job job = soil_job(write_raster(folder / "dem.tif", paper_slope, Box::around({}, 150), 10));
    job.volume = {5e3, 1e4};
    job.quality = "draft";
    job.cohesion = 0;
    job.friction = 34;
    job.ru = 0.05;
    job.shallow_depth = 2;
    job.friction_cov = 0.15;
    job.out = folder / "out";
    run_map(job);
    const double slab = (0.75 - 0.05) * std::tan(radians(34)) / (0.5 * std::sqrt(0.75));
    CHECK_CLOSE(read_raster(folder / "out/fs_infinite.tif").at({5, 5}), slab, 1e-6);
    const double fs = read_raster(folder / "out/fs_min.tif").at({5, 5});
    CHECK_CLOSE(fs, slab, 0.02);
    const double variance = std::log1p(square(0.15));
    CHECK_NEAR(read_raster(folder / "out/probability.tif").at({5, 5}),
               std::erfc((std::log(fs) - variance / 2) / std::sqrt(2 * variance)) / 2, 0.015);
  }

  void validation_counts_areas_slides_and_ranks() {
    // F rises eastward by 0.1 a column. One slide holds the first column and one the sixth.
    const Grid cells{{0.5, 0.5}, 1, 1, 10, 4};
    MapTile tile;
    tile.cell_area = 1;
    for (size_t k = 0; k < cells.size(); ++k)
      tile.layers[MapTile::kFs].push_back(0.75F + 0.1F * static_cast<float>(k % 10));
    const std::vector<Polygon> slides{polygon_of(box_ring({0, 0, 1, 4})),
                                      polygon_of(box_ring({5, 0, 6, 4})),
                                      polygon_of(box_ring({50, 0, 60, 4}))};
    Tally tally(slides);
    tally.add(cells, tile);
    CHECK_NEAR(tally.validation().at("auc").get<double>(), (8 + 4) / 16.0, 1e-12);
    QVERIFY(tally.validation().at("slides_without_fs") == 1);
    const Json classes = tally.classes();
    QVERIFY(classes[0].at("slide_share") == 0.5 && classes[3].at("slides") == 1);
    CHECK_NEAR(classes[1].at("area_share").get<double>(), 0.2, 1e-12);
  }

  void flat_ground_has_no_map() {
    const Folder folder;
    Job job = small_map(folder);
    write_raster(
        job.dem, [](Point /*p*/) { return 3.0; }, kArea, 7);
    CHECK_SAYS(run_map(job).failure, "flat");
    QVERIFY(!std::filesystem::exists(job.out));
  }
};

SLIPMAP_SUITE(MapTest);

}  // namespace slipmap::test

#include "map_test.moc"
