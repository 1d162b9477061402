#include "core/columns/bishop.h"
#include "core/columns/hovland.h"
#include "core/columns/methods.h"
#include "tests/support/slopes.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class InvarianceTest : public QObject {
  Q_OBJECT

  /// One lopsided, wet, shaken mass on bumpy ground, carried by a similarity.
  static Case moved(const Affine& map) {
    const double scale = length(map.y_axis);
    const Heights rough = rough_slope(5, 0.5, 0.5);
    const Affine back = map.inverse();
    Ellipsoid e = touching({0, 0, 0, 70, 50, 55, 255, 20}, {}, rough({}) - 14, {0.5, 0});
    const Point centre = map(e.centre());
    e = {centre.x,
         centre.y,
         scale * e.z,
         scale * e.a,
         scale * e.b,
         scale * e.c,
         azimuth_of(map.vector(heading(e.azimuth_deg))),
         e.tilt_deg};
    return {terrain_of([&](Point p) { return scale * rough(back(p)); },
                       Box::around(map.origin, 120 * scale), scale),
            e, uniform_ground(19, 12 * scale, 28, 0.2, 0.05)};
  }

  static void compare(const Affine& map, double tolerance, double rbsm_tolerance) {
    const Case plain = moved({});
    const Case other = moved(map);
    for (const std::string& method : method_names()) {
      CHECK_CLOSE(other.fs(method), plain.fs(method),
                  method_named(method).is_slow() ? rbsm_tolerance : tolerance);
    }
    const double azimuth = azimuth_of(map.vector(heading(plain.azimuth_deg)));
    CHECK_NEAR(std::remainder(other.azimuth_deg - azimuth, 360), 0, 0.1);
  }

 private slots:
  void turned() {
    compare({{}, heading(180), heading(90)}, 1e-6, 1e-4);
    for (const double angle : {17, 45, 200})
      compare({{}, heading(90 + angle), heading(angle)}, 0.002, 0.04);
  }
  void mirrored() { compare({{}, {-1, 0}, {0, 1}}, 1e-6, 1e-4); }
  void shifted_to_utm() { compare({{563000, 5117400}}, 1e-6, 1e-4); }
  void scaled_with_its_cohesion() {
    for (const double scale : {0.01, 50.0}) compare({{}, {scale, 0}, {0, scale}}, 1e-6, 1e-4);
  }

  void the_natural_direction_has_hovlands_least_factor() {
    Case found = moved({});
    load(found.mass, uniform_ground(19, 12, 28));
    const double azimuth = sliding_azimuth(found.mass, {});
    for (const double off : {-2, 2})
      QVERIFY(hovland(found.mass, azimuth + off).fs > hovland(found.mass, azimuth).fs);
    CHECK_SAYS(thrown<NoResult>([&] { hovland(found.mass, azimuth + 180); }), "nothing drives");
    CHECK_SAYS(thrown<NoResult>([&] { janbu(found.mass, azimuth + 180); }), "nothing drives");
  }

  void level_ground_drives_nothing_whatever_the_bowl() {
    const Terrain flat = terrain_of([](Point /*p*/) { return 10.0; }, Box::around({}, 60), 1);
    for (const double tilt : {0, 25}) {
      CHECK_SAYS(thrown<NoResult>([&] {
                   return Case(flat, Ellipsoid{0, 0, 18, 40, 25, 14, 30, tilt}, paper_ground());
                 }),
                 "flat");
    }
  }

  void bishops_axis_is_the_centre_of_a_circular_section() {
    const Case found = paper_case({10, 60, 23.09, 20, 40, 20, 270, 30});
    const Axis axis = rotation_axis(found.mass, *found.surface, 270);
    CHECK_NEAR(axis.through.x, 10, 1e-6);
    CHECK_NEAR(axis.z, 23.09, 1e-6);
  }

  void a_steep_sliver_on_the_toe_does_not_set_the_factor() {
    for (const double area : {1e-12, 1e-3}) {
      Case found = paper_case();
      const double bishop = found.fs("bishop");
      const double janbu = found.fs("janbu");
      Column sliver = found.mass.columns.front();
      sliver.plan_area = area;
      sliver.gradient = 40 * heading(270);
      sliver.secant = std::hypot(1, 40);
      found.mass.columns.push_back(sliver);
      CHECK_CLOSE(found.fs("bishop"), bishop, 1e-3);
      CHECK_CLOSE(found.fs("janbu"), janbu, 1e-3);
    }
  }

  void bishop_warns_of_a_steep_toe() {
    Case found = paper_case({20, 60, 13, 14, 14, 14, 270, 30});
    load(found.mass, uniform_ground(18, 10, 45, 0.6, 0.3));
    CHECK_SAYS(run_method("bishop", found.mass, *found.surface, 270).warnings, "m below 0.2");
    const Case gentle = paper_case();
    QVERIFY(run_method("bishop", gentle.mass, *gentle.surface, 270).warnings.empty());
  }
};

SLIPMAP_SUITE(InvarianceTest);

}  // namespace slipmap::test

#include "invariance_test.moc"
