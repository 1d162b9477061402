#include "core/section/methods.h"

#include "core/columns/rbsm.h"
#include "core/section/row.h"
#include "core/section/simple_methods.h"

namespace slipmap {
namespace {

std::optional<double> beta_of(const std::string& method) {
  if (method == "bishop") return 0;
  if (method == "cbcf") return kCbcfBeta;
  return method == "modified-fellenius" ? std::optional(1.0) : std::nullopt;
}

SectionStability with_side_forces(const std::string& method, const Section& section,
                                  const SlicedMass& mass, const SectionOptions& options) {
  if (method == "janbu-general") return janbu_general(mass);
  if (method == "swedish") {
    const double fall = section.surface().foot(mass.crown.x) - mass.toe.y;
    const double angle = options.side_angle_deg.value_or(
        degrees(std::atan2(fall, std::abs(mass.toe.x - mass.crown.x))));
    return swedish(mass, angle);
  }
  if (method != "spencer" && method != "morgenstern-price")
    throw InputError("there is no 2D method called '" + method + "'");
  return method == "spencer" ? spencer(mass) : morgenstern_price(mass);
}

}  // namespace

std::vector<std::string> section_method_names() {
  return {"fellenius",
          "fellenius-simpson",
          "modified-fellenius",
          "bishop",
          "cbcf",
          "janbu",
          "janbu-general",
          "swedish",
          "spencer",
          "morgenstern-price",
          "rbsm"};
}

SlicedMass slices_for(const std::string& method, const Section& section, const Slip& slip,
                      const Stretch& mass, const SectionOptions& options, GroundNotes* notes) {
  const bool simpson = method == "fellenius-simpson";
  return slice_mass(section, slip, mass, {simpson ? options.intervals : options.slices, simpson},
                    notes);
}

SectionStability run_section_method(const std::string& method, const Section& section,
                                    const SlicedMass& mass, const SectionOptions& options) {
  const std::optional<double> beta = beta_of(method);
  const bool ordinary = method.starts_with("fellenius");
  EndFaces ends;
  if (options.length_m) {
    if (!beta && !ordinary)
      throw NoResult(
          "it has no end correction; --length is for the Fellenius methods, bishop and cbcf");
    if (!mass.on_circle)
      throw NoResult("the end correction of --length holds only for a whole circle");
    ends = end_faces(section, mass, *options.length_m);
  }
  if (beta) return {beta_method(mass, *beta, ends)};
  if (ordinary) return {fellenius(mass, ends)};
  if (method == "janbu") return {janbu(mass)};
  if (method != "rbsm") return with_side_forces(method, section, mass, options);
  fellenius(mass);  // says so if nothing drives it
  return {stability_of(rbsm(rbsm_row(mass), kRowAzimuth))};
}

}  // namespace slipmap
