// Slip surfaces in a section, and the masses that they cut off.
#pragma once

#include <optional>

#include "core/base/note.h"
#include "core/section/section.h"
#include "core/surface/circle.h"

namespace slipmap {

/// The lower half of a circle, or a line. It follows the section's floor where it would go below.
struct Slip {
  std::optional<Circle> circle{};
  Line line{};  ///< without vertical steps

  /// Before any floor cuts it off.
  [[nodiscard]] double at(double x) const { return circle ? circle->bottom_at(x) : line.at(x); }

  [[nodiscard]] double base(const Section& section, double x) const {
    return std::max(at(x), section.floor().at(x));  // passes over a NaN floor
  }
  [[nodiscard]] bool on_floor(const Section& section, double x) const {
    return section.floor().at(x) > at(x);
  }

  /// Adds the x between `from` and `to` at which it meets the line.
  void add_crossings(const Line& other, double from, double to, std::vector<double>& xs) const;
};

/// The ends of one connected mass.
struct Stretch {
  double from = -kInfinity;
  double to = kInfinity;
  double depth = 0;  ///< roughly its greatest

  [[nodiscard]] double middle() const { return (from + to) / 2; }

  /// A wall or a neck lower than this counts as none.
  [[nodiscard]] double nothing() const { return 2e-3 * depth; }
};

/// The masses within a window, the largest first. A mass also ends where it thins to nothing, as at
/// the toe that a circle passes through.
std::vector<Stretch> masses_above(const Section& section, const Slip& slip,
                                  const Stretch& window = {});

/// The height of the vertical wall, if the surface stops short of the ground at that x.
double wall_at(const Section& section, const Slip& slip, double x);

/// The mass that holds `pick`, or else the largest. Throws NoResult if there is none, or if it runs
/// out of the profile.
Stretch choose_mass(const Section& section, const Slip& slip, std::optional<double> pick,
                    NoteSink warnings);

}  // namespace slipmap
