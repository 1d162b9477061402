// Trial ellipsoids, described against the ground around them so that most descriptions give a mass.
#pragma once

#include <span>

#include "core/search/kernel.h"
#include "core/surface/minimise.h"

namespace slipmap {

struct Interval {
  double low = 0;
  double high = 0;

  [[nodiscard]] bool contains(double value) const { return value >= low && value <= high; }

  /// The logarithm of the factor by which a positive value lies outside.
  [[nodiscard]] double excess(double value) const {
    return contains(value) ? 0 : std::log(std::max(low / value, value / high));
  }
};

struct SearchLimits {
  Interval volume;  ///< m³
  bool spheres = false;
  // Hovland's method reads far too low on narrow troughs, which the least aspect keeps out.
  Interval aspect{0.6, 3};          ///< b/a
  Interval flatness{0.4, 2.5};      ///< c/a
  Interval depth_ratio{0.02, 0.5};  ///< depth over length, both against the surrounding ground

  /// The trials are cut off at a bed. The limits then hold for what is left of them, and the
  /// ellipsoids themselves may be larger and deeper.
  bool on_bed = false;

  /// How far from the point a trial's centre may lie, in metres.
  double off_centre = kInfinity;

  /// 30 to 100,000 times the cube of the cell, taken as at least 1 m, to one digit.
  static Interval default_volume(double cell_size);
};

/// The parameters of a trial. A sphere uses the first four.
enum TrialParameter : size_t {
  kEast,  ///< of its centre, in a unit that the search chooses
  kNorth,
  kLogVolume,  ///< that it would have on plane ground
  kLogDepthRatio,
  kLogAspect,
  kLogFlatness,
  kTurnOff,  ///< radians from the direction in which the ground falls
  kTipOff,   ///< radians from the ground's dip
};
inline constexpr size_t kMostParameters = kTipOff + 1;

/// The bounds of the parameters and their first steps. The two of position are left at ±1.
Minimisation trial_space(const SearchLimits& limits);

/// The radius of the circle as large as the trial's footprint, and its longer half-axis.
struct TrialSize {
  double radius;
  double reach;
};
TrialSize size_of(std::span<const double> p);

/// The least and the greatest reach of any trial.
Interval reach_range(const Minimisation& space);

/// No mass within the limits reaches further below the ground, even under a ridge.
double deepest_mass(const SearchLimits& limits);

/// Lattices' cells grow in steps of √2, so that any trial has a level with 24 to 34 nodes along it.
int lattice_level(const Terrain& terrain, double reach);
inline double lattice_cell(const Terrain& terrain, int level) {
  return terrain.cell_size() * std::exp2(level / 2.0);
}

/// The trial around that centre: its rim follows the plane through the ground on a ring of its
/// radius. It is `undriven` where nothing could move it, and `unknown_ground` without the ring.
Estimate::Status place_trial(const Lattice& lattice, Point centre, std::span<const double> p,
                             const TrialSize& size, Trial& trial);

}  // namespace slipmap
