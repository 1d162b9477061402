#include "core/section/circle_search.h"

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/section/chord.h"
#include "tests/support/sections.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class CircleSearchTest : public QObject {
  Q_OBJECT

  /// Hills that face both ways, over a thin, dipping, weak layer.
  static Section random_section(unsigned seed) {
    std::mt19937 random(seed);
    Line surface{{{0, 30}}};
    for (int k = 0; k < 9; ++k)
      surface.points.push_back(surface.points.back() +
                               Point{uniform(random, 5, 25), uniform(random, -11, 11)});
    const double depth = uniform(random, 2, 9);
    const Line bed{{{0, 30 - depth}, {surface.to(), surface.points.back().y - depth}}};
    Line lower = bed;
    for (Point& p : lower.points) p.y -= 0.8;
    // Drawn among a call's arguments, these would come in the compiler's order.
    const double ru = uniform(random, 0, 0.3);
    const double friction = uniform(random, 10, 35);
    const double cohesion = uniform(random, 10, 40);
    const double top_friction = uniform(random, 15, 35);
    const double top_cohesion = uniform(random, 5, 25);
    Ground ground = uniform_ground(20, cohesion, friction, ru);
    ground.strata.insert(ground.strata.begin(),
                         {{Soil::of(18, top_cohesion, top_friction), Level{Field::along(bed)}},
                          {Soil::of(18, 3, 12), Level{Field::along(lower)}}});
    return {surface, ground};
  }

  static double least_of_random_circles(const Section& section, const std::string& method,
                                        int count) {
    std::mt19937 random(1);
    const Line& surface = section.surface();
    double least = kInfinity;
    for (int k = 0; k < count; ++k) {
      const double from = uniform(random, 0, surface.to() - 5);
      const double to = std::min(surface.to(), from + 5 * std::pow(30, uniform(random, 0, 1)));
      const Chord chord({from, surface.at(from)}, {to, surface.at(to)});
      const Slip slip{chord.circle(uniform(random, 0.03, 1) * chord.steepest())};
      for (const Stretch& mass : masses_above(section, slip)) {
        if (mass.to - mass.from < 5 ||
            wall_at(section, slip, mass.from) + wall_at(section, slip, mass.to) > mass.nothing())
          continue;
        thrown<NoResult>([&] {
          least = std::min(
              least, run_section_method(method, section, slice_mass(section, slip, mass, {50})).fs);
        });
      }
    }
    return least;
  }

 private slots:
  void no_random_circle_is_less_safe() {
    const int seeds = qEnvironmentVariableIsSet("SLIPMAP_THOROUGH") ? 200 : 8;
    for (int seed = 1; seed <= seeds; ++seed) {
      const Section section = random_section(seed);
      const std::string method =
          std::array{"bishop", "spencer", "janbu", "morgenstern-price"}[seed % 4];
      const CriticalCircle critical = search_circles(section, {method});
      // Where a method converges only in patches, the search can miss one, and must then say so.
      if (join(critical.warnings, "").find("does not converge") != std::string::npos) continue;
      const double found = critical.best.fs;
      const double least = least_of_random_circles(section, method, 30'000);
      check_near(std::max(found / least, 1.0), 1, 0.005, qPrintable(QString::number(seed)),
                 __FILE__, __LINE__);
    }
  }

  void a_lower_circle_without_an_answer_is_named() {
    CHECK_SAYS(search_circles(random_section(103), {"morgenstern-price"}).warnings,
               "bishop finds F = 0.79");
  }

  void clay_gives_taylors_numbers() {
    // γH/c at failure: toe circles at 90° and 60°, and a circle that touches a base at twice the
    // height.
    for (const auto& [angle, number] : {std::pair{90.0, 3.83}, {60, 5.25}}) {
      const Section slope({{{-30, 0}, {0, 0}, {10 / std::tan(radians(angle)), 10}, {40, 10}}},
                          uniform_ground(20, 40, 0));
      CHECK_CLOSE(search_circles(slope, {}).best.fs * 5, number, 0.01);
    }
    Ground ground = uniform_ground(20, 40, 0);
    ground.floor = Floor{Level::at_elevation(-10)};
    const Section deep({{{-60, 0}, {0, 0}, {17.32, 10}, {80, 10}}}, ground);
    const CriticalCircle tangent = search_circles(deep, {.follow_floor = false});
    CHECK_CLOSE(tangent.best.fs * 5, 1 / 0.172, 0.01);
    CHECK_NEAR(tangent.best.circle.z - tangent.best.circle.r, -10, 0.01);
    CHECK_SAYS(tangent.warnings, "--follow-base");
    QVERIFY(search_circles(deep, {}).best.fs <= tangent.best.fs * 1.0001);
  }

  void sand_gives_the_infinite_slope_and_says_so() {
    const Section sand({{{0, 0}, {10, 0}, {30, 10}, {50, 10}}}, uniform_ground(19, 0, 34));
    const CriticalCircle skin = search_circles(sand, {});
    CHECK_CLOSE(skin.best.fs, 2 * std::tan(radians(34)), 1e-3);
    CHECK_SAYS(skin.warnings, "--min-depth");
    const TrialCircle deeper = search_circles(sand, {.least_depth = 2}).best;
    CHECK_NEAR(slice_mass(sand, {deeper.circle}, deeper.mass).max_depth(), 2, 0.02);
  }

  void a_small_bank_is_found_in_a_long_profile() {
    const Ground ground = uniform_ground(18, 6, 25);
    const double alone =
        search_circles({{{{0, 3}, {10, 3}, {12, 0}, {22, 0}}}, ground}, {}).best.fs;
    const Section long_one({{{0, -60}, {600, 3}, {1310, 3}, {1312, 0}, {2000, 0}}}, ground);
    CHECK_CLOSE(search_circles(long_one, {}).best.fs, alone, 0.005);
  }

  void the_thread_count_changes_nothing_and_cancelling_stops_it() {
    std::array<double, 2> found{};
    for (const int threads : {1, 2})
      with_threads(threads, [&] {
        found[threads - 1] = search_circles(acads_section(), {"spencer"}).best.circle.r;
      });
    QVERIFY(found[0] == found[1]);
    CHECK_SAYS(thrown<Cancelled>([] {
                 search_circles(acads_section(), {}, {{}, [] { return true; }});
               }),
               "cancelled");
  }
};

SLIPMAP_SUITE(CircleSearchTest);

}  // namespace slipmap::test

#include "circle_search_test.moc"
