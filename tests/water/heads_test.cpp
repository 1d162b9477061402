#include <fmt/format.h>

#include "tests/support/program.h"
#include "tests/support/sections.h"
#include "tests/support/suite.h"

namespace slipmap::test {
namespace {

double sloping_table(Point p) { return 0.4 * p.x + 1 + 0.01 * (p.y - 60); }

/// Hydrostatic under that table, down to `lowest`, at every cell of Tsukada's box or every third.
std::string hydrostatic_heads(const std::string& path, bool by_place, double lowest) {
  const Grid cells = cells_over(kPaperBox, 1);
  std::string text = by_place ? "# x y z h\r\ncoords\r\nxyz\r\n" : "coords\nijz\n";
  for (int j = 0; j < cells.ny; j += by_place ? 3 : 1) {
    for (int i = 0; i < cells.nx; i += by_place ? 3 : 1) {
      const Point p = cells.node(i, j);
      const Point place = by_place ? p : Point{i + 1.0, j + 1.0};
      for (const double z : {lowest, lowest + 60})
        text += fmt::format("{} {} {} {}\n", place.x, place.y, z, sloping_table(p) - z);
    }
  }
  return write_text(path, text);
}

Json imported_and_run(const Folder& folder, const std::string& file,
                      const std::string& flags = "") {
  const Ran imported =
      shell(folder / "", "slipmap import '" + file + "' --out job --overwrite --json");
  const Json json = Json::parse(imported.out);
  if (imported.status != 0) throw std::runtime_error(imported.out);
  return Json::parse(
      shell(folder / "", fmt::format("slipmap {} '{}' --json {}", json["runs"].get<std::string>(),
                                     json["job"].get<std::string>(), flags))
          .out);
}

}  // namespace

class HeadsTest : public QObject {
  Q_OBJECT

 private slots:
  void hydrostatic_heads_give_the_water_tables_f_by_every_method() {
    const Folder folder;
    Job job = paper_job(folder);
    job.saturated_unit_weight = 20;
    job.methods = method_names();
    Job tabled = job;
    tabled.water_table = write_raster(folder / "water.tif", sloping_table, kPaperBox, 1);
    const SlideResult expected = result_of(tabled);
    for (const bool by_place : {false, true}) {
      job.pressure_head = hydrostatic_heads(folder / "heads.txt", by_place, -30);
      const SlideResult found = result_of(job);
      for (const std::string& method : job.methods)
        CHECK_CLOSE(found.fs(method), expected.fs(method),
                    method_named(method).is_slow() ? 2e-3 : 1e-6);
    }
    for (Job* flat : {&job, &tabled}) {
      flat->line =
          write_features(folder / "line.geojson",
                         {{R"({"type":"LineString","coordinates":[[-20,60],[60,60]]})", "{}"}});
      flat->circle = {30, 23.09, 20};
      flat->methods = {"bishop", "spencer"};
    }
    CHECK_CLOSE(json_from("section", job)["fs"]["spencer"],
                json_from("section", tabled)["fs"]["spencer"].get<double>(), 1e-6);
  }

  void faults_of_the_heads_are_named() {
    const Folder folder;
    Job job = paper_job(folder);
    job.pressure_head = hydrostatic_heads(folder / "heads.txt", true, 5);
    CHECK_SAYS(refusal_of(job), "the heads do not reach it");
    job.pressure_head = write_text(folder / "heads.txt", "1 1 0 2\n");
    CHECK_SAYS(refusal_of(job), "must say 'coords'");
    job.pressure_head = write_text(folder / "heads.txt", "coords\nijz\n1 1 0 2\n1 1 3\n");
    CHECK_SAYS(refusal_of(job), "line 4");
    job.pressure_head = write_text(folder / "heads.txt", "coords\nijz\n500 1 0 2\n");
    CHECK_SAYS(refusal_of(job), "outside the DEM");
  }

