// Ellipsoidal slip surfaces (Tsukada 2005, chapter 3).
#pragma once

#include <vector>

#include "core/ground/affine.h"
#include "core/surface/slip_surface.h"

namespace slipmap {

/// A centre and three semi-axes, in metres. `a` points toward the azimuth and plunges by the tilt,
/// `b` is horizontal and across it, and `c` is normal to both.
struct Ellipsoid {
  double x = 0;
  double y = 0;
  double z = 0;
  double a = 1;
  double b = 1;
  double c = 1;
  double azimuth_deg = 0;
  double tilt_deg = 0;

  [[nodiscard]] Point centre() const { return {x, y}; }
  [[nodiscard]] bool is_sphere() const { return a == b && a == c; }
};

/// To and from the eight numbers of --ellipsoid.
inline std::vector<double> numbers_of(const Ellipsoid& e) {
  return {e.x, e.y, e.z, e.a, e.b, e.c, e.azimuth_deg, e.tilt_deg};
}
inline Ellipsoid ellipsoid_of(const std::vector<double>& v) {
  return {v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]};
}

inline Ellipsoid with_centre(Ellipsoid ellipsoid, Point centre) {
  ellipsoid.x = centre.x;
  ellipsoid.y = centre.y;
  return ellipsoid;
}

/// The same ellipsoid with its azimuth in [0, 360) and its tilt in [0, 90].
Ellipsoid normalised(Ellipsoid ellipsoid);

/// The ellipsoid moved so that its lower half passes through (p, z) with the given gradient.
Ellipsoid touching(Ellipsoid ellipsoid, Point p, double z, Point gradient);

/// The lower half of an ellipsoid.
///
/// With (p - p0)' M (p - p0) = 1, the vertical chords have their middles on a plane and the square
/// of their half-length is a quadratic in plan. Where the ground stands above that plane the
/// ellipsoid would overhang; the mass then ends in a vertical wall along the silhouette.
class EllipsoidSurface final : public SlipSurface {
 public:
  EllipsoidSurface() = default;
  explicit EllipsoidSurface(const Ellipsoid& ellipsoid);

  [[nodiscard]] Box bounds() const override;

  [[nodiscard]] double elevation(Point p) const override {
    return middle(p) - std::sqrt(std::max(0.0, half_chord_squared(p)));
  }

  [[nodiscard]] double inside(Point p, double ground) const override {
    const double below_middle = std::max(middle(p) - ground, 0.0);  // keeps a NaN
    return half_chord_squared(p) - square(below_middle);
  }

  /// The elevation of the middle of the vertical chord.
  [[nodiscard]] double middle(Point p) const { return z_ + dot(middle_gradient_, p - centre_); }

  /// Negative outside the silhouette.
  [[nodiscard]] double half_chord_squared(Point p) const {
    const Point offset = p - centre_;
    return half_height_squared_ * (1 - square(dot(offset, along_)) - square(dot(offset, across_)));
  }

  void lower(double metres) { z_ -= metres; }

  /// A point of the silhouette, for an angle from 0 to 2 pi.
  [[nodiscard]] Point silhouette(double angle) const;

  /// Takes the silhouette to the unit circle.
  [[nodiscard]] Affine to_unit_disc() const {
    return {{-dot(centre_, along_), -dot(centre_, across_)},
            {along_.x, across_.x},
            {along_.y, across_.y}};
  }
  [[nodiscard]] Point middle_gradient() const { return middle_gradient_; }
  [[nodiscard]] double half_height_squared() const { return half_height_squared_; }

 private:
  Point centre_;
  double z_ = 0;
  Point along_;  ///< the silhouette's axes, each divided by its length squared
  Point across_;
  Point middle_gradient_;
  double half_height_squared_ = 0;
};

}  // namespace slipmap
