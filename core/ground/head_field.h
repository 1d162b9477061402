#pragma once

#include <memory>

#include "core/ground/soil.h"

namespace slipmap {

/// A vertical line through the ground.
struct Vertical {
  Point p;
  double top = 0;
  double table = 0;            ///< the elevation of the water table
  double lowering = 0;         ///< by which a study has drawn that down
  const Soil* soil = nullptr;  ///< the topmost
};

/// Pore pressure that is not hydrostatic under the water table.
class HeadField {
 public:
  virtual ~HeadField() = default;

  /// The pressure head in metres, negative under suction. NaN where it is not known.
  [[nodiscard]] virtual double head(const Vertical& vertical, double z) const = 0;
  /// The elevation below which it is not known.
  [[nodiscard]] virtual double reach(Point /*p*/) const { return -kInfinity; }
  /// Of a storm, the same at another time. Null for a field that does not change.
  [[nodiscard]] virtual std::shared_ptr<const HeadField> at_hour(double /*hour*/) const {
    return {};
  }
  /// The hours that a storm's record spans, and else 0.
  [[nodiscard]] virtual double hours() const { return 0; }
};

}  // namespace slipmap
