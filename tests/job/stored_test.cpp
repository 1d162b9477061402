// tests/stored holds results in format 1, as commit fffca28 wrote them. They must never be
// rewritten.
#include "core/job/stored.h"

#include "tests/support/sections.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class StoredTest : public QObject {
  Q_OBJECT

  static std::string stored(const std::string& name) {
    return sample_data("../tests/stored/" + name);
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

  /// A shard's fingerprint holds the version, so a new version must know the earlier ones.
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
