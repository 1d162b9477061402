#include "core/settings/job_file.h"
#include "tests/support/files.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class SettingsTest : public QObject {
  Q_OBJECT

  static Job parsed(const std::string& text) {
    return parse_job(text, "/data/site", "job.toml", analyze_settings());
  }
  static std::string refusal(const std::string& text) {
    return thrown<InputError>([&] { parsed(text); });
  }

 private slots:
  void a_job_file_takes_lists_or_text_and_paths_relative_to_itself() {
    const Job job = parsed(
        "dem = 'a/dem.tif'\nmethod = ['RBSM', 'hovland']\nellipsoid = "
        "'1,2,3,4,5,6,7,8'\nunit_weight = 18\ndepth = 4.5");
    QCOMPARE(job.dem, std::string("/data/site/a/dem.tif"));
    QCOMPARE(job.methods, (std::vector<std::string>{"rbsm", "hovland"}));
    QCOMPARE(job.ellipsoid.size(), size_t{8});
    QCOMPARE(job.unit_weight, Job::Number(18));
    QCOMPARE(job.depth, std::string("4.5"));
  }

  void faults_name_the_line_the_value_and_the_remedy() {
    CHECK_SAYS(refusal("\ncohesoin = 3"),
               "line 2: there is no setting 'cohesoin'; did you mean 'cohesion'?");
    CHECK_SAYS(refusal("friction = 95"),
               "--friction is '95', but must be a number in degrees, at least 0 and less than 90");
    CHECK_SAYS(refusal("cohesion = nan"), "--cohesion is 'nan'");
    CHECK_SAYS(refusal("method = 'hoveland'"), "did you mean hovland?");
    CHECK_SAYS(refusal("ellipsoid = [1, 2]"), "8 numbers");
    CHECK_SAYS(refusal("divisions = 2.5"), "whole number");
    CHECK_SAYS(refusal("dem = "), "line 1");
    CHECK_SAYS(refusal("format = 3\nfuture = 1"), "newer SlipMap");
  }

  void a_written_job_reads_back_the_same() {
    Job job = parsed(
        "ellipsoid = [0.1, 5117400.123456789, 3, 4, 5, 6, 7, 1e-9]\ncohesion = 1e6\nmethod = "
        "'janbu,rbsm'\ndepth = 3");
    job.dem = "/data/地形 \"a\"\\b!.tif";
    job.depth_field = "12";
    const std::string text = job_text(job, "/data/site", "analyze", analyze_settings());
    CHECK_SAYS(text, "dem = \"../");
    Job again = parsed(text);
    again.dem = std::filesystem::path(again.dem).lexically_normal();
    for (const Setting& setting : analyze_settings())
      QCOMPARE(setting.text(again), setting.text(job));
  }

  void a_flag_overrides_the_job_and_its_rivals() {
    Job flags;
    flags.divisions = 30;
    flags.cohesion = 0;
    flags.depth = "5";
    const Job job =
        overridden(parsed("cell-size = 2\ncohesion = 9\nfriction = 30\ndepth-field = 'd'"), flags,
                   analyze_settings());
    QVERIFY(!job.cell_size && job.depth_field.empty());
    QCOMPARE(job.cohesion, Job::Number(0));
    QCOMPARE(job.friction, Job::Number(30));
  }

  void rivals_clash_and_idle_settings_are_reported() {
    std::vector<std::string> warnings;
    CHECK_SAYS(thrown<InputError>([&] {
                 completed(parsed("dem = 'd'\ncell-size = 2\ndivisions = 9"), analyze_settings(),
                           warnings);
               }),
               "--cell-size and --divisions cannot be used together");
    const Job job = completed(parsed("dem = 'd'\ndepth = 3"), analyze_settings(), warnings);
    CHECK_SAYS(warnings, "--depth has no effect without --outlines");
    QCOMPARE(job.methods, (std::vector<std::string>{"hovland", "rbsm", "spencer"}));
  }
};

SLIPMAP_SUITE(SettingsTest);

}  // namespace slipmap::test

#include "settings_test.moc"
