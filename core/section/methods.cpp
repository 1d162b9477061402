#include "core/section/methods.h"

#include "core/columns/rbsm.h"
#include "core/section/row.h"
#include "core/section/simple_methods.h"

namespace slipmap {
namespace {

using Call = const SectionCall&;

SectionStability by_fellenius(Call call) { return {fellenius(call.mass, call.ends)}; }

SectionStability by_janbu(Call call) {
  SectionStability found{janbu(call.mass)};
  found.companion_fs = found.fs * janbu_correction(call.mass);
  return found;
}

SectionStability by_swedish(Call call) {
  const SlicedMass& mass = call.mass;
  const double fall = call.section.surface().foot(mass.crown.x) - mass.toe.y;
  return swedish(mass, call.options.side_angle_deg.value_or(
                           degrees(std::atan2(fall, std::abs(mass.toe.x - mass.crown.x)))));
}

Mass driven_row(Call call) {
  fellenius(call.mass);  // says so if nothing drives it
  return rbsm_row(call.mass);
}

}  // namespace

// clang-format off
const std::vector<SectionMethod>& all_section_methods() {
  using Found = SectionStability;
  static const std::vector<SectionMethod> table{
      {.name = "fellenius", .title = "Fellenius", .solve = by_fellenius, .takes_ends = true},
      {.name = "fellenius-simpson", .title = "Fellenius (Simpson)", .solve = by_fellenius,
       .scout = "fellenius", .by_simpson = true, .takes_ends = true},
      {.name = "modified-fellenius", .title = "Modified Fellenius",
       .solve = [](Call call) { return Found{beta_method(call.mass, 1, call.ends)}; }, .takes_ends = true},
      {.name = "bishop", .title = "Bishop",
       .solve = [](Call call) { return Found{beta_method(call.mass, 0, call.ends)}; }, .takes_ends = true},
      {.name = "cbcf", .title = "CBCF",
       .solve = [](Call call) { return Found{beta_method(call.mass, kCbcfBeta, call.ends)}; }, .takes_ends = true},
      {.name = "janbu", .title = "Janbu", .solve = by_janbu,
       .companion = {"janbu-corrected", "Janbu corrected"}},
      {.name = "janbu-general", .title = "Janbu general",
       .solve = [](Call call) { return janbu_general(call.mass); }, .scout = "bishop", .chained = true},
      {.name = "swedish", .title = "Swedish", .solve = by_swedish, .scout = "bishop", .chained = true},
      {.name = "spencer", .title = "Spencer",
       .solve = [](Call call) { return spencer(call.mass); }, .scout = "bishop", .chained = true},
      {.name = "morgenstern-price", .title = "Morgenstern-Price",
       .solve = [](Call call) { return morgenstern_price(call.mass); }, .scout = "bishop", .chained = true},
      {.name = "rbsm", .title = "RBSM", 
       .solve = [](Call call) { return Found{stability_of(rbsm(driven_row(call), kRowAzimuth))}; },
       .scout = "bishop", .slow = true},
      {.name = "rbsm-translation", .title = "RBSM translation",
       .solve = [](Call call) { return Found{stability_of(rbsm_translation(driven_row(call), kRowAzimuth))}; },
       .scout = "bishop", .slow = true, .locks = true},
  };
  return table;
}
// clang-format on

const SectionMethod& section_method_named(const std::string& name) {
  for (const SectionMethod& method : all_section_methods()) {
    if (method.name == name) return method;
  }
  throw InputError("no-method", "there is no 2D method called '{}'", name);
}

std::vector<std::string> section_method_names() {
  std::vector<std::string> names;
  for (const SectionMethod& method : all_section_methods()) names.push_back(method.name);
  return names;
}

std::string method_title(const std::string& name) {
  std::string title = name == "spiral" ? "Log spiral" : name;
  if (name == "infinite-slope") return "Infinite slope";
  const auto look_in = [&](const auto& table) {
    for (const auto& method : table) {
      if (method.name == name) title = method.title;
      if (method.companion.name == name) title = method.companion.title;
    }
  };
  look_in(all_methods());
  look_in(all_section_methods());
  return title;
}

SlicedMass slices_for(const std::string& method, const Section& section, const Slip& slip,
                      const Stretch& mass, const SectionOptions& options, GroundNotes* notes) {
  const bool simpson = !method.empty() && section_method_named(method).by_simpson;
  return slice_mass(section, slip, mass, {simpson ? options.intervals : options.slices, simpson},
                    notes);
}

SectionStability run_section_method(const std::string& method, const Section& section,
                                    const SlicedMass& mass, const SectionOptions& options) {
  const SectionMethod& row = section_method_named(method);
  EndFaces ends;
  if (options.length_m) {
    if (!row.takes_ends)
      throw NoResult(
          "no-end-correction",
          "it has no end correction; --length is for the Fellenius methods, bishop and cbcf");
    if (!mass.on_circle)
      throw NoResult("no-end-correction",
                     "the end correction of --length holds only for a whole circle");
    ends = end_faces(section, mass, *options.length_m);
  }
  return row.solve({section, mass, options, ends});
}

}  // namespace slipmap
