#include "core/section/bearing.h"

#include "tests/support/sections.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class BearingTest : public QObject {
  Q_OBJECT

 private slots:
  void the_factors_are_tsuchidas() {
    for (const auto& [friction, nc, nq, ngamma] : kTsuchidaFactors) {
      if (friction > 30) continue;  // the page of verification shows how they drift beyond
      Job job;
      job.friction = friction;
      const Json json = json_from("bearing", job);
      for (const auto& [key, expected] : {std::pair{"nc", nc}, {"nq", nq}, {"ngamma", ngamma}})
        CHECK_NEAR(json.at(key), expected, std::max(0.1, 0.05 * expected));
    }
    CHECK_CLOSE(circle_factors(0).nc, 5.5202, 1e-4);  // 4θ/sin²θ at its least
    const BearingFactors theory = plasticity_factors(30);
    CHECK_CLOSE(theory.nc, 30.14, 1e-3);
    CHECK_CLOSE(theory.nq, 18.40, 1e-3);
    CHECK_CLOSE(theory.ngamma, 22.40, 1e-3);
    CHECK_CLOSE(plasticity_factors(0).nc, 5.1416, 1e-4);
  }

  void the_circle_has_f_1_under_the_capacity() {
    Ground ground = uniform_ground(17, 25, 0);
    ground.strata.insert(ground.strata.begin(), {Soil::of(19, 30, 15), Level::at_depth(2.5)});
    ground.water.table = Level::at_depth(1.5);
    for (const std::optional<double> length : {std::optional<double>(), {3}}) {
      const Capacity found = bearing_capacity(ground, {2, length, 0.8});
      CHECK_CLOSE(run_section_method("cbcf", found.section, found.mass, {.length_m = length}).fs, 1,
                  2e-3);
      QVERIFY(found.circle.z - found.circle.r < -2.5);
    }
  }

  void footings_follow_the_factors() {
    const Ground clay = uniform_ground(18, 40, 0);
    CHECK_CLOSE(bearing_capacity(clay, {3, {}, 1.5}).pressure, 5.5202 * 40 + 27, 1e-3);
    CHECK_CLOSE(bearing_capacity(clay, {3, 1e7}).pressure, 5.5202 * 40, 1e-3);
    // A square's capacity from its own circle: the arc's moment and the two ends', over the load's
    // arm.
    const Capacity square_one = bearing_capacity(clay, {3, 3});
    const auto [x, z, r] = square_one.circle;
    const double angle = std::acos(z / r);
    const double end = 2 * angle * std::pow(r, 3) / 3 -
                       std::pow(z, 3) / 3 * (std::tan(angle) * r / z + std::asinh(std::tan(angle)));
    CHECK_CLOSE(square_one.pressure, 40 * (2 * angle * r * r + 2 * end / 3) / (3 * x), 1e-3);
    Ground sand = uniform_ground(20, 0, 30);
    CHECK_CLOSE(bearing_capacity(sand, {0.5}).pressure, circle_factors(30).ngamma * 20 * 0.25,
                1e-3);
    sand.water.table = Level::at_depth(0);
    CHECK_CLOSE(bearing_capacity(sand, {4}).pressure, circle_factors(30).ngamma * (20 - 9.81) * 2,
                1e-3);
  }

  void sand_over_clay_gains_with_the_sands_thickness() {
    const Folder folder;
    double last = 0;
    for (const SandOverClay& row : kSandOverClay) {
      const double found = row.normalised(json_from("bearing", row.job(folder)).at("capacity_kpa"));
      if (row.sand == 0) CHECK_CLOSE(found, row.tsuchida, 0.02);
      QVERIFY(found > last);
      last = found;
    }
  }

  void bad_input_is_named() {
    Job job;
    CHECK_SAYS(refusal_by("bearing", job), "--friction is missing");
    for (const double friction : {46, 50, 60}) {
      job.friction = friction;
      CHECK_SAYS(refusal_by("bearing", job), "the friction is too high");
    }
    CHECK_SAYS(thrown<NoResult>([] { bearing_capacity(uniform_ground(18, 0, 50), {2}); }),
               "the friction is too high");
    job.friction = 42;
    CHECK_SAYS(json_from("bearing", job).at("warnings").dump(), "on the unsafe side");
    job.width = 2;
    CHECK_SAYS(refusal_by("bearing", job), "--unit-weight is missing");
    job.unit_weight = job.cohesion = job.friction = 20;
    job.length = 2;
    CHECK_SAYS(json_from("bearing", job).at("warnings").dump(), "reads high on short footings");
  }
};

SLIPMAP_SUITE(BearingTest);

}  // namespace slipmap::test

#include "bearing_test.moc"
