#include <fmt/format.h>

#include "core/base/table_text.h"
#include "core/figure/section_figure.h"
#include "core/job/run.h"
#include "core/results/calculation.h"
#include "core/section/bearing.h"
#include "core/settings/section_settings.h"
#include "core/site/inputs.h"

namespace slipmap {
namespace {

Ground level_ground(Calculation& calculation) {
  const Job& job = calculation.job;
  Ground ground = plain_ground(job);
  const SoilTable soils = read_soils(job, ground_settings(), calculation.warnings);
  for (const StratumRow& row : soils.at("")) {
    if (!row.bottom_file.empty())
      throw InputError(
          "footing-strata",
          "the bottom of '{}' is a file, but a footing needs level strata; give a number",
          row.stratum.soil.name);
    ground.strata.push_back(row.stratum);
  }
  if (ground.has_curved_strength())
    throw InputError(
        "curved-bearing",
        "a footing's capacity takes no curved strength; give c and φ for the stresses under it");
  if (ground.strata.back().bottom)
    throw InputError("last-stratum-bottom", "the last stratum, '{}', has a bottom; add one without",
                     ground.strata.back().soil.name);
  calculation.note({job.soil_table});
  return ground;
}

void doubt_friction(double friction_deg, const BearingFactors& circles, Notes& warnings) {
  const BearingFactors theory = plasticity_factors(friction_deg);
  const double excess =
      std::max({circles.nc / theory.nc, circles.nq / theory.nq, circles.ngamma / theory.ngamma});
  if (excess < 1.2) return;
  warnings.add(Note::doubt(
      "bearing-high",
      "at a friction angle of {:g}° circles read up to {:.0f} % above the plasticity values, "
      "on the unsafe side",
      friction_deg, 100 * (excess - 1)));
}

/// Returns the friction angle under the footing, and the highest on the circle.
std::pair<double, double> add_capacity(Calculation& calculation, const Monitor& monitor) {
  const Job& job = calculation.job;
  const Ground ground = level_ground(calculation);
  Footing footing{job.width.value_or(0), job.length, job.embedment.value_or(0)};
  if (footing.length && *footing.length < footing.width) std::swap(footing.width, *footing.length);
  if (footing.length && *footing.length < 5 * footing.width) {
    calculation.warnings.add(Note::doubt(
        "short-footing",
        "the end correction reads high on short footings: a square on clay gets 8.4 c, where 6.2 c "
        "is usual"));
  }
  const Capacity capacity = bearing_capacity(ground, footing, monitor);
  double highest = 0;
  for (const Slice& slice : capacity.mass.slices)
    highest = std::max(highest, slice.profile.strength.friction_deg());

  calculation.json.update(
      {{"capacity_kpa", capacity.pressure}, {"circle", json_of(capacity.circle)}});
  Digest& digest = calculation.digest;
  digest.facts = {{"Ultimate capacity (kPa)", rounded(capacity.pressure)},
                  {"Circle: x, z, r (m)", circle_text(capacity.circle)}};
  digest.findings.add(
      Note::info("capacity-meaning",
                 "the capacity is the pressure at which F is 1; it has no safety factor in it"));
  digest.plots.push_back({"footing", "Critical circle",
                          section_figure(capacity.section, {capacity.circle}, capacity.mass)});
  return {ground.profile({}, 0, -footing.embedment - 0.01).strength.friction_deg(), highest};
}

}  // namespace

Outcome run_bearing(const Job& given, const Monitor& monitor) {
  Calculation calculation("bearing", given);
  const Job& job = calculation.job;
  if (!job.width) require(job, calculation.settings(), "friction");
  const double stated = job.friction.value_or(0);
  const auto [friction, highest] =
      job.width ? add_capacity(calculation, monitor) : std::pair(stated, stated);
  const BearingFactors circles = circle_factors(friction);
  const BearingFactors theory = plasticity_factors(friction);
  const auto json_for = [](const BearingFactors& f) {
    return Json{{"nc", f.nc}, {"nq", f.nq}, {"ngamma", f.ngamma}};
  };
  calculation.json.update(json_for(circles));
  calculation.json.update({{"friction_deg", friction}, {"plasticity", json_for(theory)}});
  const auto row = [](const char* name, const BearingFactors& f) {
    return std::vector<std::string>{name, fixed(f.nc, 2), fixed(f.nq, 2), fixed(f.ngamma, 2)};
  };
  calculation.digest.table = {{fmt::format("φ = {:g}°", friction), "Nc", "Nq", "Nγ"},
                              row("Circles (Tsuchida)", circles),
                              row("Plasticity", theory)};
  if (highest >= 30)
    doubt_friction(highest, highest == friction ? circles : circle_factors(highest),
                   calculation.warnings);
  return calculation.finish(monitor);
}

}  // namespace slipmap
