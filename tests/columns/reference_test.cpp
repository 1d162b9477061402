#include "core/columns/methods.h"
#include "tests/support/slopes.h"
#include "tests/support/suite.h"
#include "tests/support/tsukada.h"

namespace slipmap::test {

class ReferenceTest : public QObject {
  Q_OBJECT

  static Case slab(const Ground& ground) {
    return {terrain_of(paper_slope, kPaperBox, 1),
            std::make_shared<FormulaSurface>([](Point p) { return paper_slope(p) - 3; },
                                             Box{0, 40, 40, 70}),
            ground};
  }

 private slots:
  void tsukada_data() {
    QTest::addColumn<size_t>("row");
    QTest::addColumn<double>("dem_cell");
    for (size_t row = 0; row < kTsukadaCases.size(); ++row) {
      for (const double cell : {0.5, 2.0}) {
        QTest::addRow("%s b=%g on %g m", kTsukadaCases[row].table, kTsukadaCases[row].ellipsoid.b,
                      cell)
            << row << cell;
      }
    }
  }

  void tsukada() {
    QFETCH(size_t, row);
    QFETCH(double, dem_cell);
    const TsukadaCase& expected = kTsukadaCases[row];
    const std::string table = expected.table;
    const Case found = paper_case(expected.ellipsoid, {}, dem_cell);
    const double tolerance = table == "A2" || table == "A18" ? 0.02 : 0.005;
    CHECK_NEAR(found.azimuth_deg, 270, 0.05);
    CHECK_CLOSE(found.mass.volume(), expected.volume, tolerance);
    CHECK_CLOSE(found.fs("hovland"), expected.hovland, tolerance);
    CHECK_CLOSE(found.fs("hovland-classic"), expected.hovland_classic, tolerance);
    CHECK_CLOSE(found.fs("bishop"), expected.bishop, tolerance);
    CHECK_CLOSE(found.fs("janbu"), expected.janbu, tolerance);
    const double rbsm = found.fs("rbsm-translation");
    CHECK_CLOSE(rbsm, expected.rbsm, table == "A18" ? 0.06 : 0.03);
    CHECK_CLOSE(found.fs("rbsm-elastic"), expected.rbsm_elastic, table == "A18" ? 0.06 : 0.03);
    if (table[0] == 'A') return;
    CHECK_CLOSE(found.fs("hovland"), expected.published_hovland, 0.005);
    CHECK_CLOSE(rbsm, expected.published_rbsm, 0.06);
  }

  void frictionless_spheres() {
    const Case unit = unit_sphere_case();
    CHECK_CLOSE(unit.mass.volume(), 0.6545, 0.005);
    CHECK_CLOSE(unit.fs("bishop"), 1.4016, 0.01);
    const Case large = large_sphere_case();
    CHECK_CLOSE(large.mass.volume(), 532.4, 0.005);
    CHECK_CLOSE(large.fs("bishop"), 2.3161, 0.005);
  }

  void wedge() {
    const Case found = wedge_case();
    CHECK_CLOSE(found.fs("hovland"), 1.353, 0.001);
    CHECK_CLOSE(found.fs("hovland-classic"), 1.108, 0.001);
    CHECK_CLOSE(found.fs("janbu"), 1.652, 0.001);
    CHECK_CLOSE(found.fs("rbsm-translation"), 1.652, 0.005);
  }

  void slab_gives_the_infinite_slope() {
    const double sine = 0.5;
    const double cosine = std::sqrt(0.75);
    for (const auto [ru, kh] : {Point{0, 0}, {0.3, 0}, {0.2, 0.15}, {0.9, 0}}) {
      const Case found = slab(uniform_ground(18, 10, 25, ru, kh));
      const double effective = std::max(0.0, 54 * (cosine * (cosine - kh * sine) - ru));
      const double expected =
          (10 + effective * std::tan(radians(25))) / (54 * cosine * (sine + kh * cosine));
      for (const char* method :
           {"hovland", "hovland-classic", "rbsm-translation", "rbsm-elastic"}) {
        CHECK_CLOSE(found.fs(method), expected, 1e-6);
      }
      if (effective == 0) continue;
      CHECK_CLOSE(found.fs("janbu"), expected, 1e-6);
      CHECK_CLOSE(found.fs("rbsm"), expected, 0.005);
      CHECK_CLOSE(found.fs("spencer"), expected, 0.005);
      CHECK_CLOSE(found.fs("bishop"), expected, 1e-4);
    }
  }
};

SLIPMAP_SUITE(ReferenceTest);

}  // namespace slipmap::test

#include "reference_test.moc"
