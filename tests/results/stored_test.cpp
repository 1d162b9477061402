// tests/stored holds results in format 1: `analysis` and `shard` as commit fffca28 wrote them, and
// the others as 2c08adf did. They must never be rewritten.
#include "core/results/stored.h"

#include "core/settings/job_file.h"
#include "tests/support/sections.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class StoredTest : public QObject {
  Q_OBJECT

  static std::string stored(const std::string& name) {
    return sample_data("../tests/stored/" + name);
  }

  static Json result_in(const std::string& name) {
    return Json::parse(read_text(stored(name + "/result.json")));
  }

  static std::map<size_t, SlidePage> pages_of(const StoredResults& results) {
    std::map<size_t, SlidePage> pages;
    results.visit_pages({}, [&](size_t number, const SlidePage& page) { pages[number] = page; });
    return pages;
  }

 private slots:
  void an_analysis_opens_whole_and_its_slide_is_cut_again() {
    const StoredResults results(stored("analysis"));
    const SlideResult& row = results.results().at(0);
    CHECK_NEAR(row.fs("hovland"), 1.296, 5e-4);
    QCOMPARE(row.remedies.size(), size_t{2});
    QVERIFY(results.warnings().empty() && std::isnan(row.effect("hovland")));
    double again = 0;
    results.revisit({0}, false, {}, [&](size_t /*number*/, const Slide& slide) {
      again = slide.result.fs("hovland");
    });
    CHECK_CLOSE(again, row.fs("hovland"), 1e-6);
  }

  void slides_of_format_1_keep_their_numbers_data() {
    QTest::addColumn<QString>("folder");
    for (const char* name : {"fitted", "membrane", "click"}) QTest::newRow(name) << name;
  }

  void slides_of_format_1_keep_their_numbers() {
    QFETCH(QString, folder);
    const StoredResults results(stored(folder.toStdString()));
    const Json row = result_in(folder.toStdString()).at("results").at(0);
    const SlideResult& read = results.results().at(0);
    for (const auto& item : row.at("fs").items())
      QCOMPARE(read.fs(item.key()), item.value().get<double>());
    QVERIFY(read.warnings == row.at("warnings").get<std::vector<std::string>>());
    QVERIFY(results.warnings().empty());
    double volume = 0;
    std::map<std::string, Share> sums;
    results.revisit({0}, true, {}, [&](size_t /*number*/, const Slide& slide) {
      volume = slide.result.volume_m3;
      for (const ColumnForces& forces : slide.forces) {
        for (const Share& share : forces.shares) {
          sums[forces.method].resisting += share.resisting;
          sums[forces.method].driving += share.driving;
        }
      }
    });
    CHECK_CLOSE(volume, read.volume_m3, 1e-6);
    for (const char* method : {"hovland", "rbsm"})
      CHECK_CLOSE(sums[method].resisting / sums[method].driving, read.fs(method), 1e-4);
    QCOMPARE(pages_of(results).size(), size_t{1});
  }

  void a_section_and_a_map_of_format_1_keep_their_numbers() {
    const StoredResults section(stored("section"));
    for (const auto& [method, fs] : section.digest().factors)
      QCOMPARE(fs, result_in("section").at("fs").at(method).get<double>());
    QCOMPARE(section.digest().factors.size(), size_t{2});
    QCOMPARE(section.soils().at("").size(), size_t{3});
    const StoredResults map(stored("map"));
    CHECK_NEAR(map.map().min_fs, 0.703, 5e-4);
    CHECK_NEAR(map.map().worst.at(0).fs_rbsm, 0.720, 5e-4);
    CHECK_NEAR(map.dem_cell_m(), map.ground().cell_size(), 0);
  }

  void shards_of_format_1_merge_into_their_map() {
    const Folder folder;
    Job job;
    job.shards = {stored("shards/2"), stored("shards/1")};
    job.out = folder / "map";
    QCOMPARE(json_from("merge", job).at("min_fs").dump(), result_in("map").at("min_fs").dump());
    const Raster merged = read_raster(folder / "map/fs_min.tif");
    QVERIFY(merged.values == read_raster(stored("map/fs_min.tif")).values);
  }

  void format_2_needs_no_inputs() {
    const Folder folder;
    std::filesystem::copy(sample_data("valley"), folder / "inputs");
    Job job = read_job_file(folder / "inputs/layered.toml", analyze_settings());
    job.sine = {0.5, 1};
    job.out = folder / "out";
    std::vector<std::shared_ptr<const Slide>> slides;
    analyze(job, {}, {[&](const auto& slide) { slides.push_back(slide); }});
    std::filesystem::remove_all(folder / "inputs");

    const StoredResults results(job.out);
    QCOMPARE(results.soils().at("").size(), size_t{3});
    QVERIFY(results.warnings().empty());
    const auto pages = pages_of(results);
    QCOMPARE(pages.size(), slides.size());
    for (const auto& [number, page] : pages) {
      const Slide& slide = *slides[number];
      const SlidePage fresh = SlidePage::of(slide);
      for (size_t k = 0; k < fresh.mesh.base.size(); k += 7)
        CHECK_NEAR(page.mesh.base[k], fresh.mesh.base[k], 0.03);
      QCOMPARE(page.sections[0].panels[0].series.size(), fresh.sections[0].panels[0].series.size());
      QCOMPARE(page.shaking_plots.size(), fresh.shaking_plots.size());
      const Point p = slide.mass.deepest;
      CHECK_NEAR(results.ground(true).read({}, Box::around(p, 20)).at(p), slide.site.terrain.at(p),
                 1e-3);
    }
    results.write_table(folder / "columns.csv", true, {});
    CHECK_SAYS(read_text(folder / "columns.csv"), "\"janbu\"");
    write_text(folder / "out/report.cbor", "cut short");
    CHECK_SAYS(thrown<InputError>([&] { StoredResults{job.out}; }),
               "report.cbor is missing or damaged");
  }

  void a_shard_still_merges() {
    Job job;
    job.shards = {stored("shard")};
    QCOMPARE(json_from("merge", job).at("min_fs").dump(),
             Json::parse(read_text(stored("shard/result.json"))).at("min_fs").dump());
  }
};

SLIPMAP_SUITE(StoredTest);

}  // namespace slipmap::test

#include "stored_test.moc"
