#include "core/seismic/displacement_curve.h"
#include "core/seismic/newmark.h"
#include "core/seismic/spiral.h"
#include "core/site/shaking.h"
#include "tests/support/motions.h"
#include "tests/support/sections.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class SlidingTest : public QObject {
  Q_OBJECT

  static Record synthetic() {
    Job job;
    job.record = sample_data("quake/synthetic.csv");
    return read_shaking(job).records.at(0);
  }

  static Job spiral_job(double angle, double friction, double cohesion = 20) {
    Job job;
    job.height = 10;
    job.angle = angle;
    job.unit_weight = 20;
    job.cohesion = cohesion;
    job.friction = friction;
    return job;
  }

 private slots:
  void records_give_slammers_displacements() {
    if (shared_data("motions").empty()) QSKIP("the records are absent");
    for (const SlammerCase& row : kSlammerCases) {
      for (size_t k = 0; k < kSlammerRecords.size(); ++k) {
        Job job;
        job.record = shared_data("motions") + "/" + kSlammerRecords[k];
        job.scale_pga = row.peak;
        job.ky = row.ky;
        const Json moved = json_from("newmark", job).at("displacement_m");
        for (const auto& [key, expected] :
             {std::pair{"normal", row.centimetres[k][0]}, {"inverse", row.centimetres[k][1]}})
          CHECK_NEAR(100 * moved.at(key).get<double>(), expected, std::max(0.05, 0.02 * expected));
      }
    }
  }

  void a_sine_has_its_closed_form_and_integrates_to_it() {
    const SineCycle cycle = sine_cycle(0.5, 1, 0.263);
    CHECK_NEAR(cycle.start, 0.5539, 5e-5);
    CHECK_NEAR(cycle.end, 3.7408, 5e-5);
    CHECK_CLOSE(cycle.displacement, 0.14026, 5e-4);
    for (const double ky : {0.01, 0.1, 0.263, 0.45}) {
      // With a low ky a cycle's slide runs on into the next, so one of several is taken.
      const double integrated =
          newmark(sine_record(0.5, 2.5, 3), ky) - newmark(sine_record(0.5, 2.5, 2), ky);
      CHECK_CLOSE(integrated, sine_cycle(0.5, 2.5, ky).displacement, 1e-3);
    }
    QCOMPARE(sine_cycle(0.5, 1, 0.5).displacement, 0.0);
    Job job;
    job.ky = 0.263;
    job.sine = {0.5, 1};
    const Json longest = json_from("newmark", job)["sine"]["periods"].back();
    CHECK_CLOSE(longest["displacement_m"],
                sine_cycle(0.5, 1 / longest["period_s"].get<double>(), 0.263).displacement, 1e-9);
  }

  void a_square_pulse_has_newmarks_value_even_if_the_record_ends_first() {
    const Record pulse{"", {0, 0.3, 0.5, 0.5 + 1e-9}, {0.4, 0.4, 0.4, 0}};
    CHECK_CLOSE(newmark(pulse, 0.1), kGravity * 0.25 / 2 * 0.3 * 0.4 / 0.1, 1e-6);
    QCOMPARE(newmark(pulse, 0.1, -1), 0.0);
  }

  void uneven_steps_on_the_same_line_change_nothing() {
    const Record even = synthetic();
    Record uneven;
    std::mt19937 random(4);
    for (size_t k = 0; k + 1 < even.times.size(); ++k) {
      for (size_t n = 0; n <= k % 3; ++n) {
        const double share = n == 0 ? 0 : (n + uniform(random, -0.4, 0.4)) / 3;
        uneven.times.push_back(std::lerp(even.times[k], even.times[k + 1], share));
        uneven.accelerations.push_back(
            std::lerp(even.accelerations[k], even.accelerations[k + 1], share));
      }
    }
    for (const double ky : {0.03, 0.1, 0.25})
      CHECK_CLOSE(newmark(uneven, ky), newmark(even, ky), 1e-9);
  }

  void the_maps_table_matches_the_integration() {
    const Record record = synthetic();
    const DisplacementCurve curve({record});
    Record stronger = record;
    stronger.scale(1.7);
    for (int k = 0; k < 70; ++k) {
      const double ky = 0.001 * std::pow(1.1, k);
      CHECK_CLOSE(curve.at(ky, 1.7), std::max(newmark(stronger, ky), newmark(stronger, ky, -1)),
                  0.005);
    }
  }

  void a_slope_that_already_fails_gets_no_displacement() {
    Job job = spiral_job(90, 20);
    job.sine = {0.5, 1};
    const Json json = json_from("spiral", job);
    QVERIFY(json["status"] == "fails without shaking" && json["ky"].is_null() &&
            json["displacement_m"].is_null());
    job.ky = 0;
    CHECK_SAYS(refusal_by("newmark", job), "fails without shaking");
  }

  void spirals_have_the_integrated_values() {
    for (const SpiralCase& row : kSpiralCases) {
      const Json json = json_from("spiral", spiral_job(row.angle, row.friction));
      CHECK_NEAR(json["stability_number"], row.stability_number, 0.006);
      CHECK_NEAR(json["ky"].is_null() ? 0 : json["ky"].get<double>(), row.ky, 6e-5);
      // With its strength divided by F, the slope is at its stability number.
      const double fs = json["fs"];
      CHECK_CLOSE(
          stability_number(row.angle, degrees(std::atan(std::tan(radians(row.friction)) / fs))),
          10 * fs, 1e-5);
    }
    const Json sand = json_from("spiral", spiral_job(25, 35, 0));
    CHECK_CLOSE(sand["fs"], std::tan(radians(35)) / std::tan(radians(25)), 1e-9);
    CHECK_CLOSE(sand["ky"], std::tan(radians(10)), 1e-3);
    QVERIFY(sand["stability_number"].is_null());
    CHECK_SAYS(json_from("spiral", spiral_job(30, 0, 50))["warnings"].dump(), "below the toe");
  }

  void a_spirals_moments_are_those_of_its_polygon() {
    for (const double friction : {0, 20, 40}) {
      const SpiralSlope slope{10, 55, 20, Strength::of(20, friction)};
      const Spiral spiral(slope, 4, 1.1);
      Ring ring;
      for (int k = 0; k <= 4000; ++k)
        ring.push_back(spiral.at(std::lerp(spiral.theta0, spiral.theta_toe, k / 4000.0)));
      CHECK_NEAR(length(ring.back()) + std::abs(ring.front().y - 10), 0, 1e-9);
      ring.insert(ring.end(), {ring.front() - Point{4, 0}, ring.front()});
      const Moments shape = moments(polygon_of(ring));
      CHECK_CLOSE(spiral.area, shape.area, 1e-6);
      CHECK_NEAR(length(spiral.centroid - shape.centroid), 0, 1e-5);
    }
  }

  void a_spirals_rotation_under_a_sampled_sine_is_the_closed_forms() {
    const Folder folder;
    Job job = spiral_job(45, 20);
    job.sine = {0.5, 1};
    const Json closed = json_from("spiral", job);
    const Record sine = sine_record(0.5, 1, 1);
    QString text = "time,acceleration (g)\n";
    for (size_t k = 0; k < sine.times.size(); ++k)
      text += QString("%1,%2\n").arg(sine.times[k], 0, 'g', 12).arg(sine.accelerations[k]);
    job.sine.clear();
    job.record = write_text(folder / "sine.csv", text.toStdString());
    const Json integrated = json_from("spiral", job);
    for (const char* key : {"rotation_rad", "displacement_m"})
      CHECK_CLOSE(integrated[key]["normal"], closed[key]["normal"].get<double>(), 1e-3);
    const Spiral spiral = yielding_spiral({10, 45, 20, Strength::of(20, 20)});
    const Point arm = spiral.pole - spiral.centroid;
    CHECK_CLOSE(closed["rotation_rad"]["normal"],
                sine_cycle(0.5, 1, closed["ky"]).displacement * arm.y / dot(arm, arm), 1e-9);
  }
};

SLIPMAP_SUITE(SlidingTest);

}  // namespace slipmap::test

#include "sliding_test.moc"
