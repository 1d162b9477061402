#pragma once

#include <memory>

#include "core/ground/line.h"
#include "core/ground/raster.h"

namespace slipmap {

/// A number, a raster of it, or in a section a line of it along x. NaN where they have no value.
struct Field {
  double constant = 0;
  std::shared_ptr<const Raster> raster{};
  std::shared_ptr<const Line> line{};

  static Field along(Line values) { return {0, {}, std::make_shared<Line>(std::move(values))}; }

  [[nodiscard]] double at(Point p) const {
    if (raster) return raster->at(p);
    return line ? line->at(p.x) : constant;
  }
};

/// A surface under the ground, given by its depth or by its elevation.
struct Level {
  Field value;
  bool is_depth = false;

  static Level at_depth(double depth) { return {{depth}, true}; }
  static Level at_elevation(double z) { return {{z}, false}; }

  [[nodiscard]] double elevation(Point p, double ground) const {
    return is_depth ? ground - value.at(p) : value.at(p);
  }
};

}  // namespace slipmap
