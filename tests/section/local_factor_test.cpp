#include "core/section/local_factor.h"

#include "core/section/local_circle.h"
#include "tests/support/sections.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class LocalFactorTest : public QObject {
  Q_OBJECT

  static Section simple_slope(double angle, double height, const Ground& ground) {
    const double run = height / std::tan(radians(angle));
    return {{{{-20 * height, height}, {0, height}, {run, 0}, {run + 20 * height, 0}}}, ground};
  }

  static LocalFactors factors_of(const Section& section, const Circle& circle) {
    const Slip slip{circle};
    return local_factors(section, slip,
                         slice_mass(section, slip, masses_above(section, slip).at(0)));
  }

 private slots:
  void the_stresses_hold_a_thin_slice_in_equilibrium() {
    const Section section = fredlund_section(0.25);
    const Slip slip{kFredlundCircle};
    const auto depth = [&](double x) { return section.surface().at(x) - slip.at(x); };
    for (const double x : {50, 57, 65, 75, 100, 120, 135, 145, 155}) {
      const double h = 1e-3;
      const double root = std::tan(radians(depth(x + h) > depth(x) ? 35 : 55));
      const double sign = depth(x + h) > depth(x) ? -1 : 1;
      // Rankine's thrust with the water's, and the shear that goes with it.
      const auto thrust = [&](double at) {
        return (root * root * 120 + 30) * square(depth(at)) / 2 + 2 * sign * root * 600 * depth(at);
      };
      const auto side_shear = [&](double at) {
        const double z = depth(at);
        return ((root * root * 120 + 30) * z * z / 6 + 4 * sign * root * 600 * z / 3) *
               (depth(at + h) - depth(at - h)) / (2 * h);
      };
      const LocalPoint p = local_point(section, slip, 1, x);
      const double drop = slip.at(x - h) - slip.at(x + h);
      const double total = p.normal + 30 * depth(x);
      const double weight = 120 * depth(x) * 2 * h;
      CHECK_NEAR(thrust(x - h) - thrust(x + h) + total * drop - p.shear * 2 * h, 0, 1e-5 * weight);
      CHECK_NEAR(side_shear(x - h) - side_shear(x + h) + weight - total * 2 * h - p.shear * drop, 0,
                 1e-4 * weight);
    }
  }

  void a_c_and_d_have_their_closed_forms() {
    const double t = std::tan(radians(20));
    const LocalFactors found = factors_of(fredlund_section(), kFredlundCircle);
    const double entry = std::sqrt(6400 - 900) / 30;
    const double active = -4 * std::tan(radians(35)) * 600 / 3;
    CHECK_CLOSE(
        found.a.fs,
        ((active * t + 1200) * entry * entry + 1200) / (-active * entry * (2 * entry * entry + 3)),
        1e-5);

    const double beta = std::atan(0.5);
    CHECK_NEAR(found.c.x, 120 - 80 * std::sin(beta), 1e-6);
    const double z = 90 - found.c.x / 2 - kFredlundCircle.bottom_at(found.c.x);
    const double bent =
        (square(std::tan(radians(35))) * 20 * z + active) / (80 * std::pow(std::cos(beta), 3));
    CHECK_CLOSE(found.c.fs, t / 0.5 + 2 / std::sin(2 * beta) * 600 / (z * (120 + bent)), 1e-6);

    CHECK_NEAR(found.d.x, 120, 1e-6);
    const double a1 = square(std::tan(radians(55))) * 20;
    const double a2 = 4 * std::tan(radians(55)) * 600 / 3;
    CHECK_CLOSE(found.d.fs,
                (600 + t * (2400 - (40 * a1 + a2) / 4 + 20 * (20 * a1 + a2) / 80)) /
                    ((120 * a1 + 1.5 * a2) / 2),
                1e-6);
    QVERIFY(found.c_on_face && found.d_on_face);
    for (const LocalPoint& p : found.curve) QVERIFY(found.least.fs <= p.fs);
    QVERIFY(!factors_of(fredlund_section(), {145, 110, 95}).d_on_face);
  }

  void a_wet_slope_has_a_circle_that_is_stationary_at_c_and_d() {
    const Section slope = simple_slope(25, 200, uniform_ground(18, 2, 25, 0.5));
    const LocalCircle found = local_circle(slope, 50);
    QVERIFY(found.stationary);
    const Circle& circle = found.circle;
    CHECK_CLOSE(std::acos((circle.z - 200) / circle.r), radians(50), 1e-9);
    const auto at = [&](double factor) {
      return factors_of(slope, {circle.x, circle.z, circle.r * factor});
    };
    CHECK_NEAR(at(1.001).c.fs - at(0.999).c.fs, 0, 1e-5);
    CHECK_NEAR(at(1.001).d.fs - at(0.999).d.fs, 0, 1e-5);
    QVERIFY(at(1).c_on_face && at(1).d_on_face);
  }

  void where_the_conditions_cannot_be_met_it_says_so() {
    const Ground dry = uniform_ground(18, 10, 25);
    const LocalCircle found = local_circle(simple_slope(30, 10, dry));
    QCOMPARE(found.entry_deg, 90.0);
    QVERIFY(!found.stationary);
    CHECK_SAYS(found.warnings, "no circle makes the local F stationary");
    CHECK_SAYS(local_circle(simple_slope(25, 5, uniform_ground(18, 2, 25, 0.5)), 60).warnings,
               "falls off the face");
    CHECK_SAYS(thrown<NoResult>([&] { local_circle(simple_slope(60, 10, dry)); }),
               "falls off the face");
    CHECK_SAYS(thrown<NoResult>([] { local_circle(acads_section()); }), "needs a simple slope");
  }
};

SLIPMAP_SUITE(LocalFactorTest);

}  // namespace slipmap::test

#include "local_factor_test.moc"
