#include "core/search/inspection.h"

#include <bit>
#include <utility>

#include "core/columns/mobility.h"

namespace slipmap {
namespace {

using BitRows = std::array<uint64_t, Footprint::kSize>;

struct MassNode {
  int i;
  int j;
  double depth;
  Point seen;  ///< its base, along the sliding direction and up
};

/// Lists the nodes within the mass. Returns the tangent of the steepest rise, and tan φ there.
std::pair<double, double> sound_nodes(const Lattice& lattice, const Ellipsoid& ellipsoid,
                                      const Footprint& body, Point sliding,
                                      std::vector<MassNode>& nodes) {
  const EllipsoidSurface surface(ellipsoid);
  const Affine to_disc = surface.to_unit_disc();
  const Point bend = surface.half_height_squared() * to_disc.vector(sliding);
  const double middle_rise = dot(surface.middle_gradient(), sliding);
  const float* grounds = lattice.plane(Lattice::kGround);
  double steepest = 0;
  size_t toe = 0;
  for (int j = body.first; j <= body.last; ++j) {
    for (uint64_t bits = body.rows[j]; bits != 0; bits &= bits - 1) {
      const int i = std::countr_zero(bits);
      const Point p = lattice.grid.node(body.i0 + i, body.j0 + j);
      const Point disc = to_disc(p);
      const double half =
          std::sqrt(std::max(1e-12, surface.half_height_squared() * (1 - dot(disc, disc))));
      const size_t k = lattice.grid.index(body.i0 + i, body.j0 + j);
      const double bowl = grounds[k] - surface.middle(p) + half;
      const double depth =
          lattice.has_floor ? std::min<double>(bowl, lattice.plane(Lattice::kFloorDepth)[k]) : bowl;
      if (depth <= 0 || dot(disc, disc) >= 1) continue;
      nodes.push_back({i, j, depth, {dot(p, sliding), grounds[k] - depth}});
      if (depth < bowl || dot(bend, disc) <= (steepest - middle_rise) * half) continue;
      steepest = middle_rise + dot(bend, disc) / half;
      toe = k;
    }
  }
  return {steepest, lattice.bands > 0 ? lattice.band(0, Lattice::kFriction)[toe]
                                      : lattice.plain.strength.tan_friction};
}

double circle_rise_of(const std::vector<MassNode>& nodes) {
  std::vector<Point> bases(nodes.size());
  std::transform(nodes.begin(), nodes.end(), bases.begin(), std::mem_fn(&MassNode::seen));
  return circle_rise_deg(bases);
}

BitRows joined_to(const BitRows& core, const MassNode& seed, const Footprint& body) {
  BitRows rows{};
  rows[seed.j] = uint64_t{1} << seed.i;
  const auto spread = [&](int j) {
    const uint64_t before = rows[j];
    uint64_t row = (before | rows[j - 1] | rows[j + 1]) & core[j];
    for (uint64_t last = 0; std::exchange(last, row) != row;)
      row |= (row << 1 | row >> 1) & core[j];
    return (rows[j] = row) != before;
  };
  for (bool grew = true; grew;) {
    grew = false;
    for (int j = body.first + 1; j < body.last; ++j) grew = spread(j) || grew;
    for (int j = body.last - 1; j > body.first; --j) grew = spread(j) || grew;
  }
  return rows;
}

void widen_within(BitRows& rows, const BitRows& within, const Footprint& body, bool diagonally) {
  const auto wider = [](uint64_t row) { return row | row << 1 | row >> 1; };
  uint64_t before = 0;
  for (int j = body.first; j <= body.last; ++j) {
    const uint64_t beside = std::exchange(before, rows[j]) | (j < body.last ? rows[j + 1] : 0);
    rows[j] = (wider(rows[j]) | (diagonally ? wider(beside) : beside)) & within[j];
  }
}

}  // namespace

Inspection inspect(const Lattice& lattice, const Ellipsoid& ellipsoid, const Footprint& body,
                   Point sliding) {
  thread_local std::vector<MassNode> nodes;
  nodes.clear();
  const auto [steepest, friction] = sound_nodes(lattice, ellipsoid, body, sliding, nodes);
  Inspection found{1, body};
  if (nodes.empty()) return found;
  const MassNode deepest =
      *std::max_element(nodes.begin(), nodes.end(),
                        [](const MassNode& a, const MassNode& b) { return a.depth < b.depth; });
  found.deepest = lattice.grid.node(body.i0 + deepest.i, body.j0 + deepest.j);
  const double deep = 1.1 * kCoreDepth * deepest.depth;
  BitRows core{};
  BitRows firm{};  // deep enough to be joined on any columns
  for (const MassNode& node : nodes) {
    core[node.j] |= node.depth > deep ? uint64_t{1} << node.i : 0;
    firm[node.j] |= node.depth > deep / 8 ? uint64_t{1} << node.i : 0;
  }
  BitRows& main = found.carried.rows = joined_to(core, deepest, body);
  double volume = 0;
  double apart = 0;
  double area = 0;
  for (const MassNode& node : nodes) {
    if (node.depth <= deep) continue;
    const bool joined = (main[node.j] >> node.i & 1) != 0;
    volume += node.depth;
    apart += joined ? 0 : node.depth;
    area += joined ? 1 : 0;
  }
  found.breach = 2 * std::max(0.0, apart / volume - 0.6 * kMostLobe);
  const auto reach = static_cast<int>(kCarriedReach * std::sqrt(area / std::numbers::pi));
  for (int step = 1; step < reach; ++step) widen_within(main, firm, body, false);
  widen_within(main, body.rows, body, true);
  const double rise = degrees(std::atan(steepest)) + 1;
  if (const double passive = 45 - degrees(std::atan(friction)) / 2;
      rise > passive && !ellipsoid.is_sphere())
    found.breach += 0.02 * std::max(0.0, rise - std::max(passive, circle_rise_of(nodes)));
  return found;
}

}  // namespace slipmap
