#include "core/columns/rbsm.h"
#include "tests/support/slopes.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class RbsmTest : public QObject {
  Q_OBJECT

 private slots:
  void base_forces_balance_the_loads() {
    for (unsigned seed = 1; seed <= 4; ++seed) {
      const Terrain terrain = terrain_of(rough_slope(seed), Box::around({}, 200), 2);
      const double kh = 0.05 * seed;
      const Case found(terrain,
                       touching({0, 0, 0, 80, 50, 50, 260, 25}, {}, terrain.at({}) - 12, {0.5, 0}),
                       uniform_ground(19, seed % 2 * 15.0, 30, 0.3, kh));
      const Mass mass = found.coarse();
      const Rbsm result = rbsm(mass, found.azimuth_deg);
      const double weight = 19 * mass.volume();
      const Point push = kh * weight * heading(found.azimuth_deg);
      for (const RbsmStage* stage : {&result.elastic, &result.limit}) {
        Vector3 sum{push.x, push.y, -weight};
        for (const Vector3& force : stage->base_forces) {
          for (size_t axis = 0; axis < 3; ++axis) sum[axis] += force[axis];
        }
        CHECK_NEAR(std::hypot(sum[0], sum[1], sum[2]) / weight, 0, 1e-6);
      }
    }
  }

  void the_limit_stage_forgets_the_springs() {
    const Mass mass = paper_case().coarse("rbsm-translation");
    const double expected = rbsm_translation(mass, 270).limit.fs;
    for (const Springs& springs : {Springs{.poisson_ratio = 0.1}, Springs{.poisson_ratio = 0.45},
                                   Springs{.normal_ratio = 1e4}, Springs{.softening = 1e4}}) {
      CHECK_CLOSE(rbsm_translation(mass, 270, {}, springs).limit.fs, expected, 0.005);
    }
  }

  void columns_move_downhill_and_symmetrically() {
    const Mass mass = paper_case().coarse();
    const Rbsm result = rbsm(mass, 270);
    double sideways = 0;
    double downhill = 0;
    for (size_t k = 0; k < mass.columns.size(); ++k) {
      const Vector3& move = result.elastic.displacements[k];
      QVERIFY(move[0] < 0);
      QVERIFY(result.local[k] > 0 && result.local[k] <= kLocalCap);
      sideways += move[1] * mass.columns[k].plan_area;
      downhill -= move[0] * mass.columns[k].plan_area;
    }
    CHECK_NEAR(sideways / downhill, 0, 1e-3);
  }

  void a_deep_bowl_settles() {
    QVERIFY(rbsm(paper_case({20, 60, 17.32, 13.5, 20, 13.5, 270, 30}).coarse(), 270).settled);
  }

  void a_run_that_has_not_settled_says_so() {
    CHECK_SAYS(
        stability_of(rbsm_translation(paper_case().coarse(), 270, {}, {.max_solves = 2})).warnings,
        "not settled");
    CHECK_SAYS(stability_of(rbsm(paper_case().coarse(), 270, {}, {.max_solves = 1})).warnings,
               "not settled");
  }

  void too_many_columns_are_refused() {
    const Case fine = paper_case(kPaperSphere, {.cell_size = 0.04});
    CHECK_SAYS(thrown<OverLimit>([&] { rbsm(fine.mass, 270); }), "250000");
  }
};

SLIPMAP_SUITE(RbsmTest);

}  // namespace slipmap::test

#include "rbsm_test.moc"
