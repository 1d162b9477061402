#include "core/surface/ellipsoid.h"

namespace slipmap {

Ellipsoid normalised(Ellipsoid ellipsoid) {
  ellipsoid.tilt_deg = std::remainder(ellipsoid.tilt_deg, 180);
  if (ellipsoid.tilt_deg < 0) {
    ellipsoid.tilt_deg = -ellipsoid.tilt_deg;
    ellipsoid.azimuth_deg += 180;
  }
  ellipsoid.azimuth_deg = normal_azimuth(ellipsoid.azimuth_deg);
  return ellipsoid;
}

Ellipsoid touching(Ellipsoid ellipsoid, Point p, double z, Point gradient) {
  // The centre lies at M⁻¹n / √(n'M⁻¹n) from the point whose inward normal is n.
  const Point along = heading(ellipsoid.azimuth_deg);
  const Point across = right_of(along);
  const double sine = std::sin(radians(ellipsoid.tilt_deg));
  const double cosine = std::cos(radians(ellipsoid.tilt_deg));
  const double fall = -dot(gradient, along);
  const double on_a = ellipsoid.a * (fall * cosine - sine);
  const double on_b = ellipsoid.b * -dot(gradient, across);
  const double on_c = ellipsoid.c * (fall * sine + cosine);
  const double norm = std::sqrt(on_a * on_a + on_b * on_b + on_c * on_c);
  const double a = ellipsoid.a * on_a / norm;
  const double c = ellipsoid.c * on_c / norm;
  const Point centre = p + (a * cosine + c * sine) * along + ellipsoid.b * on_b / norm * across;
  ellipsoid.x = centre.x;
  ellipsoid.y = centre.y;
  ellipsoid.z = z - a * sine + c * cosine;
  return ellipsoid;
}

EllipsoidSurface::EllipsoidSurface(const Ellipsoid& ellipsoid)
    : centre_(ellipsoid.centre()), z_(ellipsoid.z) {
  const Point along = heading(ellipsoid.azimuth_deg);
  const double sine = std::sin(radians(ellipsoid.tilt_deg));
  const double cosine = std::cos(radians(ellipsoid.tilt_deg));
  const double reach_squared = square(ellipsoid.a * cosine) + square(ellipsoid.c * sine);
  along_ = 1 / std::sqrt(reach_squared) * along;
  across_ = 1 / ellipsoid.b * right_of(along);
  middle_gradient_ =
      (square(ellipsoid.c) - square(ellipsoid.a)) * sine * cosine / reach_squared * along;
  half_height_squared_ = square(ellipsoid.a * ellipsoid.c) / reach_squared;
}

Point EllipsoidSurface::silhouette(double angle) const {
  return centre_ + std::cos(angle) / dot(along_, along_) * along_ +
         std::sin(angle) / dot(across_, across_) * across_;
}

Box EllipsoidSurface::bounds() const {
  const Point a = 1 / dot(along_, along_) * along_;
  const Point b = 1 / dot(across_, across_) * across_;
  const Point reach{std::hypot(a.x, b.x), std::hypot(a.y, b.y)};
  return {centre_.x - reach.x, centre_.y - reach.y, centre_.x + reach.x, centre_.y + reach.y};
}

}  // namespace slipmap
