// Works, and strength beyond c and φ.
#include <fmt/format.h>

#include "core/base/table_text.h"
#include "tests/support/works.h"
#include "tests/verification/tables.h"

namespace slipmap::test {

void add_works_table(Tables& tables) {
  std::string& table = tables["works"] =
      "| Case | Method | Integrated | Published | Computed | Mirrored | Off integrated | Off "
      "published |\n|---|---|--:|--:|--:|--:|--:|--:|\n";
  const auto add = [&](const std::string& name, const std::string& method, Point expected,
                       Point found) {
    const auto off = [&](double value) {
      return std::isnan(value) ? "-" : fmt::format("{:+.1f} %", 100 * (found.x / value - 1));
    };
    table += fmt::format("| {} | `{}` | {} | {} | {:.4f} | {:.4f} | {} | {} |\n", name, method,
                         fixed(expected.x, 4), fixed(expected.y, 3), found.x, found.y,
                         off(expected.x), off(expected.y));
  };
  const std::array<Folder, 2> folders;
  const std::array cases{works_cases(folders[0]), works_cases(folders[1], -1)};
  for (size_t k = 0; k < cases[0].size(); ++k) {
    const WorksCase& row = cases[0][k];
    const auto fs = [&](size_t side) {
      return json_from("section", cases.at(side)[k].job)
          .at("fs")
          .at(row.job.methods[0])
          .get<double>();
    };
    add(row.name, row.job.methods[0], {row.is_integrated ? row.expected : kNaN, row.published},
        {fs(0), fs(1)});
  }
  for (const SolidCase& row : solid_works_cases())
    add("3D: " + row.name, row.method, {row.expected, kNaN},
        {row.built({}).fs(row.method), row.built({{}, {-1, 0}, {0, 1}}).fs(row.method)});
}

}  // namespace slipmap::test
