// The parts that every section plot has.
#pragma once

#include "core/figure/figure.h"
#include "core/ground/ground.h"

namespace slipmap {

struct Station {
  double distance;
  Point p;
  double top;  ///< NaN where the ground is unknown
};

/// The strata, water, firm base and surcharges along the stations, down to `lowest`.
Panel ground_panel(const Ground& ground, const std::vector<Station>& stations, double lowest);

/// Draws members that lie in the section, as far as the stations and `lowest` go, and where they
/// cross the slip surface.
void add_members(Panel& panel, const std::vector<Member>& members,
                 const std::vector<Point>& crossings, const std::vector<Station>& stations,
                 double lowest);

/// Sections draw a higher local factor at this value.
inline constexpr double kHighestLocal = 3;

/// A low panel for the local factor, from 0 to `highest`, with a line at 1 that runs `length` from
/// `start`.
Panel local_factor_panel(Series curve, double length, double highest, double start = 0);

}  // namespace slipmap
