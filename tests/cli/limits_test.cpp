#include "tests/support/files.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class LimitsTest : public QObject {
  Q_OBJECT

  /// A sanitizer or an emulator reserves far more address space than the cap.
  static std::string capped(const std::string& line) {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__) || defined(SLIPMAP_EMULATED)
    return line;
#else
    return "ulimit -v 2000000; " + line;
#endif
  }

 private slots:
  void each_limit_is_refused_under_a_memory_cap() {
    const Folder folder;
    write_text(folder / "long.toml", std::string(1'000'001, '#'));
    std::string rows = "unit_weight,cohesion,friction,bottom_depth\n";
    std::string outlines = "id,WKT\n";
    std::string ring = "id,WKT\n1,\"POLYGON((";
    for (int k = 0; k < 1'000'001; ++k) {
      rows += "18,1,9,1\n";
      outlines += "1,\n";
      ring += k % 2 == 0 ? "1 60," : "9 60,";
    }
    write_text(folder / "rows.csv", rows);
    write_text(folder / "outlines.csv", outlines);
    write_text(folder / "ring.csv", ring + "5 70,1 60))\"\n");
    const std::string sphere = R"(slipmap analyze "$SAMPLES/slope30/sphere.toml" --out out )";
    const std::map<std::string, std::string> cases{
        {sphere + "--cell-size 0.001", "the limit is 4000000"},
        {sphere + "--divisions 1000000", "the limit is 4000000"},
        {sphere + "--cell-size 0.012", "RBSM's limit is 250000"},
        {sphere + "--soil-table rows.csv", "the limit of 1000000"},
        {sphere + "--outlines outlines.csv", "more than 1000000 features"},
        {sphere + "--outlines ring.csv", "vertices, and the limit is 1000000"},
        {"slipmap analyze long.toml", "limit of 1 MB"}};
    for (const auto& [line, cause] : cases) {
      const Ran ran = shell(folder / "", capped(line));
      CHECK_SAYS(ran.err, cause);
      QCOMPARE(ran.status, 2);
      QVERIFY(!std::filesystem::exists(folder / "out"));
    }
  }

  void a_kill_at_any_moment_leaves_one_whole_result() {
    const Folder folder;
    const std::string run =
        R"(slipmap analyze "$SAMPLES/slope30/sphere.toml" --method hovland --out out --overwrite )";
    shell(folder / "", run);
    const auto before = contents_of(folder / "out");
    // strace kills it at its n-th rename, which is every step of the change-over in turn.
    for (int n = 1;; ++n) {
      const Ran killed = shell(
          folder / "", "strace -o /dev/null -e trace=/rename -e inject=/rename:signal=KILL:when=" +
                           std::to_string(n) + " " + run + "--cohesion 5");
      if (killed.err.find("PTRACE_") != std::string::npos) QSKIP("processes cannot be traced here");
      if (killed.out.find("The results are in") != std::string::npos ||
          killed.err.find("LeakSanitizer") != std::string::npos) {
        QVERIFY(n > 10);
        break;
      }
      const auto left = contents_of(folder / "out");
      if (left.contains("result.json"))
        QVERIFY(left.at("result.json") == before.at("result.json") &&
                left.size() == before.size() + 1);
      shell(folder / "",
            run + "--direction 90");  // a run that fails still puts the earlier results back
      QVERIFY(contents_of(folder / "out") == before);
    }
  }
};

SLIPMAP_SUITE(LimitsTest);

}  // namespace slipmap::test

#include "limits_test.moc"
