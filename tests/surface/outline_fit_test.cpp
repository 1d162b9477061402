#include "core/surface/outline_fit.h"
#include "tests/support/slopes.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class OutlineFitTest : public QObject {
  Q_OBJECT

  static Case refit(const Terrain& terrain, const Polygon& outline, const SizeTarget& target) {
    return {terrain, fit_ellipsoid(terrain, outline, target), paper_ground()};
  }

 private slots:
  void recovers_a_circular_section_from_its_footprint_data() {
    QTest::addColumn<double>("b");
    QTest::addColumn<bool>("by_volume");
    QTest::newRow("sphere, depth") << 20.0 << false;
    QTest::newRow("sphere, volume") << 20.0 << true;
    QTest::newRow("wide, depth") << 40.0 << false;
    QTest::newRow("narrow, depth") << 10.0 << false;
  }

  void recovers_a_circular_section_from_its_footprint() {
    QFETCH(double, b);
    QFETCH(bool, by_volume);
    Ellipsoid truth = kPaperSphere;
    truth.b = b;
    const Case known = paper_case(truth);
    const Polygon outline = enclosed_by(known.mass.rim);
    const Case found = refit(known.terrain, outline,
                             by_volume ? SizeTarget{SizeTarget::Kind::volume, known.mass.volume()}
                                       : SizeTarget{SizeTarget::Kind::depth, known.mass.max_depth});
    CHECK_NEAR(overlap(enclosed_by(found.mass.rim), outline), 1, 0.01);
    CHECK_CLOSE(found.mass.volume(), known.mass.volume(), 0.02);
    CHECK_CLOSE(found.fs("hovland"), known.fs("hovland"), 0.005);
  }

  void follows_an_outline_at_any_angle_to_the_slope() {
    const Terrain terrain = terrain_of(paper_slope, Box::around({}, 200), 2);
    for (const double azimuth : {0, 25, 45, 70, 90}) {
      const Polygon outline = polygon_of(ellipse_ring({}, 70, 30, azimuth));
      const Case found = refit(terrain, outline, {SizeTarget::Kind::depth, 12});
      CHECK_NEAR(overlap(enclosed_by(found.mass.rim), outline), 1, 0.04);
    }
  }

  void recovers_footprints_on_rough_ground() {
    for (unsigned seed = 1; seed <= 6; ++seed) {
      const Terrain terrain = terrain_of(rough_slope(seed), Box::around({}, 250), 2);
      const Ellipsoid truth =
          touching({0, 0, 0, 110, 70, 60, 250.0 + 8 * seed, 24}, {}, terrain.at({}) - 16, {0.5, 0});
      const Case known(terrain, truth, paper_ground());
      const Polygon outline = enclosed_by(known.mass.rim);
      const Case found = refit(terrain, outline, {SizeTarget::Kind::depth, known.mass.max_depth});
      CHECK_NEAR(overlap(enclosed_by(found.mass.rim), outline), 1, 0.05);
      CHECK_CLOSE(found.fs("hovland"), known.fs("hovland"), 0.03);
    }
  }

  void a_turned_slope_gives_the_same_factor() {
    const Heights rough = rough_slope(3);
    const Polygon outline = polygon_of(ellipse_ring({}, 60, 40, 255));
    const SizeTarget target{SizeTarget::Kind::depth, 15};
    const double expected =
        refit(terrain_of(rough, Box::around({}, 200), 1), outline, target).fs("hovland");
    const Affine turn{{}, heading(90 + 37), heading(37)};
    const Terrain turned =
        terrain_of([&](Point p) { return rough(turn.inverse()(p)); }, Box::around({}, 200), 1);
    CHECK_CLOSE(refit(turned, transformed(outline, turn), target).fs("hovland"), expected, 0.005);
  }
};

SLIPMAP_SUITE(OutlineFitTest);

}  // namespace slipmap::test

#include "outline_fit_test.moc"
