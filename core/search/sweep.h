// The trial masses of a regional map, coarse to fine.
//
// The volumes are split into bands. Each band has a lattice of seeds, a part of a mass's radius
// apart, that is fixed to the DEM. A seed first searches for the worst shape near itself, and then
// tries that shape and variations of it at finer positions. What a seed tries depends on nothing
// but its place, which is why tiles, threads and shards cannot change a map.
#pragma once

#include "core/base/monitor.h"
#include "core/search/judge.h"
#include "core/search/trials.h"

namespace slipmap {

struct Quality {
  double spacing;      ///< of the seeds of small masses, in radii
  double volume_step;  ///< the greatest ratio of a band's limits
  int shape_tries;     ///< for an ellipsoid; a sphere gets half
  int positions;       ///< fine positions along a seed's side
  int variations;      ///< of the shape at each of them

  /// "draft", "normal" or "fine".
  static Quality named(const std::string& name);
};

struct SizeBand {
  Interval volume;
  double spacing;  ///< of its seeds, in metres
  Interval reach;  ///< of its trials
  Minimisation space;
  int variations = 0;

  /// How far from its seed a mass may extend.
  [[nodiscard]] double extent() const { return spacing / 2 + 1.6 * reach.high; }
};

/// A trial that the kernel found to keep to the limits.
struct MapTrial {
  Ellipsoid ellipsoid;
  Point seed;
  Box bounds;
  float estimate;  ///< the kernel's F
  float plan_area;
};

struct Effort {
  double surfaces = 0;
  double columns = 0;

  void operator+=(const Effort& more) {
    surfaces += more.surfaces;
    columns += more.columns;
  }
};

class RegionSweep {
 public:
  RegionSweep(const SearchLimits& limits, const Quality& quality, double dem_cell);

  [[nodiscard]] const SearchLimits& limits() const { return limits_; }

  /// How far around a box the ground must be known.
  [[nodiscard]] double margin() const;

  /// The radius of a typical mass of the largest volume.
  [[nodiscard]] double typical_radius() const;

  /// Roughly how many trials a square metre takes.
  [[nodiscard]] double trials_per_m2() const;

  /// The candidates that touch the box.
  std::vector<MapTrial> run(const SearchSite& site, const Box& box, Effort& effort,
                            const Monitor& monitor) const;

 private:
  SearchLimits limits_;
  Quality quality_;
  double dem_cell_;
  std::vector<SizeBand> bands_;
};

}  // namespace slipmap
