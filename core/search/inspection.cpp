#include "core/search/inspection.h"

#include <bit>
#include <utility>

#include "core/columns/mobility.h"
#include "core/search/kernel_loops.h"
#include "core/search/tuning.h"

namespace slipmap {
namespace {

using loops::Rows;
using loops::Soundings;

struct Node {
  int i;
  int j;

  explicit Node(int number) : i(number % Soundings::kStride), j(number / Soundings::kStride) {}
};

template <class Visit>
void for_nodes(const Rows& rows, const Soundings& mass, const Footprint& body, const Visit& visit) {
  for (int j = body.first; j <= body.last; ++j) {
    for (uint64_t bits = rows[j]; bits != 0; bits &= bits - 1) {
      const int i = std::countr_zero(bits);
      visit(i, j, mass.depths[j * Soundings::kStride + i]);
    }
  }
}

/// The degrees by which the toe is steeper than it may be. It is negative for one that is not.
double hook_of(const Lattice& lattice, const Soundings& mass, const Footprint& body,
               Point sliding) {
  const auto index = [&](int i, int j) { return lattice.grid.index(body.i0 + i, body.j0 + j); };
  const Node toe(mass.toe);
  const double friction = lattice.bands > 0
                              ? lattice.band(0, Lattice::kFriction)[index(toe.i, toe.j)]
                              : lattice.plain.strength.tan_friction;
  const double rise = degrees(std::atan(mass.steepest));
  const double passive = 45 - degrees(std::atan(friction)) / 2;
  if (rise + tuning::kMostCaution * tuning::kCautionOnHookDeg <= passive) return -kInfinity;
  const float* grounds = lattice.plane(Lattice::kGround);
  std::vector<Point> bases;
  bases.reserve(size_t{Footprint::kSize} * (body.last - body.first));
  for_nodes(loops::deeper_than(mass, body, 0), mass, body, [&](int i, int j, float depth) {
    bases.push_back(
        {lattice.grid.dx * (i * sliding.x + j * sliding.y), grounds[index(i, j)] - depth});
  });
  return rise - std::max(passive, circle_rise_deg(bases));
}

Rows joined_to(const Rows& core, const Node& seed, const Footprint& body) {
  Rows rows{};
  rows[seed.j] = uint64_t{1} << seed.i;
  const auto spread = [&](int j) {
    const uint64_t before = rows[j];
    uint64_t row = (before | rows[j - 1] | rows[j + 1]) & core[j];
    if (row != 0 && (core[j] & (core[j] + (core[j] & -core[j]))) == 0) row = core[j];  // one run
    for (uint64_t last = core[j]; std::exchange(last, row) != row;)
      row |= (row << 1 | row >> 1) & core[j];
    return (rows[j] = row) != before;
  };
  for (bool grew = true; grew && rows != core;) {
    grew = false;
    for (int j = body.first + 1; j < body.last; ++j) grew = spread(j) || grew;
    for (int j = body.last - 1; j > body.first; --j) grew = spread(j) || grew;
  }
  return rows;
}

/// The share of the core's volume that lies apart from its main body.
double lobes_of(const Soundings& mass, const Footprint& body, const Rows& core, const Rows& main) {
  double volume = 0;
  double apart = 0;
  for_nodes(core, mass, body, [&](int i, int j, float depth) {
    volume += depth;
    apart += (main[j] >> i & 1) == 0 ? depth : 0;
  });
  return apart / volume;
}

void widen_within(Rows& rows, const Rows& within, const Footprint& body, bool diagonally) {
  const auto wider = [](uint64_t row) { return row | row << 1 | row >> 1; };
  uint64_t before = 0;
  for (int j = body.first; j <= body.last; ++j) {
    const uint64_t beside = std::exchange(before, rows[j]) | (j < body.last ? rows[j + 1] : 0);
    rows[j] = (wider(rows[j]) | (diagonally ? wider(beside) : beside)) & within[j];
  }
}

}  // namespace

double Inspection::remoteness(Point node) const {
  const Point at = node - Point{static_cast<double>(main.i0), static_cast<double>(main.j0)};
  const auto column = static_cast<int>(std::clamp(at.x, 0.0, Footprint::kSize - 1.0));
  const uint64_t west = ~uint64_t{0} >> (Footprint::kSize - 1 - column);
  double least = square(Footprint::kSize);
  for (int j = main.first; j <= main.last; ++j) {
    const auto meet = [&](int i) { least = std::min(least, square(i - at.x) + square(j - at.y)); };
    if (const uint64_t bits = main.rows[j] & west)
      meet(Footprint::kSize - 1 - std::countl_zero(bits));
    if (const uint64_t bits = main.rows[j] & ~west) meet(std::countr_zero(bits));
  }
  return std::sqrt(least) / (reach + 0.5);
}

Inspector::Inspector(const Lattice& lattice, const Ellipsoid& ellipsoid, const Footprint& body,
                     Point sliding)
    : grid_(lattice.grid), body_(body) {
  const loops::Bowl bowl = loops::bowl_of(EllipsoidSurface(ellipsoid), grid_.node(body.i0, body.j0),
                                          {grid_.dx, grid_.dy});
  loops::sound(lattice, bowl, body, sliding, mass_);
  if (mass_.deepest != 0 && (!ellipsoid.is_sphere() || lattice.has_bed))
    hook_deg_ = hook_of(lattice, mass_, body, sliding);
}

Inspection Inspector::with(double core_margin, double hook_margin_deg) const {
  Inspection found{1, body_};
  if (mass_.deepest == 0) return found;
  const Node deepest(mass_.deepest);
  found.deepest = grid_.node(body_.i0 + deepest.i, body_.j0 + deepest.j);
  const auto deep = static_cast<float>(core_margin * kCoreDepth * mass_.depths[mass_.deepest]);
  const Rows core = loops::deeper_than(mass_, body_, deep);
  const Rows firm = loops::deeper_than(mass_, body_, tuning::kFirmShare * deep);
  Rows& rows = found.carried.rows = joined_to(core, deepest, body_);
  found.main = found.carried;
  found.breach = rows == core
                     ? 0
                     : tuning::kCostOfLobes * std::max(0.0, lobes_of(mass_, body_, core, rows) -
                                                                tuning::kLobeMargin * kMostLobe);
  int area = 0;
  for (int j = body_.first; j <= body_.last; ++j) area += std::popcount(rows[j]);
  found.reach = kCarriedReach * std::sqrt(area / std::numbers::pi);
  for (int step = 1; step < static_cast<int>(found.reach); ++step)
    widen_within(rows, firm, body_, false);
  widen_within(rows, body_.rows, body_, true);
  found.breach += tuning::kCostOfHookDeg * std::max(0.0, hook_deg_ + hook_margin_deg);
  return found;
}

}  // namespace slipmap
