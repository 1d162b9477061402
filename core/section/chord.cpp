#include "core/section/chord.h"

namespace slipmap {

double Chord::touching(const Line& line) const {
  // A point at u along the chord and w below it lies on the circle whose centre is
  // (half² − u² − w²) / 2w above the chord. The highest such centre is the first to touch.
  double highest = -kInfinity;
  const auto local = [&](Point p) {
    return Point{dot(p - middle_, along_), dot(p - middle_, right_of(along_))};
  };
  const auto consider = [&](Point p) {
    if (p.y > 0) highest = std::max(highest, (square(half_) - dot(p, p)) / (2 * p.y));
  };
  const std::vector<Point>& points = line.points;
  for (size_t k = line.piece(middle_.x - half_);
       k + 1 < points.size() && points[k].x < middle_.x + half_; ++k) {
    const Point start = local(points[k]);
    const Point step = local(points[k + 1]) - start;
    consider(start);
    consider(start + step);
    const double crossing = -start.y / step.y;
    if (crossing >= 0 && crossing <= 1 && std::abs(start.x + crossing * step.x) < half_) return 0;
    // The height is stationary along the piece where a·s² + 2b·s + c = 0.
    const double a = dot(step, step) * step.y;
    const double b = dot(step, step) * start.y;
    const double c = 2 * dot(start, step) * start.y + step.y * (square(half_) - dot(start, start));
    const double q = -(b + std::copysign(std::sqrt(b * b - a * c), b));
    for (const double s : {c / q, q / a}) {
      if (s > 0 && s < 1) consider(start + s * step);
    }
  }
  return std::atan2(half_, highest);
}

}  // namespace slipmap
