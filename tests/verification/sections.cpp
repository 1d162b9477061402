#include "tests/support/sections.h"

#include <fmt/format.h>

#include "core/section/bearing.h"
#include "core/seismic/newmark.h"
#include "tests/support/motions.h"
#include "tests/verification/tables.h"

namespace slipmap::test {
namespace {

std::string off_by(double found, double expected) {
  return fmt::format("{:+.1f} %", 100 * (found / expected - 1));
}

std::string cases_table() {
  std::string table =
      "| Case | Method | Expected | Computed | Mirrored | Off by |\n|---|---|--:|--:|--:|--:|\n";
  const std::array<Folder, 2> folders;
  std::array cases{section_cases(folders[0]), section_cases(folders[1], -1)};
  for (size_t k = 0; k < cases[0].size(); ++k) {
    std::string name = cases[0][k].name;
    for (const auto& entry : cases[0][k].expected) {
      const auto fs = [&](size_t side) {
        cases[side][k].job.methods = {entry.first};
        return json_from("section", cases[side][k].job).at("fs").at(entry.first).get<double>();
      };
      table +=
          fmt::format("| {} | `{}` | {:.3f} | {:.3f} | {:.3f} | {} |\n", std::exchange(name, ""),
                      entry.first, entry.second, fs(0), fs(1), off_by(fs(0), entry.second));
    }
  }
  return table;
}

std::string factors_table() {
  std::string table =
      "| φ | Nc: Tsuchida | computed | Nq: Tsuchida | computed | Nγ: Tsuchida | computed "
      "|\n|--:|--:|--:|--:|--:|--:|--:|\n";
  for (const auto& [friction, nc, nq, ngamma] : kTsuchidaFactors) {
    const BearingFactors found = circle_factors(friction);
    table += fmt::format("| {:g}° | {:.1f} | {:.2f} | {:.1f} | {:.2f} | {:.1f} | {:.2f} |\n",
                         friction, nc, found.nc, nq, found.nq, ngamma, found.ngamma);
  }
  return table;
}

std::string footings_table() {
  std::string table =
      "| Case | B (m) | Sand (m) | Measured | Tsuchida | Computed | Off Tsuchida's by | Circle's "
      "depth (m) |\n|---|--:|--:|--:|--:|--:|--:|--:|\n";
  for (const SandOverClay& row : kSandOverClay) {
    const Folder folder;
    const Json json = json_from("bearing", row.job(folder));
    const double found = row.normalised(json.at("capacity_kpa"));
    table += fmt::format("| {} | {:g} | {:g} | {:.1f} | {:.1f} | {:.1f} | {} | {:.1f} |\n",
                         row.name, row.width, row.sand, row.measured, row.tsuchida, found,
                         off_by(found, row.tsuchida),
                         number_in(json["circle"]["r"]) - number_in(json["circle"]["z"]));
  }
  return table;
}

std::string slammer_table() {
  std::string table =
      "| Record | Peak (g) | ky | Normal: SLAMMER | computed | Inverse: SLAMMER | computed "
      "|\n|---|--:|--:|--:|--:|--:|--:|\n";
  for (size_t k = 0; k < kSlammerRecords.size(); ++k) {
    Job job;
    job.record = shared_data("motions") + "/" + kSlammerRecords[k];
    std::string name = std::filesystem::path(job.record).stem();
    for (const SlammerCase& row : kSlammerCases) {
      job.scale_pga = row.peak;
      job.ky = row.ky;
      const Json moved = json_from("newmark", job).at("displacement_m");
      table += fmt::format("| {} | {:g} | {:g} | {:.2f} | {:.2f} | {:.2f} | {:.2f} |\n",
                           std::exchange(name, ""), row.peak, row.ky, row.centimetres[k][0],
                           100 * number_in(moved["normal"]), row.centimetres[k][1],
                           100 * number_in(moved["inverse"]));
    }
  }
  return table;
}

std::string closed_forms_table() {
  std::string table = "| Case | Quantity | Expected | Computed |\n|---|---|--:|--:|\n";
  const SineCycle cycle = sine_cycle(0.5, 1, 0.263);
  table += fmt::format(
      "| Sine of 0.5 g at 1 Hz, ky 0.263 | τ₀, τ₁ | 0.5539, 3.7408 | {:.4f}, {:.4f} |\n"
      "| | m a cycle: closed form; integrated | 0.14026 | {:.5f}; {:.5f} |\n",
      cycle.start, cycle.end, cycle.displacement, newmark(sine_record(0.5, 1, 1), 0.263));
  for (const SpiralCase& row : kSpiralCases) {
    Job job;
    job.height = 10;
    job.unit_weight = job.cohesion = 20;
    job.angle = row.angle;
    job.friction = row.friction;
    const Json json = json_from("spiral", job);
    const auto ky = [](double value) { return value > 0 ? fmt::format("{:.4f}", value) : "fails"; };
    table += fmt::format(
        "| Spiral, face {:g}°, φ {:g}° | γH/c at failure; ky at γH/c = 10 | {:.2f}; {} | {:.2f}; "
        "{} |\n",
        row.angle, row.friction, row.stability_number, ky(row.ky),
        number_in(json["stability_number"]), ky(number_in(json["ky"])));
  }
  return table;
}

}  // namespace

void add_section_tables(Tables& tables) {
  tables["sections"] = cases_table();
  tables["factors"] = factors_table();
  tables["footings"] = footings_table();
  tables["closed-forms"] = closed_forms_table();
  if (!shared_data("motions").empty()) tables["slammer"] = slammer_table();
}

}  // namespace slipmap::test
