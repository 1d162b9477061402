#include "tests/support/slopes.h"

#include "core/columns/methods.h"
#include "core/columns/rbsm.h"

namespace slipmap::test {

Grid cells_over(const Box& box, double cell) {
  return {{box.west + cell / 2, box.south + cell / 2},
          cell,
          cell,
          static_cast<int>(std::lround(box.width() / cell)),
          static_cast<int>(std::lround(box.height() / cell))};
}

Terrain terrain_of(const Heights& heights, const Box& box, double cell) {
  return Terrain(Raster(cells_over(box, cell), heights));
}

double paper_slope(Point p) { return p.x * std::tan(radians(30)); }

Ground uniform_ground(double unit_weight, double cohesion, double friction_deg, double ru,
                      double kh) {
  Ground ground;
  ground.strata = {{Soil::of(unit_weight, cohesion, friction_deg), {}}};
  ground.water.ru = ru;
  ground.kh.constant = kh;
  return ground;
}

Ground paper_ground() { return uniform_ground(18, 10, 20); }

double uniform(std::mt19937& random, double low, double high) {
  return low + (high - low) * static_cast<double>(random()) / 4294967296.0;
}

Heights rough_slope(unsigned seed, double gradient, double roughness) {
  struct Wave {
    Point number;
    double phase;
    double height;
  };
  std::mt19937 random(seed);
  std::vector<Wave> waves;
  for (int k = 0; k < 14; ++k) {
    const double wavelength = 25 * std::pow(16, k / 13.0);
    const Point number = 2 * std::numbers::pi / wavelength * heading(uniform(random, 0, 360));
    waves.push_back({number, uniform(random, 0, 7), 0.012 * roughness * wavelength});
  }
  return [=](Point p) {
    double z = 500 + gradient * p.x;
    for (const Wave& wave : waves) z += wave.height * std::sin(dot(wave.number, p) + wave.phase);
    return z;
  };
}

Polygon polygon_of(const Ring& ring) { return {{{ring}}}; }

Ring ellipse_ring(Point centre, double along, double across, double azimuth_deg) {
  const Point axis = heading(azimuth_deg);
  Ring ring;
  for (int k = 0; k <= 72; ++k) {
    const Point unit = heading(5.0 * (k % 72));
    ring.push_back(centre + along * unit.y * axis + across * unit.x * right_of(axis));
  }
  return ring;
}

Ring box_ring(const Box& box) {
  return {{box.west, box.south},
          {box.east, box.south},
          {box.east, box.north},
          {box.west, box.north},
          {box.west, box.south}};
}

Case::Case(Terrain given_terrain, std::shared_ptr<const SlipSurface> given_surface,
           Ground given_ground, const Cutting& cutting)
    : terrain(std::move(given_terrain)),
      surface(std::move(given_surface)),
      ground(std::move(given_ground)),
      mass(cut_mass(terrain, *surface, cutting)),
      own_grid_(cutting.is_default()) {
  load(mass, ground);
  azimuth_deg = sliding_azimuth(mass, {});
}

Case::Case(Terrain given_terrain, const Ellipsoid& ellipsoid, Ground given_ground,
           const Cutting& cutting)
    : Case(std::move(given_terrain), std::make_shared<EllipsoidSurface>(ellipsoid),
           std::move(given_ground), cutting) {}

Mass Case::coarse(const std::string& method) const {
  const Method& row = method_named(method);
  if (!own_grid_ || !row.is_slow()) return mass;
  Mass result = columns_for(row, terrain, *surface, mass, {});
  load(result, ground);
  return result;
}

double Case::fs(const std::string& method) const {
  if (method == "rbsm-elastic")
    return rbsm_translation(coarse("rbsm-translation"), azimuth_deg, {}, {.max_solves = 0})
        .elastic.fs;
  return run_method(method, coarse(method), *surface, azimuth_deg).fs;
}

Case paper_case(const Ellipsoid& ellipsoid, const Cutting& cutting, double dem_cell) {
  return {terrain_of(paper_slope, kPaperBox, dem_cell), ellipsoid, paper_ground(), cutting};
}

Case unit_sphere_case() {
  return {terrain_of([](Point p) { return p.x / 2; }, Box::around({}, 3), 0.05),
          Ellipsoid{-0.22361, 0, 0.44721, 1, 1, 1, 0, 0}, uniform_ground(1, 0.1, 0)};
}

Case large_sphere_case() {
  return {terrain_of([](Point p) { return p.x / 2; }, Box::around({}, 30), 1),
          Ellipsoid{0, 0, 11.5 * std::sqrt(1.25), 15, 15, 15, 0, 0}, uniform_ground(20, 30, 0)};
}

double wedge_base(Point p) {
  return paper_slope(p) + std::abs(p.y) * std::tan(radians(35)) / std::cos(radians(30));
}

double wedge_ground(Point p) { return std::min(1.5 * p.x, 30 + 0.1 * p.x); }

Case wedge_case() {
  return {terrain_of(wedge_ground, kWedgeBox, 0.5),
          std::make_shared<FormulaSurface>(wedge_base, kWedgeBox), uniform_ground(20, 0, 38)};
}

}  // namespace slipmap::test
