#include <fmt/format.h>

#include "core/base/table_text.h"
#include "tests/support/rigorous.h"
#include "tests/support/tsukada.h"
#include "tests/verification/tables.h"

namespace slipmap::test {
namespace {

void add_tsukada(Tables& tables) {
  std::string& main = tables["tsukada"] =
      "| Table | a, b | Volume: expected | computed | Hovland: published | expected | computed | "
      "RBSM: "
      "published | expected | computed |\n|---|---|--:|--:|--:|--:|--:|--:|--:|--:|\n";
  std::string& others = tables["tsukada-others"] =
      "| Table | a, b | Hovland classic: expected | computed | Bishop: expected | computed | "
      "Janbu: "
      "expected | computed | RBSM elastic: expected | computed "
      "|\n|---|---|--:|--:|--:|--:|--:|--:|--:|--:|\n";
  for (const TsukadaCase& row : kTsukadaCases) {
    const Case found = paper_case(row.ellipsoid);
    const std::string head =
        fmt::format("| {} | {:g}, {:g} |", row.table, row.ellipsoid.a, row.ellipsoid.b);
    main += fmt::format(
        "{} {:.1f} | {:.1f} | {:.4f} | {:.4f} | {:.4f} | {:.4f} | {:.3f} | {:.3f} |\n", head,
        row.volume, found.mass.volume(), row.published_hovland, row.hovland, found.fs("hovland"),
        row.published_rbsm, row.rbsm, found.fs("rbsm-translation"));
    others += fmt::format(
        "{} {:.4f} | {:.4f} | {:.4f} | {:.4f} | {:.4f} | {:.4f} | {:.3f} | {:.3f} |\n", head,
        row.hovland_classic, found.fs("hovland-classic"), row.bishop, found.fs("bishop"), row.janbu,
        found.fs("janbu"), row.rbsm_elastic, found.fs("rbsm-elastic"));
  }
}

/// `published` holds Hovland and RBSM for 20, 30, ... 120 divisions.
std::string divisions_table(const Ellipsoid& ellipsoid, const std::vector<Point>& published) {
  std::string table =
      "| Divisions | Hovland: published | clip | drop | RBSM: published | clip | drop "
      "|\n|--:|--:|--:|--:|--:|--:|--:|\n";
  int divisions = 20;
  for (const Point paper : published) {
    const Case clip = paper_case(ellipsoid, {Edge::clip, {}, divisions});
    const Case drop = paper_case(ellipsoid, {Edge::drop, {}, divisions});
    table += fmt::format("| {} | {:.4f} | {:.4f} | {:.4f} | {:.4f} | {:.3f} | {:.3f} |\n",
                         divisions, paper.x, clip.fs("hovland"), drop.fs("hovland"), paper.y,
                         clip.fs("rbsm-translation"), drop.fs("rbsm-translation"));
    divisions += 10;
  }
  return table;
}

std::string rigorous_table() {
  std::string table =
      "| Case | Spencer: expected | computed | RBSM: expected | computed "
      "|\n|---|--:|--:|--:|--:|\n";
  const auto add = [&](const char* name, const Case& found, double spencer, double rbsm) {
    table += fmt::format("| {} | {} | {} | {:.3f} | {:.3f} |\n", name, fixed(spencer, 4),
                         fixed(std::isnan(spencer) ? kNaN : found.fs("spencer"), 4), rbsm,
                         found.fs("rbsm"));
  };
  for (const RigorousCase& row : rigorous_cases())
    add(row.name, row.built(), row.spencer, row.rbsm);
  for (const WedgeCase& row : wedge_cases()) add(row.name, row.built(), row.fs, row.fs);
  return table;
}

std::string exact_table() {
  std::string table = "| Case | Method | Exact | Computed |\n|---|---|--:|--:|\n";
  const auto add = [&](const char* name, const Case& found, const char* method, double exact) {
    table += fmt::format("| {} | `{}` | {:g} | {:.4f} |\n", name, method, exact, found.fs(method));
  };
  const Case wedge = wedge_case();
  add("Wedge", wedge, "janbu", 1.652);
  add("Wedge", wedge, "rbsm-translation", 1.652);
  add("Wedge", wedge, "hovland", 1.353);
  add("Wedge", wedge, "hovland-classic", 1.108);
  add("Sphere, R = 1", unit_sphere_case(), "bishop", 1.4016);
  add("Sphere, R = 1", unit_sphere_case(), "rbsm", 1.4016);
  add("Sphere, R = 15", large_sphere_case(), "bishop", 2.3161);
  add("Table 4.4.1, `--edge drop --cell-size 0.5` (published)",
      paper_case(kPaperSphere, {Edge::drop, 0.5, {}}), "hovland", 1.26);
  return table;
}

}  // namespace

void add_column_tables(Tables& tables) {
  add_tsukada(tables);
  tables["rigorous"] = rigorous_table();
  tables["exact"] = exact_table();
  tables["divisions-sphere"] = divisions_table(kTsukadaCases[0].ellipsoid, {{1.3382, 1.5828},
                                                                            {1.3102, 1.8344},
                                                                            {1.3129, 1.5531},
                                                                            {1.3062, 1.5508},
                                                                            {1.3014, 1.6716},
                                                                            {1.3029, 1.5226},
                                                                            {1.3022, 1.6151},
                                                                            {1.2991, 1.6005},
                                                                            {1.2996, 1.5043},
                                                                            {1.2992, 1.5760},
                                                                            {1.2990, 1.4947}});
  tables["divisions-ellipsoid"] = divisions_table(kTsukadaCases[1].ellipsoid, {{1.2802, 1.4792},
                                                                               {1.2688, 1.5760},
                                                                               {1.2642, 1.4571},
                                                                               {1.2577, 1.4521},
                                                                               {1.2568, 1.4894},
                                                                               {1.2563, 1.4276},
                                                                               {1.2558, 1.4634},
                                                                               {1.2536, 1.4534},
                                                                               {1.2551, 1.4150},
                                                                               {1.2549, 1.4411},
                                                                               {1.2542, 1.4065}});
}

}  // namespace slipmap::test
