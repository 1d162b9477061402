#include "tests/support/scoops.h"

#include <fmt/format.h>

#include "tests/verification/tables.h"

namespace slipmap::test {

void add_scoops_table(Tables& tables) {
  std::string table =
      "| Case | Strata | Water | kh | Bishop: Scoops3D | expected | computed | "
      "Hovland classic: expected | computed |\n|---|--:|---|--:|--:|--:|--:|--:|--:|\n";
  for (const ScoopsCase& row : kScoopsCases) {
    const Folder folder;
    const Job job = scoops_job(row, folder);
    if (job.dem.empty()) return;
    const SlideResult result = result_of(job);
    table += fmt::format("| {} | {} | {} | {:g} | {:.4f} | {:.4f} | {:.4f} | {:.4f} | {:.4f} |\n",
                         row.name, row.lower[2] > 0 ? 2 : 1, row.wet ? "table" : "dry", row.kh,
                         row.scoops_bishop, row.bishop, result.fs("bishop"), row.hovland_classic,
                         result.fs("hovland-classic"));
  }
  tables["scoops"] = table;
}

}  // namespace slipmap::test
