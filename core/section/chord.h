#pragma once

#include "core/ground/line.h"
#include "core/surface/circle.h"

namespace slipmap {

/// The circles through two points that sag below them, by the half angle of their arc.
class Chord {
 public:
  /// `a` has the lesser x.
  Chord(Point a, Point b)
      : middle_(0.5 * (a + b)), half_(length(b - a) / 2), along_(0.5 / half_ * (b - a)) {}

  [[nodiscard]] Circle circle(double angle) const {
    const Point centre = middle_ - half_ / std::tan(angle) * right_of(along_);
    return {centre.x, centre.y, half_ / std::sin(angle)};
  }

  /// Beyond this the arc would overhang at its upper end.
  [[nodiscard]] double steepest() const { return std::atan2(along_.x, std::abs(along_.y)); }

  /// The least angle at which the arc reaches the line. It is near 0 if the line crosses the chord,
  /// and over a right angle if the line is far below.
  [[nodiscard]] double touching(const Line& line) const;

 private:
  Point middle_;
  double half_;
  Point along_;
};

}  // namespace slipmap
