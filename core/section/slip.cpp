#include "core/section/slip.h"

#include <fmt/format.h>

#include "core/base/error.h"

namespace slipmap {
namespace {

void add_circle_crossings(const Circle& circle, const Line& line, double from, double to,
                          std::vector<double>& xs) {
  const std::vector<Point>& points = line.points;
  const size_t first = line.piece(std::nextafter(from, -kInfinity));
  for (size_t k = first; k + 1 < points.size() && points[k].x <= to; ++k) {
    const Point start = points[k] - circle.centre();
    const Point step = points[k + 1] - points[k];
    const double nearest = -dot(start, step) / dot(step, step);
    const Point foot = start + nearest * step;
    const double half = (square(circle.r) - dot(foot, foot)) / dot(step, step);
    if (!(half > 0)) continue;
    for (const double t : {nearest - std::sqrt(half), nearest + std::sqrt(half)}) {
      const double x = points[k].x + std::clamp(t, 0.0, 1.0) * step.x;
      if (t > -1e-9 && t < 1 + 1e-9 && start.y + t * step.y <= 0 && x >= from && x <= to)
        xs.push_back(x);
    }
  }
}

double area_of(const Section& section, const Slip& slip, const Stretch& mass) {
  constexpr int kStrips = 16;
  const double width = mass.to - mass.from;
  double base = 0;
  for (int k = 0; k < kStrips; ++k)
    base += slip.base(section, mass.from + width * (k + 0.5) / kStrips) / kStrips;
  return width * (section.mean_top(mass.from, mass.to) - base);
}

/// Measures the mass's depth, and adds it in as many parts as its necks make.
void add_parts(const Section& section, const Slip& slip, Stretch mass,
               std::vector<Stretch>& masses) {
  const Line& surface = section.surface();
  const auto depth_at = [&](double x) { return surface.at(x) - slip.base(section, x); };
  for (const double share : {0.1, 0.3, 0.5, 0.7, 0.9})
    mass.depth = std::max(mass.depth, depth_at(mass.from + share * (mass.to - mass.from)));
  const std::vector<Point>& points = surface.points;
  for (size_t k = surface.piece(mass.from) + 1; k + 1 < points.size() && points[k].x < mass.to;
       ++k) {
    const auto [x, top] = points[k];
    const double neck = top - slip.base(section, x);
    if (neck >= mass.nothing() || x <= mass.from) continue;
    const double reach = 0.02 * (mass.to - mass.from);
    if (std::min(depth_at(std::max(x - reach, (mass.from + x) / 2)),
                 depth_at(std::min(x + reach, (mass.to + x) / 2))) <= neck)
      continue;
    masses.push_back({mass.from, x, mass.depth});
    mass.from = x;
  }
  masses.push_back(mass);
}

}  // namespace

void Slip::add_crossings(const Line& other, double from, double to, std::vector<double>& xs) const {
  if (other.empty()) return;
  if (circle) return add_circle_crossings(*circle, other, from, to, xs);
  slipmap::add_crossings(line, other, from, to, xs);
}

std::vector<Stretch> masses_above(const Section& section, const Slip& slip, const Stretch& window) {
  const Line& surface = section.surface();
  const double from = std::max({window.from, surface.from(),
                                slip.circle ? slip.circle->x - slip.circle->r : slip.line.from()});
  const double to = std::min(
      {window.to, surface.to(), slip.circle ? slip.circle->x + slip.circle->r : slip.line.to()});
  std::vector<Stretch> masses;
  if (!(from < to)) return masses;
  std::vector<double> xs{from, to};
  slip.add_crossings(surface, from, to, xs);
  for (const double x : section.outcrops()) xs.push_back(std::clamp(x, from, to));
  const double least = 1e-7 * (to - from);
  put_in_order(xs, least);
  const auto is_soil = [&](size_t k) {
    const double x = (xs[k] + xs[k + 1]) / 2;
    return surface.at(x) - slip.base(section, x) > least;
  };
  for (size_t k = 0; k + 1 < xs.size(); ++k) {
    const size_t first = k;
    while (k + 1 < xs.size() && is_soil(k)) ++k;
    if (k > first) add_parts(section, slip, {xs[first], xs[k]}, masses);
  }
  if (masses.size() > 1) {
    std::stable_sort(masses.begin(), masses.end(), [&](const Stretch& a, const Stretch& b) {
      return area_of(section, slip, a) > area_of(section, slip, b);
    });
  }
  return masses;
}

double wall_at(const Section& section, const Slip& slip, double x) {
  return std::max(0.0, section.surface().foot(x) - slip.base(section, x));
}

Stretch choose_mass(const Section& section, const Slip& slip, std::optional<double> pick,
                    NoteSink warnings) {
  const Message name = slip.circle ? say("the circle") : say("the slip line");
  const Line& surface = section.surface();
  const std::vector<Stretch> masses = masses_above(section, slip);
  if (masses.empty()) {
    throw NoResult("surface-above-ground",
                   "{} misses the ground: no soil lies above it between x = {:g} and {:g}", name,
                   surface.from(), surface.to());
  }
  const auto mass = std::find_if(masses.begin(), masses.end(), [&](const Stretch& candidate) {
    return !pick || (*pick >= candidate.from && *pick <= candidate.to);
  });
  if (mass == masses.end())
    throw NoResult("surface-above-ground", "{} misses the ground at --pick-x {:g}", name,
                   pick.value_or(0));
  for (const double end : {surface.from(), surface.to()}) {
    const bool reached = std::min(std::abs(mass->from - end), std::abs(mass->to - end)) <
                         1e-6 * (mass->to - mass->from);
    if (reached && wall_at(section, slip, end) > mass->nothing()) {
      throw NoResult(
          "profile-too-short",
          "{} is still below the ground where the profile ends, at x = {:g}; extend the profile",
          name, end);
    }
  }
  if (slip.circle && std::min(wall_at(section, slip, mass->from),
                              wall_at(section, slip, mass->to)) > slip.circle->r)
    throw NoResult("circle-below-ground", "the circle misses the ground: it lies wholly below it");
  if (!pick && masses.size() > 1 &&
      area_of(section, slip, masses[1]) > 0.05 * area_of(section, slip, *mass)) {
    warnings.add(Note::caution(
        "several-masses",
        "{} cuts off {} masses, and F is that of the largest; --pick-x chooses another", name,
        masses.size()));
  }
  return *mass;
}

}  // namespace slipmap
