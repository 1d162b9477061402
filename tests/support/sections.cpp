#include "tests/support/sections.h"

#include <fmt/format.h>

#include "core/base/text.h"

namespace slipmap::test {
namespace {

using Points = std::vector<Point>;

const Points kFredlundGround{{0, 60}, {60, 60}, {140, 20}, {180, 20}};
const Points kAcadsGround{{0, 25}, {30, 25}, {50, 35}, {90, 35}};
const Points kAcadsUpper{{0, 25}, {30, 25}, {50, 29}, {54, 31}, {90, 31}};
const Points kAcadsLower{{0, 25}, {30, 25}, {40, 27}, {52, 24}, {90, 24}};

/// Writes each case's files under names of their own.
class CaseFiles {
 public:
  CaseFiles(const Folder& folder, double way) : folder_(folder), way_(way) {}

  std::string line(const Points& points) { return write_line(next(), points, way_); }

  /// Each row is c, φ, γ and the bottom's elevation.
  std::string soils(const std::vector<std::string>& rows) {
    return write_text(next(),
                      "cohesion,friction,unit_weight,bottom_elevation\n" + join(rows, "\n"));
  }

  Job job(const Points& ground, const std::vector<std::string>& rows) {
    Job made;
    made.profile = line(ground);
    made.soil_table = soils(rows);
    return made;
  }

 private:
  std::string next() { return folder_ / fmt::format("table{}.csv", ++count_); }

