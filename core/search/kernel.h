// The vector kernel: the safety factor of a trial ellipsoid in a few microseconds.
//
// It samples the mass at a lattice's nodes in single precision, and weighs the rim nodes by the
// share of their cells that the mass covers. It only steers searches. Every F that is reported
// comes from real columns.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>

#include "core/columns/methods.h"
#include "core/search/lattice.h"
#include "core/surface/ellipsoid.h"

namespace slipmap {

struct Trial {
  Ellipsoid ellipsoid;
  Point centre;  ///< of the expected footprint
  Point reach;   ///< its half-extent east and north
  Point seed;    ///< a point of the mass
};

/// A mass as bits: bit i of rows[j] is node (i0 + i, j0 + j) of the lattice's window.
struct Footprint {
  static constexpr int kSize = 64;
  int i0 = 0;
  int j0 = 0;
  int first = 0;  ///< the rows that are not empty
  int last = -1;
  std::array<uint64_t, kSize> rows{};  ///< the nodes of the mass, and those beside them

  [[nodiscard]] bool holds(Point node) const {
    const int i = static_cast<int>(node.x + 1.5) - 1 - i0;
    const int j = static_cast<int>(node.y + 1.5) - 1 - j0;
    return j >= first && j <= last && i >= 0 && i < kSize && (rows[j] >> i & 1) != 0;
  }
  [[nodiscard]] Box bounds(const Grid& grid) const;

  /// Takes the unit disc to the ellipse with the same centre and second moments.
  [[nodiscard]] Affine ellipse(const Grid& grid) const;
};

struct Estimate {
  enum class Status { ok, missed, too_large, unknown_ground, undriven };
  Status status = Status::missed;
  double fs = 0;
  double volume = 0;
  double plan_area = 0;
  double wall = 0;      ///< the height of the tallest overhang; negative when there is none
  int columns = 0;      ///< the nodes inside the mass
  double on_floor = 0;  ///< the share of its plan that follows the lattice's floor
  double depth = 0;     ///< its greatest, where the lattice has a floor
};

/// Working space for one thread. Nothing is allocated for a trial.
class Kernel {
 public:
  /// With `for_yield` the lattice's kh must be 1, and the estimate's F is a score that rises with
  /// ky and is 1 where that is 0.
  Kernel(Steering steering, std::optional<double> direction_deg, bool for_yield = false);

  /// Of the body around the trial's seed.
  Estimate estimate(const Lattice& lattice, const Trial& trial) {
    return estimate(lattice, trial, EllipsoidSurface(trial.ellipsoid));
  }

  /// The same, for one who has the trial's surface at hand.
  Estimate estimate(const Lattice& lattice, const Trial& trial, const EllipsoidSurface& surface);

  /// Of the last trial.
  [[nodiscard]] const Footprint& footprint() const { return footprint_; }

  /// The way that the last trial slides, as a unit vector.
  [[nodiscard]] Point sliding() const { return sliding_; }

  /// The instruction set that was chosen for this processor.
  static std::string instruction_set();

 private:
  Steering steering_;
  bool for_yield_;
  std::optional<Point> direction_;
  Point sliding_;
  Footprint footprint_;
  std::unique_ptr<float[]> scratch_;  // NOLINT(*-avoid-c-arrays): a vector would touch every page
  std::vector<Point> section_;
};

}  // namespace slipmap
