#pragma once

#include <memory>

#include "core/ground/raster.h"

namespace slipmap {

/// A number, or a raster of it. NaN where the raster has no value.
struct Field {
  double constant = 0;
  std::shared_ptr<const Raster> raster{};

  [[nodiscard]] double at(Point p) const { return raster ? raster->at(p) : constant; }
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
