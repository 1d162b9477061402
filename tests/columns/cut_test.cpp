#include "tests/support/slopes.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class CutTest : public QObject {
  Q_OBJECT

  static std::string refusal(const Heights& heights, const Ellipsoid& ellipsoid,
                             const Cutting& cutting = {}) {
    return thrown<NoResult>([&] {
      cut_mass(terrain_of(heights, kPaperBox, 0.25), EllipsoidSurface(ellipsoid), cutting);
    });
  }

  /// Two mounds above a flat surface; the eastern one is larger.
  static double mounds(Point p) {
    return std::max(3 - length(p - Point{-10, 0}), 5 - length(p - Point{10, 0}));
  }

 private slots:
  void a_spherical_cap_has_its_exact_measures() {
    const Mass mass = paper_case().mass;
    const double height = 20 - (23.09 - paper_slope({10, 0})) * std::cos(radians(30));
    CHECK_CLOSE(mass.volume(), std::numbers::pi * square(height) * (20 - height / 3), 1e-4);
    CHECK_CLOSE(mass.slip_area(), 2 * std::numbers::pi * 20 * height, 5e-4);
    CHECK_CLOSE(mass.max_depth, height / std::cos(radians(30)), 1e-4);
    QVERIFY(!mass.has_wall());
  }

  void the_default_cell_is_a_whole_part_or_multiple_of_the_dems() {
    for (const double dem_cell : {0.1, 0.25, 1.0, 10.0}) {
      const Mass mass = paper_case(kPaperSphere, {}, dem_cell).mass;
      const double ratio = std::max(dem_cell / mass.cell_size(), mass.cell_size() / dem_cell);
      CHECK_NEAR(ratio, std::round(ratio), 1e-9);
      CHECK_NEAR(mass.bounds().span() / mass.cell_size(), 90, 30);
    }
  }

  void divisions_count_along_the_longer_side() {
    const Mass mass = paper_case(kPaperSphere, {.divisions = 21}).mass;
    CHECK_CLOSE(mass.bounds().height() / mass.cell_size(), 21, 0.01);
  }

  void dropping_the_rim_keeps_whole_cells_and_reads_low() {
    const Case dropped = paper_case(kPaperSphere, {Edge::drop, 0.5, {}});
    for (const Column& column : dropped.mass.columns) QCOMPARE(column.plan_area, 0.25);
    CHECK_NEAR(dropped.fs("hovland"), 1.26, 0.01);
    CHECK_CLOSE(moments(enclosed_by(dropped.mass.rim)).area, dropped.mass.plan_area(), 1e-9);
  }

  void saddles_join_or_part_by_their_centre() {
    // A ridge along the diagonal, narrower than a cell, meets the grid only in saddles.
    const Terrain flat = terrain_of([](Point /*p*/) { return 0.0; }, {-0.5, -0.5, 12.5, 12.5}, 1);
    const Grid& grid = flat.heights.grid;
    const FormulaSurface ridge([](Point p) { return std::abs(p.x - p.y) - 0.3; },
                               {1.5, 1.5, 9.5, 9.5});
    const Mass joined = carve(flat, ridge, find_body(flat, ridge, grid, {}), Edge::clip).mass;
    QCOMPARE(enclosed_by(joined.rim).parts.size(), size_t{1});
    CHECK_CLOSE(joined.plan_area(), 7 * 0.6 + 0.18, 1e-4);

    // A ring that all but closes at a saddle stays open there.
    const Ring nodes{{3, 3}, {3, 4}, {3, 5}, {4, 5}, {5, 5}, {5, 4}, {4, 3}};
    const FormulaSurface dots(
        [&](Point p) {
          double nearest = kInfinity;
          for (const Point node : nodes) nearest = std::min(nearest, length(p - node));
          return nearest - 0.6;
        },
        grid.bounds());
    const Mass parted = carve(flat, dots, find_body(flat, dots, grid, {}), Edge::clip).mass;
    QCOMPARE(enclosed_by(parted.rim).parts.at(0).size(), size_t{1});
    CHECK_CLOSE(moments(enclosed_by(parted.rim)).area, parted.plan_area(), 1e-9);
  }

  void ragged_masses_are_closed_and_consistent() {
    for (unsigned seed = 1; seed <= 30; ++seed) {
      const Terrain terrain = terrain_of(rough_slope(seed, 0.4, 3), Box::around({}, 300), 4);
      const EllipsoidSurface surface(
          touching({0, 0, 0, 200, 150, 40, 270, 22}, {}, terrain.at({}) - 5, {0.4, 0}));
      const Mass mass = cut_mass(terrain, surface, {.divisions = 25});
      const Polygon footprint = enclosed_by(mass.rim);
      QVERIFY(is_valid(footprint));
      QCOMPARE(footprint.parts.size(), size_t{1});
      CHECK_CLOSE(moments(footprint).area, mass.plan_area(), 1e-9);
      for (const Side& side : mass.sides) {
        QVERIFY(length(mass.columns[side.first].centre - mass.columns[side.second].centre) <
                2.3 * mass.cell_size());
      }
    }
  }

  void the_body_is_picked_by_outline_then_point_then_size() {
    const Terrain terrain = terrain_of(mounds, Box::around({}, 20), 0.25);
    const FormulaSurface surface([](Point /*p*/) { return 0.0; }, Box::around({}, 19));
    const Polygon west = polygon_of(box_ring({-12, -2, 6, 2}));
    CHECK_NEAR(cut_mass(terrain, surface).centroid().x, 10, 0.01);
    CHECK_NEAR(cut_mass(terrain, surface, {}, {nullptr, Point{-9, 1}}).centroid().x, -10, 0.01);
    CHECK_NEAR(cut_mass(terrain, surface, {}, {&west, Point{10, 0}}).centroid().x, -10, 0.01);
  }

  void a_small_mass_under_a_huge_sphere_is_found() {
    const double radius = 3000;
    const Case found(
        terrain_of(paper_slope, Box::around({}, 4000), 50),
        touching({0, 0, 0, radius, radius, radius, 0, 0}, {}, -0.1, {paper_slope({1, 0}), 0}),
        paper_ground());
    CHECK_CLOSE(found.mass.volume(),
                std::numbers::pi * square(0.1 * std::cos(radians(30))) * radius, 1e-3);
  }

  void an_overhang_ends_in_a_wall() {
    const Mass mass = paper_case({20, 60, 17.32, 13.5, 20, 13.5, 270, 30}).mass;
    CHECK_NEAR(mass.wall_height, paper_slope({33.5, 0}) - 17.32, 0.02);
  }

  void a_mass_without_ground_has_no_number() {
    const auto pinhole = [](Point p) {
      return length(p - Point{20.125, 63.375}) < 0.1 ? kNaN : paper_slope(p);
    };
    CHECK_SAYS(refusal(pinhole, kPaperSphere, {.cell_size = 2}), "nodata in the DEM at (20.");
    const auto clipped = [](Point p) { return p.y > 72.5 ? kNaN : paper_slope(p); };
    CHECK_SAYS(refusal(clipped, kPaperSphere), "nodata");
    const auto clear = [](Point p) { return p.y > 73.7 ? kNaN : paper_slope(p); };
    CHECK_SAYS(refusal(clear, kPaperSphere, {.cell_size = 3}), "nothing thrown");
    CHECK_SAYS(refusal(paper_slope, {10, 125, 23.09, 20, 20, 20, 270, 30}), "edge of the DEM");
    CHECK_SAYS(refusal(paper_slope, {900, 60, 23.09, 20, 20, 20, 270, 30}), "outside the DEM");
    CHECK_SAYS(refusal(paper_slope, {10, 60, 90, 20, 20, 20, 270, 30}), "does not cut the ground");
  }

  void impossible_grids_are_refused() {
    CHECK_SAYS(refusal(paper_slope, kPaperSphere, {.cell_size = 0.005}), "the limit is 4000000");
    CHECK_SAYS(refusal(paper_slope, kPaperSphere, {Edge::drop, 30, {}}), "no column");
  }
};

SLIPMAP_SUITE(CutTest);

}  // namespace slipmap::test

#include "cut_test.moc"
