#include "core/job/command.h"

#include "core/job/analyze.h"

namespace slipmap {

const std::vector<Command>& commands() {
  static const std::vector<Command> all{
      {"analyze", "Analyse slides",
       "Safety factors of single slides: mapped outlines, the worst surface at a point, or a given "
       "surface",
       "Each outline gets the ellipsoid that best matches it at the given depth. The mass above it "
       "is "
       "cut into columns, and each method gives its safety factor F. Below 1 the slope fails. The "
       "unit "
       "weight, cohesion and friction angle must be given.",
       "--dem dem.tif --outlines slides.gpkg --depth 12 --unit-weight 18 --cohesion 10 "
       "--friction 25 --out results",
       analyze_settings(),
       [](const Job& job, const Monitor& monitor) { return outcome_of(analyze(job, monitor)); }},
  };
  return all;
}

const Command& command(const std::string& name) {
  for (const Command& candidate : commands()) {
    if (candidate.name == name) return candidate;
  }
  throw InputError("there is no command '" + name + "'");
}

}  // namespace slipmap
