#include "core/columns/stability.h"

#include <fmt/format.h>

#include "core/base/error.h"

namespace slipmap {
namespace {

/// A lopsided bowl under level ground has a Σ W·n that is not zero, though it cannot move.
bool is_level(const Mass& mass) {
  const auto [low, high] =
      std::minmax_element(mass.columns.begin(), mass.columns.end(),
                          [](const Column& a, const Column& b) { return a.top < b.top; });
  const double surcharge = mass.columns.front().profile.surcharge;
  const auto evenly_loaded = [&](const Column& column) {
    return std::abs(column.profile.surcharge - surcharge) < 1e-6;
  };
  return high->top - low->top < 1e-4 * std::sqrt(mass.plan_area()) &&
         std::all_of(mass.columns.begin(), mass.columns.end(), evenly_loaded);
}

bool is_shaken(const Mass& mass) {
  return std::any_of(mass.columns.begin(), mass.columns.end(),
                     [](const Column& column) { return column.seismic_force() > 0; });
}

}  // namespace

void require_driven(double driving, double weight, Point direction) {
  if (is_driven(driving, weight)) return;
  throw Undriven("undriven",
                 "nothing drives the mass toward azimuth {:.0f}°: that way is level or "
                 "uphill",
                 azimuth_of(direction));
}

std::optional<double> natural_azimuth(const Mass& mass) {
  Point pull;
  double weight = 0;
  for (const Column& column : mass.columns) {
    pull = pull - column.weight() / column.secant * column.gradient;
    weight += column.weight();
  }
  if (!is_driven(length(pull), weight) || is_level(mass)) return std::nullopt;
  return azimuth_of(pull);
}

double sliding_azimuth(const Mass& mass, std::optional<double> given) {
  const std::optional<double> natural = natural_azimuth(mass);
  if (!natural && !is_shaken(mass)) {
    throw Undriven("undriven",
                   "nothing drives the mass: the ground is flat, or falls equally on all sides");
  }
  if (given) {
    double driving = 0;
    double weight = 0;
    for (const Column& column : mass.columns) {
      driving += column.weight() * column.fall(heading(*given)) + column.seismic_force();
      weight += column.weight();
    }
    require_driven(driving, weight, heading(*given));
    return normal_azimuth(*given);
  }
  if (natural) return *natural;
  throw Undriven("direction-needed",
                 "the ground is flat, so only --kh drives the mass: give its --direction");
}

Note wall_note(bool overhangs, double height) {
  return Note::caution(
      "vertical-wall",
      "the slip surface {}: the mass ends in a vertical wall up to {:.3g} m high, which has no "
      "strength",
      overhangs ? say("would overhang") : say("does not come up to the ground all round"), height);
}

Note without_result(const std::string& method, const NoResult& reason) {
  return Note::caution("method-without-result", "{} has no result: {}", phrase(method),
                       reason.message());
}

Note small_m_note(const std::string& method, const char* part, double share) {
  return Note::doubt(
      "small-m", "{} is unreliable here: steep {}s with m below 0.2 carry {:.1f} % of the weight",
      phrase(method), phrase(part), 100 * share);
}

}  // namespace slipmap
