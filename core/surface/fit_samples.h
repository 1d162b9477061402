// The ground under and around an outline, as the fit of an ellipsoid sees it.
#pragma once

#include "core/ground/plane.h"
#include "core/ground/polygon.h"
#include "core/surface/ellipsoid.h"
#include "core/surface/size_target.h"

namespace slipmap {

/// What a trial is charged with. Each is zero at best, and smooth in the ellipsoid.
struct FitFaults {
  double mismatch = 0;  ///< about one minus the overlap
  double hook = 0;      ///< the mean square of the sine by which the base rises too steeply
  double wall = 0;      ///< the same for a base that is too steep in any direction
};

/// The sines of the steepest base that goes uncharged.
struct FitLimits {
  Point sliding;  ///< a unit vector
  double rise = 1;
  double steepness = 1;
};

/// The samples lie on a grid that is stretched and turned with the outline, so that a turned slope
/// gives a turned answer. Unknown ground is taken from the plane; whether the final mass touches it
/// is for the column cutter to say.
class FitSamples {
 public:
  /// About `across` samples span the outline each way. `depth` is roughly the mass's.
  FitSamples(const Terrain& terrain, const Polygon& outline, const Plane& plane,
             const FitLimits& limits, double depth, int across);

  /// Moves the ellipsoid up or down until it holds a depth or a volume, and charges it.
  FitFaults hold_and_charge(Ellipsoid& ellipsoid, const SizeTarget& target);

 private:
  struct Sample {
    Point p;
    double ground;
    double inside;  ///< the share of its cell within the outline
  };

  /// Of the ellipsoid in hand, at a sample.
  struct Chord {
    double half;  ///< 0 outside the silhouette
    double half_squared;
    double cover;  ///< the ground's height above its middle
  };

  [[nodiscard]] double drop_for_depth(double depth) const;
  [[nodiscard]] double drop_for_volume(double volume) const;
  [[nodiscard]] FitFaults charge(const EllipsoidSurface& surface, double drop) const;

  std::vector<Sample> samples_;
  std::vector<Chord> chords_;
  FitLimits limits_;
  double depth_;
  double cell_area_ = 0;
  double softness_ = 0;
  double inside_squares_ = 0;
};

}  // namespace slipmap
