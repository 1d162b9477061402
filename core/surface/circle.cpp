#include "core/surface/circle.h"

#include <Eigen/LU>

#include <fmt/format.h>

namespace slipmap {

Point fitted_centre(const std::vector<Point>& points) {
  // In axes along and normal to the chord, v = k (u² + v²) + s·u + t holds circles and, with k = 0,
  // straight lines, so the least squares stay well conditioned for flat sections.
  const Point middle = 0.5 * (points.front() + points.back());
  const double chord = length(points.back() - points.front());
  const Point along = 1 / chord * (points.back() - points.front());
  const Point up = -1 * right_of(along);
  Eigen::Matrix3d normal = Eigen::Matrix3d::Zero();
  Eigen::Vector3d right = Eigen::Vector3d::Zero();
  for (const Point p : points) {
    const double u = dot(p - middle, along) / chord;
    const double v = dot(p - middle, up) / chord;
    const Eigen::Vector3d row(u * u + v * v, u, 1);
    normal += row * row.transpose();
    right += v * row;
  }
  const Eigen::Vector3d fit = normal.inverse() * right;
  const double curvature = std::max(2 * fit[0], 1 / kFarCentre);
  return middle + chord / curvature * (up - fit[1] * along);
}

std::string circle_text(const Circle& circle) {
  return fmt::format("{:.3f}, {:.3f}, {:.3f}", circle.x, circle.z, circle.r);
}

}  // namespace slipmap