  void suction_follows_van_genuchten() {
    const Folder folder;
    const Line ground{{{-10, 15}, {18.25, 15}, {48.25, 35}, {80, 35}}};
    const Line water{{{-10, 13}, {18.25, 13}, {48.25, 20}, {66.25, 21}, {80, 21}}};
    const Box box{0, 0, 66.5, 66.5};
    Job job = soil_job(write_raster(
        folder / "dem.tif", [&](Point p) { return ground.at(p.x); }, box, 0.5));
    job.water_table = write_raster(
        folder / "water.tif", [&](Point p) { return water.at(p.x); }, box, 0.5);
    job.ellipsoid = {25.25, 33.25, 44, 30, 30, 30, 0, 0};
    job.unit_weight = 20;
    job.friction = 28;
    job.methods = {"bishop"};
    CHECK_CLOSE(result_of(job).fs("bishop"), 1.4181, 0.005);
    job.suction = true;
    CHECK_SAYS(refusal_of(job), "needs --van-genuchten");
    job.van_genuchten = {0.05, 0.40, 0.05, 1.6};
    CHECK_CLOSE(result_of(job).fs("bishop"), 1.7073, 0.005);
  }

  void a_scoops_file_from_windows_gives_its_sphere() {
    const Folder folder;
    Job job = paper_job(folder);
    job.methods = {"bishop"};
    job.ru = 0.2;
    job.kh = 0.1;
    std::filesystem::create_directory(folder / "Input");
    translate(job.dem, folder / "Input/Slope.asc", "-of AAIGrid");
    const std::string text =
        "title\r\nA slope\r\nlengthunits ceeunits gammaunits\r\nm kPa "
        "kN/m^3\r\nwater\r\nru\r\nnmat\r\n1\r\nlnum cee phi gamt ru\r\n1 10 20 18 0.2\r\n"
        "eq\r\n0.1\r\nmethod\r\nB\r\nsrch\r\nsingle\r\nxcen ycen zcen rad angle\r\n10 60 23.09 "
        "2.0D+01 365\r\nDEM file\r\nC:\\My models\\input\\slope.ASC\r\n";
    CHECK_CLOSE(
        imported_and_run(folder, write_text(folder / "a.scp", text))["results"][0]["fs"]["bishop"],
        result_of(job).fs("bishop"), 1e-4);
    std::filesystem::remove_all(folder / "Input");
    CHECK_SAYS(shell(folder / "", "slipmap import a.scp --out other").err, "slope.ASC' is not in");
  }

  void scoops3ds_examples_pass() {
    if (shared_data("scoops3d/examples/A_emb20.scp").empty())
      QSKIP("the public data sets are absent");
    for (const auto& [name, fs] : {std::pair{"A_emb20", 1.596},
                                   {"B_emb20nonhomog", 0.5389},
                                   {"D_emb20wet", 1.2745},
                                   {"E_emb20wet3D", 1.2743}})
      CHECK_CLOSE(imported_and_run(Folder(), shared_data(fmt::format("scoops3d/examples/{}.scp",
                                                                     name)))["min_fs"],
                  fs, 0.01);
  }

  void every_cell_of_trigrss_tutorial_passes() {
    if (shared_data("trigrs/tr_in.txt").empty()) QSKIP("the public data sets are absent");
    const Folder folder;
    const Json json = imported_and_run(folder, shared_data("trigrs/tr_in.txt"), "--out out");
    CHECK_SAYS(json["warnings"].dump(), "runoff routing");
    for (const auto& [ours, theirs] :
         {std::pair{"fs_at_48h", 1}, {"fs_at_60h", 2}, {"fs_min", 2}}) {
      const Raster found = read_raster(folder / fmt::format("out/{}.tif", ours));
      const Raster expected =
          read_raster(shared_data(fmt::format("trigrs/expected/TRfs_min_tutorial_{}.asc", theirs)));
      for (size_t k = 0; k < 100; ++k)
        CHECK_CLOSE(found.values.at(k), std::min(expected.values.at(k), 10.0), 0.005);
    }
  }
};

SLIPMAP_SUITE(HeadsTest);

}  // namespace slipmap::test

#include "heads_test.moc"
