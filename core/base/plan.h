// Points, boxes and directions in plan. x is east, y is north, and an azimuth is clockwise from
// north.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace slipmap {

inline constexpr double kNaN = std::numeric_limits<double>::quiet_NaN();
inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

constexpr double radians(double angle_deg) { return angle_deg * std::numbers::pi / 180; }
constexpr double degrees(double angle_rad) { return angle_rad * 180 / std::numbers::pi; }
constexpr double square(double value) { return value * value; }

struct Point {
  double x = 0;
  double y = 0;

  friend bool operator==(Point, Point) = default;
  friend Point operator+(Point p, Point q) { return {p.x + q.x, p.y + q.y}; }
  friend Point operator-(Point p, Point q) { return {p.x - q.x, p.y - q.y}; }
  friend Point operator*(double s, Point p) { return {s * p.x, s * p.y}; }
};

inline double dot(Point p, Point q) { return p.x * q.x + p.y * q.y; }
inline double cross(Point p, Point q) { return p.x * q.y - p.y * q.x; }
inline double length(Point p) { return std::sqrt(dot(p, p)); }

/// The same direction, from 0 up to 360.
inline double normal_azimuth(double azimuth_deg) {
  const double turned = azimuth_deg - 360 * std::floor(azimuth_deg / 360);
  return turned < 360 - 1e-9 ? turned : 0;
}

/// The unit vector toward an azimuth.
inline Point heading(double azimuth_deg) {
  return {std::sin(radians(azimuth_deg)), std::cos(radians(azimuth_deg))};
}

inline double azimuth_of(Point vector) {
  return normal_azimuth(degrees(std::atan2(vector.x, vector.y)));
}

/// The vector turned a quarter clockwise.
inline Point right_of(Point vector) { return {vector.y, -vector.x}; }

/// An axis-aligned rectangle. It is empty until it is given a point.
struct Box {
  double west = kInfinity;
  double south = kInfinity;
  double east = -kInfinity;
  double north = -kInfinity;

  static Box around(Point p, double reach) {
    return {p.x - reach, p.y - reach, p.x + reach, p.y + reach};
  }

  [[nodiscard]] bool empty() const { return !(west <= east && south <= north); }
  [[nodiscard]] double width() const { return east - west; }
  [[nodiscard]] double height() const { return north - south; }
  [[nodiscard]] double span() const { return std::max(width(), height()); }
  [[nodiscard]] Point centre() const { return {(west + east) / 2, (south + north) / 2}; }

  [[nodiscard]] bool contains(Point p) const {
    return p.x >= west && p.x <= east && p.y >= south && p.y <= north;
  }
  [[nodiscard]] bool contains(const Box& other) const {
    return contains(Point{other.west, other.south}) && contains(Point{other.east, other.north});
  }
  [[nodiscard]] Box grown(double margin) const {
    return {west - margin, south - margin, east + margin, north + margin};
  }
  [[nodiscard]] Box clipped(const Box& other) const {
    return {std::max(west, other.west), std::max(south, other.south), std::min(east, other.east),
            std::min(north, other.north)};
  }

  void include(Point p) { include(Box{p.x, p.y, p.x, p.y}); }
  void include(const Box& other) {
    *this = {std::min(west, other.west), std::min(south, other.south), std::max(east, other.east),
             std::max(north, other.north)};
  }
};

}  // namespace slipmap
