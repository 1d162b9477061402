// The rule of core/columns/mobility.h on a lattice's nodes, for a trial that the kernel has
// weighed.
#pragma once

#include "core/search/kernel_loops.h"

namespace slipmap {

struct Inspection {
  /// About the share by which F would have to fall to make up for a hooked toe or for lobes. It is
  /// 0 for a mass that can move, with a margin for the lattice's errors.
  double breach = 0;
  Footprint carried;  ///< the nodes that the mass carries on any columns
  Point deepest{};
  Footprint main{};  ///< the core's main body
  double reach = 0;  ///< from that, in nodes

  /// As Core's, for a place in node numbers. Unlike `carried` it has no margin.
  [[nodiscard]] double remoteness(Point node) const;
};

class Inspector {
 public:
  /// `sliding` is a unit vector. The grid and the body must outlive it.
  Inspector(const Lattice& lattice, const Ellipsoid& ellipsoid, const Footprint& body,
            Point sliding);

  /// With a core that is taken to be deeper than it need be by the margin, and a toe that is
  /// steeper by the other.
  [[nodiscard]] Inspection with(double core_margin, double hook_margin_deg) const;

 private:
  const Grid& grid_;
  const Footprint& body_;
  loops::Soundings mass_;
  double hook_deg_ = -kInfinity;
};

}  // namespace slipmap
