#pragma once

#include "core/base/plan.h"

namespace slipmap {

/// The map p -> origin + p.x * x_axis + p.y * y_axis.
struct Affine {
  Point origin;
  Point x_axis{1, 0};
  Point y_axis{0, 1};

  [[nodiscard]] Point vector(Point v) const { return v.x * x_axis + v.y * y_axis; }
  Point operator()(Point p) const { return origin + vector(p); }

  /// The bounds of the box's image.
  Box operator()(const Box& box) const {
    Box image;
    if (box.empty()) return image;
    for (const double x : {box.west, box.east}) {
      for (const double y : {box.south, box.north}) image.include((*this)(Point{x, y}));
    }
    return image;
  }

  /// This map applied to the result of `first`.
  [[nodiscard]] Affine after(const Affine& first) const {
    return {(*this)(first.origin), vector(first.x_axis), vector(first.y_axis)};
  }

  [[nodiscard]] Affine inverse() const {
    const double determinant = cross(x_axis, y_axis);
    Affine back{{},
                {y_axis.y / determinant, -x_axis.y / determinant},
                {-y_axis.x / determinant, x_axis.x / determinant}};
    back.origin = -1 * back.vector(origin);
    return back;
  }

  [[nodiscard]] bool is_axis_aligned() const {
    return std::abs(x_axis.y) <= 1e-12 * std::abs(x_axis.x) &&
           std::abs(y_axis.x) <= 1e-12 * std::abs(y_axis.y);
  }
};

}  // namespace slipmap
