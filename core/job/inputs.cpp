#include "core/job/inputs.h"

#include <fmt/core.h>

#include "core/error.h"

namespace slipmap {
namespace {

/// Values that are possible, but more likely to be in the wrong unit.
void doubt_units(const Soil& soil, std::vector<std::string>& warnings) {
  if (soil.unit_weight < 8 || soil.unit_weight > 35) {
    warnings.push_back(
        fmt::format("a unit weight of {:g} kN/m³ is unusual: soil and rock weigh 12 to 28 (1 t/m³ "
                    "is 9.81 kN/m³)",
                    soil.unit_weight));
  }
  if (soil.friction_deg > 0 && soil.friction_deg < 1.6) {
    warnings.push_back(
        fmt::format("a friction angle of {:g}° is unusual: give degrees, not radians or tan φ",
                    soil.friction_deg));
  }
  if (soil.friction_deg > 60) {
    warnings.push_back(
        fmt::format("a friction angle of {:g}° is unusually high", soil.friction_deg));
  }
  if (soil.cohesion >= 5000) {
    warnings.push_back(fmt::format(
        "a cohesion of {:g} kPa is that of intact rock: give kPa, not Pa", soil.cohesion));
  }
}

Ground ground_of(const Job& job, const Settings& settings, std::vector<std::string>& warnings) {
  for (const char* name : {"unit-weight", "cohesion", "friction"}) require(job, settings, name);
  const Soil soil{job.unit_weight.value_or(0), job.cohesion.value_or(0), job.friction.value_or(0)};
  if (soil.cohesion == 0 && soil.friction_deg == 0) {
    throw InputError("--cohesion and --friction are both 0, but a soil must have some strength");
  }
  doubt_units(soil, warnings);
  return {soil, job.ru.value_or(0), job.kh.value_or(0)};
}

}  // namespace

Inputs::Inputs(const Job& job, const Settings& settings)
    : ground_(ground_of(job, settings, warnings_)), dem_(job.dem, job.dem_crs, job.z_unit) {
  warnings_.insert(warnings_.end(), dem_.warnings().begin(), dem_.warnings().end());
}

std::vector<std::string> Inputs::files() const { return dem_.file().files(); }

Site Inputs::site(const Frame& frame, const Box& box) const {
  return {dem_.read(frame, box), ground_};
}

}  // namespace slipmap
