#include "tests/support/slopes.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class EllipsoidTest : public QObject {
  Q_OBJECT

  static Ellipsoid any_ellipsoid(std::mt19937& random) {
    return {uniform(random, 4e5, 6e5),  uniform(random, 4e6, 6e6), uniform(random, -50, 900),
            uniform(random, 5, 90),     uniform(random, 5, 90),    uniform(random, 5, 90),
            uniform(random, -400, 400), uniform(random, -170, 170)};
  }

  /// (p − p₀)ᵀ M (p − p₀), straight from the definition of the axes.
  static double form(const Ellipsoid& e, Point p, double z) {
    const double along = dot(p - e.centre(), heading(e.azimuth_deg));
    const double across = dot(p - e.centre(), heading(e.azimuth_deg + 90));
    const double tilt = radians(e.tilt_deg);
    return square((along * std::cos(tilt) - (z - e.z) * std::sin(tilt)) / e.a) +
           square(across / e.b) +
           square((along * std::sin(tilt) + (z - e.z) * std::cos(tilt)) / e.c);
  }

 private slots:
  void elevation_is_the_lower_root() {
    std::mt19937 random(1);
    for (int k = 0; k < 200; ++k) {
      const Ellipsoid e = any_ellipsoid(random);
      const EllipsoidSurface surface(e);
      const Point rim = surface.silhouette(uniform(random, 0, 7));
      const Point p = e.centre() + uniform(random, 0, 0.95) * (rim - e.centre());
      const double z = surface.elevation(p);
      CHECK_NEAR(form(e, p, z), 1, 1e-8);
      QVERIFY(form(e, p, z + 0.01) < 1);
      QVERIFY(surface.inside(p, z + 0.01) > 0 && surface.inside(p, z - 0.01) < 0);
      QVERIFY(surface.bounds().grown(1e-6).contains(rim));
      CHECK_NEAR(EllipsoidSurface(normalised(e)).elevation(p), z, 1e-6);
    }
  }

  void touching_gives_the_height_and_the_gradient() {
    std::mt19937 random(2);
    for (int k = 0; k < 100; ++k) {
      const Point gradient{uniform(random, -1, 1), uniform(random, -1, 1)};
      const EllipsoidSurface surface(touching(any_ellipsoid(random), {3, 4}, 5, gradient));
      CHECK_NEAR(surface.elevation({3, 4}), 5, 1e-8);
      CHECK_NEAR((surface.elevation({3.0001, 4}) - surface.elevation({2.9999, 4})) / 2e-4,
                 gradient.x, 1e-4);
      CHECK_NEAR((surface.elevation({3, 4.0001}) - surface.elevation({3, 3.9999})) / 2e-4,
                 gradient.y, 1e-4);
    }
  }

  void unknown_ground_is_neither_in_nor_out() {
    QVERIFY(std::isnan(EllipsoidSurface(kPaperSphere).inside({10, 60}, kNaN)));
  }
};

SLIPMAP_SUITE(EllipsoidTest);

}  // namespace slipmap::test

#include "ellipsoid_test.moc"
