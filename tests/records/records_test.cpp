#include <fmt/format.h>

#include "core/records/record_file.h"
#include "core/site/shaking.h"
#include "tests/support/sections.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class RecordsTest : public QObject {
  Q_OBJECT

  static std::string refusal(const std::string& text) {
    return thrown<InputError>([&] { parse_record(text, "it"); });
  }

  static std::string knet(const std::string& direction,
                          const std::string& counts = "110 130 70 90") {
    return "Origin Time       2001/01/01 00:00:00\nSampling Freq(Hz) 2Hz\nDuration Time(s)  "
           "2\nDir.              " +
           direction + "\nScale Factor      2000(gal)/1000\nMemo.\n" + counts + "\n";
  }

 private slots:
  void the_public_records_have_their_step_length_and_peak() {
    if (shared_data("motions").empty()) QSKIP("the records are absent");
    Job job;
    job.record_folder = shared_data("motions");
    const Shaking shaking = read_shaking(job);
    const std::vector<std::array<double, 3>> expected{
        {0.01, 13800, 36.185 / 980.665}, {0.005, 5070, 0.2109},
        {0.005, 7348, 0.7748},           {0.01, 4015, 0.6155},
        {0.005, 11177, 0.3705},          {0.01, 4096, 0.5027}};
    QCOMPARE(shaking.records.size(), expected.size());
    for (size_t k = 0; k < expected.size(); ++k) {
      CHECK_CLOSE(shaking.records[k].step(), expected[k][0], 1e-9);
      CHECK_NEAR(shaking.records[k].times.size(), expected[k][1], 0);
      CHECK_NEAR(shaking.records[k].peak(), expected[k][2], 5e-5);
    }
    QCOMPARE(shaking.warnings,
             std::vector<std::string>{"'LICENSE.txt' is left out: it is not a record"});
  }

  void the_networks_formats_give_the_same_record() {
    std::string smc =
        "2 CORRECTED ACCELEROGRAM\n*\n*\n*\n*\nstation = A component= 90\n*\n*\n*\n*\n*\n";
    for (int k = 0; k < 48; ++k)
      smc += fmt::format("{:10}{}", k == 16 ? 3 : -32768, k % 8 == 7 ? "\n" : "");
    for (int k = 0; k < 50; ++k)
      smc += fmt::format("{:15.7E}{}", k == 1 ? 50 : 1.7e38, k % 5 == 4 ? "\n" : "");
    const std::string esm =
        "EVENT_NAME: A\nSAMPLING_INTERVAL_S: 0.02\nNDATA: 3\nSTREAM: HNE\nUNITS: "
        "cm/s^2\nDATA_TYPE: ACCELERATION\n";
    const std::string beside = "Time (s),Accel (gal),,Period,Spectral acceleration (g)\n";
    const auto channel = [](const char* name) {
      return fmt::format(
          "Chan  1: {}\n 3 points of accel data equally spaced at .020 sec, in cm/sec2. (8f10.6)\n"
          "  1.500000-25.000000100.000000\n 3 points of veloc data\n 7 8 9\n/& End of data\n",
          name);
    };
    for (const std::string& form : std::vector<std::string>{
             smc + "| A comment, 1\n 1.5000E+0-2.5000E+1 1.0000E+2\n",
             channel("Up") + channel(" 90 Deg"), esm + "USER5:\n1.5\n-25\n100\n",
             "Units: gal\n3,0.02\n0,1.5\n0.02,-25\n0.04,100\n",
             "Units: gal\n3 0.02\n1.5 -25\n100\n",
             beside + "0,1.5,,1,2\n0.02,-25,,2,1\n0.04,100,,3,1\n,,,4,1\n"}) {
      const RecordFile file = parse_record(form, "it");
      QVERIFY(file.unit == "gal" && file.counts());
      QCOMPARE(file.record.accelerations, (std::vector{1.5, -25.0, 100.0}));
      CHECK_NEAR(file.record.duration(), 0.04, 1e-12);
    }
    CHECK_SAYS(refusal("5,0.02\n0,1.5\n0.02,-25\n0.04,100\n"),
               "has 3 samples, but its header says 5");
  }

  void only_horizontal_shaking_at_the_surface_counts_in_a_folder() {
    const Folder folder;
    write_text(folder / "a.EW2", knet("5"));
    write_text(folder / "a.EW1", knet("2"));
    write_text(folder / "cut.NS", knet("N-S", "1 2 3"));
    write_text(folder / "spectrum.csv",
               "Period [s],Spectral acceleration [g]\n0.1,1\n0.2,2\n1,1\n");
    write_text(folder / "fourier.csv", "Frequency,Amplitude,Phase\n0.1,1,0\n0.2,2,0\n1,1,0\n");
    write_text(folder / "RSN1-UP.csv", "t,acc (g)\n0,1\n0.1,-1\n0.2,0\n");
    for (const std::string name : {"HHZ", "VER", "UP (USGS 1)", "V, (CWB)"})
      write_text(folder / (std::to_string(name.size()) + name[0] + ".AT2"),
                 "PEER\nA, 1/1/2001, Creek, " + name + "\nIN UNITS OF G\nNPTS=3, DT=.1\n1 -1 0\n");
    Job job;
    job.record_folder = folder / "";
    const Shaking shaking = read_shaking(job);
    QCOMPARE(shaking.records.size(), 1);
    QCOMPARE(shaking.records[0].name, std::string("a.EW2"));
    CHECK_SAYS(shaking.warnings, "'a.EW1' is left out: it is from a borehole");
    CHECK_SAYS(shaking.warnings.of(Severity::doubt), "'cut.NS' is left out");
    CHECK_OMITS(shaking.warnings.of(Severity::doubt), ".csv");
  }

  void every_usual_form_gives_the_same_record() {
    const std::vector<std::string> forms{
        "time (s),acceleration (g)\n0,0.1\n0.5,-0.25\n1.005,0\n",
        "# Station G, 1995\n# Time (s),Acceleration (g's)\n0.0,1E-1\n\n.5,-.25\n1.005,0.0",
        "Time [s];Acc [g]\n0;0,1\n0,5;-0,25\n1,005;0\n",
        "Units: g\n  0.000   0.100\n  0.500  -0.250\n  1.005   0.000\n",
        "t\ta\ns\tg\n0\t0.1\n0.5\t-0.25\n1.005\t0\n",
        "accel_g,time_ms\n0.1,0\n-0.25,500\n0,1005\n",
        "row,time,velocity (cm/s),acceleration (g)\n1,0,5,0.1\n2,0.5,6,-0.25\n3,1.005,7,0\n",
        "\"time\",\"acc (g)\"\n\"0\",\"0,1\"\n\"0,5\",\"-0,25\"\n\"1,005\",\"0\"\n"};
    for (const std::string& form : forms) {
      const RecordFile file = parse_record(form, "it");
      QCOMPARE(file.unit, std::string("g"));
      QCOMPARE(file.record.accelerations, (std::vector{0.1, -0.25, 0.0}));
      CHECK_NEAR(file.record.times.at(2), 1.005, 1e-12);
    }
  }

  void both_peer_headers_and_knet_are_read() {
    for (const char* sizes : {"4  0.0200  NPTS, DT", "NPTS=    4, DT=   .0200 SEC,"}) {
      const RecordFile file =
          parse_record(std::string("PEER\nQUAKE 1995, 090\nACCELERATION TIME SERIES IN UNITS OF G. "
                                   "FILTER POINTS: HP=0.1 Hz\n") +
                           sizes + "\n .1000E+00-.2500E+00  .0\n .5E-01 0.0 0.0\n",
                       "it");
      QCOMPARE(file.unit, std::string("g"));
      QCOMPARE(file.record.accelerations, (std::vector{0.1, -0.25, 0.0, 0.05}));
      CHECK_NEAR(file.record.step(), 0.02, 1e-12);
    }
    const RecordFile file = parse_record(knet("N-S"), "it");
    QCOMPARE(file.record.accelerations, (std::vector{20.0, 60.0, -60.0, -20.0}));
    QVERIFY(file.unit == "gal" && !file.vertical && file.record.duration() == 1.5);
  }

  void a_unit_is_never_guessed() {
    for (const char* header :
         {"", "time,acc\n", "Station G\n", "PGA (g) 0.3\n", "time,acc (0.001 g)\n",
          "time,acc (%g)\n", "time,acc (mg)\n", "time,acc (mm/s2)\n"})
      QCOMPARE(parse_record(std::string(header) + "0,1\n1,2\n2,3\n", "it").unit, std::string());
    const Folder folder;
    Job job;
    job.record = write_text(folder / "bare.txt", "0 0\n0.01 490.3325\n0.02 -490.3325\n0.03 0\n");
    job.ky = 0.1;
    CHECK_SAYS(refusal_by("newmark", job),
               "does not state its unit, and peaks at 490.3; give --record-unit");
    job.record_unit = "gal";
    CHECK_CLOSE(read_shaking(job).records[0].peak(), 0.5, 1e-12);
    job.record_unit = "m/s2";
    CHECK_SAYS(read_shaking(job).warnings, "peaks at 50 g");
    job.record_unit.clear();
    job.scale_pga = 0.3;
    CHECK_CLOSE(read_shaking(job).records[0].peak(), 0.3, 1e-12);
    job.scale_pga.reset();
    job.scale = 2;
    job.record = write_text(folder / "si.csv", "time,acc (m/s²)\n0,0\n0.01,0.980665\n0.02,0\n");
    CHECK_CLOSE(read_shaking(job).records[0].peak(), 0.2, 1e-12);
  }

  void damage_is_refused_with_its_place() {
    CHECK_SAYS(refusal("0,1\n1,2\n1,3\n"), "line 3: the time is 1 s after 1 s");
    CHECK_SAYS(refusal("0,1\n1,2\n2,n/a\n3,1\n"), "line 3: the acceleration is 'n/a'");
    CHECK_SAYS(refusal("time,acc\nNaN,1\n1,2\n2,3\n3,1\n"), "line 2: 'NaN,1' must be a time");
    CHECK_SAYS(refusal("0,1\n1,2\n#DIV/0!,3\n3,1\n"), "line 3: the time is '#DIV/0!'");
    CHECK_SAYS(refusal("0,1\n1,2\n2,0,5\n"), "line 3: it has more numbers");
    CHECK_SAYS(refusal("0,1,2\n1,2,3\n2,3,4\n"), "there are 3 columns");
    CHECK_SAYS(refusal("time,velocity\n0,1\n1,2\n2,3\n"), "acceleration is needed");
    CHECK_SAYS(refusal("t,value (cm/s)\n0,1\n1,2\n2,3\n"), "acceleration is needed");
    CHECK_SAYS(refusal("0,0\n1,0\n2,0\n"), "no shaking");
    CHECK_SAYS(refusal("0.1\n0.2\n0.3\n"), "no two columns");
    CHECK_SAYS(refusal(knet("N-S", "1 2 3")), "has 3 samples, but its header says 4");
    CHECK_SAYS(refusal("PEER\nVELOCITY TIME SERIES IN UNITS OF CM/S\nNPTS=3, DT=.1\n1 2 3\n"),
               "not acceleration");
    CHECK_SAYS(refusal("NPTS=10000001, DT=.1\n1 2 3\n"), "limit of 10000000");
    CHECK_SAYS(refusal("NPTS=3, DT=.1\n1 2 x\n"), "line 2: '1 2 x' is not a row of numbers");
  }

  void a_folder_gives_the_median_and_the_range_of_its_horizontal_records() {
    const Folder folder;
    std::filesystem::create_directory(folder / "set");
    for (const int tenths : {2, 3, 6}) {
      write_text(folder / fmt::format("set/{}.csv", tenths),
                 fmt::format("time,acc (g)\n0,-0.{0}\n0.05,-0.{0}\n0.1,-0.{0}\n", tenths));
    }
    write_text(folder / "set/station.UD", knet("U-D"));
    Job job;
    job.record = folder / "set";
    job.ky = 0.1;
    const Json json = json_from("newmark", job);
    const auto pulse = [](double peak) { return kGravity * 0.005 * (peak - 0.1) * peak / 0.1; };
    CHECK_CLOSE(json["displacement_m"]["greater"], pulse(0.3), 1e-9);
    CHECK_CLOSE(json["displacement_m"]["min"], pulse(0.2), 1e-9);
    CHECK_CLOSE(json["displacement_m"]["max"], pulse(0.6), 1e-9);
    CHECK_NEAR(json["displacement_m"]["normal"], 0, 0);
    CHECK_SAYS(json["warnings"].dump(), "'station.UD' is left out: it is a vertical component");
  }
};

SLIPMAP_SUITE(RecordsTest);

}  // namespace slipmap::test

#include "records_test.moc"
