#include "core/ground/plane.h"
#include "core/ground/polygon.h"
#include "tests/support/slopes.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class GeometryTest : public QObject {
  Q_OBJECT

 private slots:
  void raster_is_bilinear_and_unknown_beyond_its_nodes() {
    Raster raster({{0, 0}, 2, 1, 3, 3}, [](Point p) { return p.x * p.y + p.x; });
    CHECK_NEAR(raster.at({1, 0.5}), 1.5, 1e-12);
    CHECK_NEAR(raster.at({4, 2}), 12, 1e-12);
    QVERIFY(std::isnan(raster.at({4.01, 1})));
    raster.values[raster.grid.index(2, 1)] = kNaN;
    QVERIFY(std::isnan(raster.at({2.5, 1})));
    CHECK_NEAR(raster.at({2, 1}), 4, 1e-12);
    CHECK_NEAR(raster.near({2.5, 1}), 4, 1e-12);
  }

  void moments_of_a_ring_with_a_hole_far_from_the_origin() {
    const Point centre{5e5, 5e6};
    Polygon polygon =
        polygon_of(box_ring({centre.x - 6, centre.y - 3, centre.x + 6, centre.y + 3}));
    CHECK_NEAR(moments(polygon).xx, 12, 1e-9);
    CHECK_NEAR(std::abs(moments(polygon).long_axis().x), 1, 1e-9);
    polygon.parts[0].push_back(box_ring(Box::around(centre, 1)));
    CHECK_NEAR(moments(polygon).area, 68, 1e-9);
    CHECK_NEAR(length(moments(polygon).centroid - centre), 0, 1e-9);
  }

  void coverage_sums_to_the_area() {
    const Polygon polygon = polygon_of(ellipse_ring({3, 4}, 9, 5, 40));
    const Raster share = coverage(polygon, cells_over({-10, -10, 20, 20}, 0.5), 8);
    CHECK_CLOSE(std::accumulate(share.values.begin(), share.values.end(), 0.0) * 0.25,
                moments(polygon).area, 1e-3);
  }

  void overlap_is_intersection_over_union() {
    CHECK_NEAR(overlap(polygon_of(box_ring({0, 0, 2, 1})), polygon_of(box_ring({1, 0, 3, 1}))),
               1.0 / 3, 1e-12);
  }

  void a_bow_tie_is_repaired_to_both_its_lobes() {
    const Polygon tie = polygon_of({{0, 0}, {2, 2}, {2, 0}, {0, 2}, {0, 0}});
    QVERIFY(!is_valid(tie));
    CHECK_NEAR(moments(repaired(tie)).area, 2, 1e-12);
  }

  void plane_through_plane_ground() {
    const Terrain terrain =
        terrain_of([](Point p) { return 7 + 0.3 * p.x - 0.2 * p.y; }, {0, 0, 50, 50}, 1);
    const Plane plane = ground_plane(terrain, ellipse_ring({25, 25}, 10, 40, 20));
    CHECK_NEAR(plane.at({0, 0}), 7, 1e-9);
    CHECK_NEAR(plane.gradient.y, -0.2, 1e-9);
  }
};

SLIPMAP_SUITE(GeometryTest);

}  // namespace slipmap::test

#include "geometry_test.moc"
