#include "tests/support/rigorous.h"
#include "core/columns/methods.h"
#include "core/columns/rbsm.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class RigorousTest : public QObject {
  Q_OBJECT

  static std::vector<Affine> maps() {
    return {{}, {{}, {-1, 0}, {0, 1}}, {{}, heading(127), heading(37)}};
  }

 private slots:

  void reference_masses_however_they_lie() {
    for (const RigorousCase& row : rigorous_cases()) {
      for (const Affine& map : maps()) {
        const Case found = row.built(map);
        if (!std::isnan(row.spencer))
          check_near(found.fs("spencer") / row.spencer, 1, 0.005, row.name, __FILE__, __LINE__);
        // A2 and A18 have vertical heads.
        const bool walled =
            std::string(row.name).starts_with("A2") || row.name == std::string("A18");
        check_near(found.fs("rbsm") / row.rbsm, 1, walled ? 0.04 : 0.02, row.name, __FILE__,
                   __LINE__);
      }
    }
  }

  void wedges_slide_along_their_crease() {
    for (const WedgeCase& row : wedge_cases()) {
      for (const Affine& map : maps()) {
        const Case found = row.built(map);
        const Stability spencer =
            run_method("spencer", found.mass, *found.surface, found.azimuth_deg);
        CHECK_CLOSE(spencer.fs, row.fs, 0.005);
        CHECK_NEAR(std::remainder(
                       spencer.azimuth_deg - azimuth_of(map.vector(heading(row.azimuth_deg))), 360),
                   0, 0.5);
        // Columns across the crease get a flat base, so it reads low: +2 % to -8 % is allowed.
        CHECK_NEAR(found.fs("rbsm") / row.fs, 0.97, 0.05);
      }
    }
  }

  void every_column_balances_its_forces_and_moments() {
    const Terrain terrain = terrain_of(rough_slope(3), Box::around({}, 200), 2);
    const Case found(terrain,
                     touching({0, 0, 0, 80, 50, 50, 260, 25}, {}, terrain.at({}) - 12, {0.5, 0}),
                     uniform_ground(19, 15, 30, 0.3));
    const Mass mass = found.coarse();
    const RbsmStage stage = rbsm(mass, found.azimuth_deg).limit;
    std::vector<std::array<double, 6>> sums(mass.columns.size());
    const auto act = [&](size_t k, double sign, const Vector3& force, const Vector3& moment,
                         Point at, double z) {
      const Column& column = mass.columns[k];
      const Vector3 arm{at.x - column.centre.x, at.y - column.centre.y, z - column.base};
      for (size_t a = 0; a < 3; ++a) {
        sums[k][a] += sign * force[a];
        sums[k][3 + a] += sign *
                          (moment[a] + arm[(a + 1) % 3] * force[(a + 2) % 3] -
                           arm[(a + 2) % 3] * force[(a + 1) % 3]) /
                          mass.max_depth;
      }
    };
    for (size_t k = 0; k < sums.size(); ++k) {
      const Column& column = mass.columns[k];
      act(k, 1, stage.base_forces[k], stage.base_moments[k], column.centre, column.base);
      sums[k][2] -= column.weight();
    }
    for (size_t k = 0; k < mass.sides.size(); ++k) {
      const Side& side = mass.sides[k];
      act(side.second, 1, stage.side_forces[k], stage.side_moments[k], side.centre, side.z);
      act(side.first, -1, stage.side_forces[k], stage.side_moments[k], side.centre, side.z);
    }
    double worst = 0;
    for (const auto& sum : sums) {
      for (const double rest : sum) worst = std::max(worst, std::abs(rest));
    }
    CHECK_NEAR(worst / (19 * mass.volume() / static_cast<double>(sums.size())), 0, 1e-6);
  }

  void spencer_on_a_cylinder_is_fredlund_and_krahns_circle() {
    const auto slope = [](Point p) { return std::clamp(p.x / 2, 0.0, 12.192); };
    const auto arc = [](Point p) {
      return 21.336 - std::sqrt(std::max(0.0, square(24.384) - square(p.x - 6.096)));
    };
    const Case found(terrain_of(slope, Box::around({}, 50), 0.25),
                     std::make_shared<FormulaSurface>(arc, Box{-18, -10, 30.4, 10}),
                     uniform_ground(18.85, 28.73, 20));
    CHECK_CLOSE(found.fs("spencer"), 2.073, 0.005);
  }
};

SLIPMAP_SUITE(RigorousTest);

}  // namespace slipmap::test

#include "rigorous_test.moc"