  const Folder& folder_;
  double way_;
  int count_ = 0;
};

void add_fredlund_cases(std::vector<SectionCase>& cases, CaseFiles& files, const Job& dry) {
  const auto add = [&](const char* name, const Job& job, std::array<double, 5> f,
                       double tolerance) {
    cases.push_back({std::string("Fredlund and Krahn, ") + name,
                     job,
                     {{"fellenius", f[0]},
                      {"bishop", f[1]},
                      {"spencer", f[2]},
                      {"morgenstern-price", f[3]},
                      {"janbu", f[4]}},
                     tolerance});
  };
  add("dry", dry, {1.928, 2.080, 2.073, 2.076, 1.877}, 0.005);
  Job job = dry;
  job.ru = 0.25;
  add("ru 0.25", job, {1.607, 1.766, 1.761, 1.764, 1.589}, 0.005);
  job = dry;
  job.water_line = files.line({{0, 40}, {140, 20}, {180, 20}});
  job.water_unit_weight = 62.4;
  add("water line", job, {1.693, 1.834, 1.830, 1.832, 1.678}, 0.005);
  job = dry;
  job.soil_table = files.soils({"600,20,120,16", "0,10,120,15"});
  job.base = 15;
  add("seam", job, {1.288, 1.377, 1.373, 1.370, 1.330}, 0.01);
  job.ru = 0.25;
  add("seam, ru 0.25", job, {1.029, 1.124, 1.118, 1.118, 1.084}, 0.01);
}

}  // namespace

Json json_from(const std::string& command_name, const Job& job) {
  return Json::parse(command(command_name).run(job, {}).json);
}

std::string refusal_by(const std::string& command_name, const Job& job) {
  try {
    command(command_name).run(job, {});
  } catch (const InputError& error) {
    return error.what();
  } catch (const NoResult& error) {
    return error.what();
  }
  return "(nothing thrown)";
}

std::string write_line(const std::string& path, const std::vector<Point>& points, double way) {
  std::string text = "x,z\n";
  for (const Point p : points) text += fmt::format("{},{}\n", way * p.x, p.y);
  return write_text(path, text);
}

Job fredlund_job(const Folder& folder, double way) {
  Job job;
  job.profile = write_line(folder / "fredlund.csv", kFredlundGround, way);
  job.unit_weight = 120;
  job.cohesion = 600;
  job.friction = 20;
  job.circle = {way * kFredlundCircle.x, kFredlundCircle.z, kFredlundCircle.r};
  return job;
}

Section fredlund_section(double ru, double kh) {
  return {{kFredlundGround}, uniform_ground(120, 600, 20, ru, kh)};
}

Section acads_section() {
  Ground ground;
  ground.strata = {{Soil::of(19.5, 0, 38), Level{Field::along({kAcadsUpper})}},
                   {Soil::of(19.5, 5.3, 23), Level{Field::along({kAcadsLower})}},
                   {Soil::of(19.5, 7.2, 20), {}}};
  return {{kAcadsGround}, ground};
}

double section_fs(const std::string& method, const Section& section, const Slip& slip,
                  const SectionOptions& options) {
  std::vector<std::string> warnings;
  const SlicedMass mass =
      slices_for(method, section, slip, choose_mass(section, slip, {}, warnings), options);
  return run_section_method(method, section, mass, options).fs;
}

std::vector<SectionCase> section_cases(const Folder& folder, double way) {
  CaseFiles files(folder, way);
  std::vector<SectionCase> cases;
  add_fredlund_cases(cases, files, fredlund_job(folder, way));

  Job job = files.job({{20, 25}, {30, 25}, {50, 35}, {70, 35}}, {"3,19.6,20,"});
  job.base = 20;
  cases.push_back({"ACADS 1(a), search", job, {{"bishop", 0.987}}, 0.01});
  job = files.job(kAcadsGround, {"0,38,19.5," + files.line(kAcadsUpper),
                                 "5.3,23,19.5," + files.line(kAcadsLower), "7.2,20,19.5,"});
  cases.push_back({"ACADS 1(c), search", job, {{"bishop", 1.405}, {"spencer", 1.375}}, 0.01});
  job.kh = 0.15;
  cases.push_back({"ACADS 1(d), search", job, {{"bishop", 1.016}, {"spencer", 0.991}}, 0.01});
  job = files.job({{20, 27.75}, {43, 27.75}, {67.5, 40}, {84, 40}},
                  {"28.5,20,18.84,27", "0,10,18.84,26.5", "28.5,20,18.84,"});
  job.slip_line = files.line({{41.85, 27.75}, {44, 26.5}, {63.5, 27}, {73.31, 40}});
  cases.push_back({"ACADS 3(b)", job, {{"spencer", 1.277}, {"morgenstern-price", 1.262}}, 0.01});
  job = files.job({{0, 15}, {18, 15}, {48, 35}, {96, 35}},
                  {"29.4,12,18.82," + files.line({{0, 15}, {18, 15}, {24, 19}, {72, 35}, {96, 35}}),
                   "9.8,5,18.82," + files.line({{0, 3}, {96, 35}}), "294,40,18.82,"});
  job.base = 3;
  cases.push_back({"Arai and Tagyo 2, search", job, {{"bishop", 0.420}}, 0.01});
  job = files.job({{-20, 0}, {0, 0}, {14 / std::tan(radians(65)), 14}, {30, 14}}, {"3,15,1.6,"});
  job.circle = {way * -4.072, 18.507, 18.95};
  cases.push_back(
      {"Imai, section 5", job, {{"fellenius-simpson", 1.040}, {"fellenius", 1.040}}, 0.005});
  return cases;
}

Job SandOverClay::job(const Folder& folder) const {
  std::string table = "unit_weight,cohesion,friction,bottom_depth\n";
  if (sand > 0) table += fmt::format("{},0,43,{}\n", kUnitWeight, sand);
  for (int k = 0; k <= 12; ++k) {  // the clay's gain with depth, in steps of 0.5 m
    table += fmt::format("{},{},0,{}\n", kUnitWeight, cohesion + gain * (k + 0.5) / 2,
                         k < 12 ? fmt::format("{}", sand + (k + 1) / 2.0) : "");
  }
  Job made;
  made.soil_table = write_text(folder / "sand_over_clay.csv", table);
  made.width = width;
  return made;
}

}  // namespace slipmap::test
