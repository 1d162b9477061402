// The slip surfaces that one outline can have.
#pragma once

#include <memory>

#include "core/base/monitor.h"
#include "core/base/note.h"
#include "core/site/inputs.h"
#include "core/surface/ellipsoid.h"
#include "core/surface/membrane.h"

namespace slipmap {

struct FittedSurface {
  std::shared_ptr<const SlipSurface> surface;  ///< not yet cut off by a floor
  std::optional<Ellipsoid> ellipsoid;
  double reached = 0;  ///< the depth or volume that it holds
};

/// The arguments must outlive it, and the site its surfaces.
class OutlineSurfaces {
 public:
  /// With `even_load` a membrane never leans, whatever its toe.
  OutlineSurfaces(const Site& site, const Polygon& outline, const Job& job, const Monitor& monitor,
                  bool even_load = false);

  /// Throws NoResult.
  [[nodiscard]] FittedSurface holding(const SizeTarget& target) const;

  /// The depth of least F by the job's first method, among surfaces that keep to the outline and do
  /// not overhang. Adds a warning if it lies on a limit.
  [[nodiscard]] double critical_depth(NoteSink warnings) const;

 private:
  struct Try {
    double depth;
    double fs = kInfinity;
    double overlap = 0;
  };
  [[nodiscard]] Membrane unhooked(const Membrane& even, const SizeTarget& target) const;
  [[nodiscard]] Try try_depth(double depth, const std::string& method) const;

  const Site& site_;
  const Polygon& outline_;
  const Job& job_;
  const Monitor& monitor_;
  bool even_load_;
  std::optional<Membrane> membrane_;
};

}  // namespace slipmap
