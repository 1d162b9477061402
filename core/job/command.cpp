#include "core/job/command.h"

#include "core/job/analyze.h"
#include "core/job/map/map.h"
#include "core/job/map/region.h"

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
      {"map", "Map a region", "The least safety factor at every cell of a region",
       "Trial masses of the given volumes are tried all over the DEM, and each cell gets the least "
       "safety "
       "factor F of any that covers it. Below 1 the slope fails. A run that is cancelled goes on "
       "from its "
       "finished tiles when it is started again with the same folder.",
       "--dem dem.tif --unit-weight 19 --cohesion 15 --friction 30 --ru 0.2 --volume 1e4,1e6 "
       "--method bishop --out map",
       map_settings(), run_map},
      {"merge", "Merge the shards of a map", "Put the shards of a map together",
       "Give the folder of each shard on a line of its own. The map's input files must still be "
       "where they were.",
       "shard-1 shard-2 shard-3 --out map", merge_settings(), run_merge},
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
