// Made-up ground, and a short way from it to a loaded mass.
#pragma once

#include <functional>
#include <memory>
#include <random>

#include "core/columns/cut.h"
#include "core/surface/ellipsoid.h"

namespace slipmap::test {

using Heights = std::function<double(Point)>;

/// Cells whose corners lie on multiples of their size.
Grid cells_over(const Box& box, double cell);
Terrain terrain_of(const Heights& heights, const Box& box, double cell);

/// Tsukada's ground, z = x tan 30°, its box, his soil, and the sphere of his table 4.4.1.
double paper_slope(Point p);
inline constexpr Box kPaperBox{-30, -10, 70, 130};
Ground paper_ground();
inline constexpr Ellipsoid kPaperSphere{10, 60, 23.09, 20, 20, 20, 270, 30};

Ground uniform_ground(double unit_weight, double cohesion, double friction_deg, double ru = 0,
                      double kh = 0);

/// A slope that falls to the west, with seeded bumps from 25 to 400 m long.
Heights rough_slope(unsigned seed, double gradient = 0.5, double roughness = 1);

/// The same on every platform, unlike the standard distributions.
double uniform(std::mt19937& random, double low, double high);

Polygon polygon_of(const Ring& ring);
Ring ellipse_ring(Point centre, double along, double across, double azimuth_deg);
Ring box_ring(const Box& box);

/// A slip surface given by a formula, within a box.
class FormulaSurface final : public SlipSurface {
 public:
  FormulaSurface(Heights heights, const Box& box) : heights_(std::move(heights)), box_(box) {}
  [[nodiscard]] Box bounds() const override { return box_; }
  [[nodiscard]] double elevation(Point p) const override { return heights_(p); }
  [[nodiscard]] double inside(Point p, double ground) const override {
    return std::min({ground - heights_(p), p.x - box_.west, box_.east - p.x, p.y - box_.south,
                     box_.north - p.y});
  }

 private:
  Heights heights_;
  Box box_;
};

/// A mass cut and loaded as analyze does it.
struct Case {
  Terrain terrain;
  std::shared_ptr<const SlipSurface> surface;
  Ground ground;
  Mass mass;
  double azimuth_deg = 0;

  Case(Terrain terrain, std::shared_ptr<const SlipSurface> surface, Ground ground,
       const Cutting& cutting = {});
  Case(Terrain terrain, const Ellipsoid& ellipsoid, Ground ground, const Cutting& cutting = {});

  /// Also takes "rbsm-elastic".
  [[nodiscard]] double fs(const std::string& method) const;

  /// The mass on the method's own grid, if it has one.
  [[nodiscard]] Mass coarse(const std::string& method = "rbsm") const;

 private:
  bool own_grid_;
};

/// The ellipsoid on Tsukada's ground, as a DEM of that cell size.
Case paper_case(const Ellipsoid& ellipsoid = kPaperSphere, const Cutting& cutting = {},
                double dem_cell = 1);

/// Spheres in soil without friction under z = x/2, for which Bishop's method is exact.
Case unit_sphere_case();
Case large_sphere_case();

/// The exact wedge: z = x tan 30° + |y| tan 35° / cos 30°, and a ground that closes it.
double wedge_base(Point p);
double wedge_ground(Point p);
inline constexpr Box kWedgeBox{-10.25, -40.25, 90.25, 40.25};
Case wedge_case();

}  // namespace slipmap::test
