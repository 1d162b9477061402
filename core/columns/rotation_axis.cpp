#include <Eigen/Cholesky>
#include <Eigen/Core>

#include "core/columns/bishop.h"

namespace slipmap {
namespace {

/// Points (distance along the direction, elevation) of the slip surface within the mass.
std::vector<Point> section_points(const Mass& mass, const SlipSurface& surface, Point through,
                                  Point direction) {
  constexpr int kSteps = 128;
  const double step = mass.cover.grid.bounds().span() / kSteps;
  std::vector<Point> points;
  for (int k = -kSteps; k <= kSteps; ++k) {
    const Point p = through + k * step * direction;
    if (!mass.covers(p)) continue;
    const double z = surface.elevation(p);
    if (!std::isnan(z)) points.push_back({k * step, z});
  }
  return points;
}

}  // namespace

Axis rotation_axis(const Mass& mass, const SlipSurface& surface, double azimuth_deg) {
  const Point direction = heading(azimuth_deg);
  Point through = mass.centroid();
  std::vector<Point> points = section_points(mass, surface, through, direction);
  if (points.size() < 4) {  // a crescent, whose centroid lies outside it
    through = mass.deepest;
    points = section_points(mass, surface, through, direction);
  }
  constexpr double kFar = 1e4;  // in chords
  if (points.size() < 4) return {through, mass.columns[0].base + kFar * mass.bounds().span()};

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
  const Eigen::Vector3d fit = normal.ldlt().solve(right);
  const double curvature = std::max(2 * fit[0], 1 / kFar);
  const Point centre = middle + chord / curvature * (up - fit[1] * along);
  return {through + centre.x * direction, centre.y};
}

}  // namespace slipmap
