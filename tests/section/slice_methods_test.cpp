#include "core/section/side_forces.h"
#include "core/section/simple_methods.h"
#include "tests/support/sections.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class SliceMethodsTest : public QObject {
  Q_OBJECT

  static SlicedMass sliced(const Section& section, const Slip& slip, int count = 100) {
    return slice_mass(section, slip, masses_above(section, slip).at(0), {count});
  }

  /// Two strata, a water table, a strip load, a wet crack and shaking, `size` times as large.
  static Section busy_section(double way, double size, Point shift) {
    const auto line = [&](std::vector<Point> points) {
      for (Point& p : points) p = shift + size * Point{way * p.x, p.y};
      if (way < 0) std::reverse(points.begin(), points.end());
      return Line{points};
    };
    Ground ground = uniform_ground(20, 14 * size, 22, 0, 0.08);
    ground.strata.insert(ground.strata.begin(), {Soil::of(18, 6 * size, 31),
                                                 Level{Field::along(line({{0, 15}, {70, 7}}))}});
    ground.water.table = Level{Field::along(line({{0, 14}, {45, 7}, {70, 7}}))};
    const Line strip = line({{15, 0}, {19, 0}});
    Section section(line({{0, 20}, {20, 20}, {32, 14}, {35, 14}, {45, 8}, {70, 8}}), ground,
                    {{strip.from(), strip.to(), 25 * size}});
    section.crack = {1.5 * size, true};
    return section;
  }

 private slots:
  void the_published_cases_pass_both_ways() {
    for (const double way : {1, -1}) {
      const Folder folder;
      for (SectionCase& row : section_cases(folder, way)) {
        for (const auto& [method, expected] : row.expected) {
          row.job.methods = {method};
          check_near(json_from("section", row.job).at("fs").at(method), expected,
                     row.tolerance * expected, (row.name + " " + method).c_str(), __FILE__,
                     __LINE__);
        }
      }
    }
  }

  void every_method_is_unchanged_by_mirror_shift_and_scale() {
    for (const std::string& method : section_method_names()) {
      const double fs = section_fs(method, busy_section(1, 1, {}), {Circle{38, 34, 29}});
      CHECK_CLOSE(section_fs(method, busy_section(-1, 1, {}), {Circle{-38, 34, 29}}), fs, 1e-6);
      CHECK_CLOSE(
          section_fs(method, busy_section(1, 1, {563000, 2400}), {Circle{563038, 2434, 29}}), fs,
          1e-5);
      CHECK_CLOSE(section_fs(method, busy_section(1, 10, {}), {Circle{380, 340, 290}}), fs, 1e-3);
    }
  }

  void beta_0_is_bishop_and_beta_1_the_modified_fellenius() {
    const SlicedMass mass = sliced(fredlund_section(0.25), {kFredlundCircle}, 2000);
    const auto textbook = [&](double beta) {
      double fs = 1;
      for (int round = 0; round < 60; ++round) {
        double resisting = 0;
        double driving = 0;
        for (const Slice& s : mass.slices) {
          const double alpha = std::asin(s.sine);
          const double t = s.profile.strength.tan_friction;
          const double effective = s.weight() - s.profile.pore_pressure * s.width;
          driving += s.weight() * s.sine;
          resisting += beta == 0 ? (600 * s.width + effective * t) / (s.cosine + s.sine * t / fs)
                                 : (600 * s.length + effective * t * std::cos(beta * alpha) /
                                                         std::cos((1 - beta) * alpha)) /
                                       (1 + std::tan((1 - beta) * alpha) * t / fs);
        }
        fs = resisting / driving;
      }
      return fs;
    };
    for (const double beta : {0.0, 0.25, 1.0})
      CHECK_CLOSE(beta_method(mass, beta).fs, textbook(beta), 1e-6);
    const SlicedMass dry = sliced(fredlund_section(), {kFredlundCircle});
    CHECK_CLOSE(beta_method(dry, 1).fs, fellenius(dry).fs, 1e-9);
    CHECK_CLOSE(swedish(mass, 0).fs, janbu(mass).fs, 1e-8);
  }

  void simpson_with_16_intervals_matches_2000_slices() {
    const std::vector<std::pair<Section, Circle>> cases{{fredlund_section(), kFredlundCircle},
                                                        {fredlund_section(0.25), kFredlundCircle},
                                                        {acads_section(), {34.4, 42.7, 18.4}},
                                                        {busy_section(1, 1, {}), {38, 34, 29}}};
    for (const auto& [section, circle] : cases)
      CHECK_CLOSE(section_fs("fellenius-simpson", section, {circle}, {100, 16}),
                  section_fs("fellenius", section, {circle}, {2000}), 1e-3);
  }

  void a_plane_gives_the_wedge_formula_with_a_crack_water_and_a_load() {
    // Hoek and Bray's block: 12 high, a vertical face, a plane at 30°, and a crack 3 deep.
    const double t = std::tan(radians(30));
    const double run = 9 / t;
    for (const bool full : {false, true}) {
      Section section({{{-10, 0}, {0, 0}, {0, 12}, {40, 12}}}, uniform_ground(22, 25, 35, 0, 0.1),
                      {{2, 6, 40}});
      section.crack = {3, full};
      const double weight = 22 * run * (12 + 3) / 2 + 160;
      const double push = 0.1 * weight + (full ? 9.81 * 9 / 2 : 0);
      const double c = std::cos(radians(30));
      const double expected = (25 * run / c + (weight * c - push / 2) * std::tan(radians(35))) /
                              (weight / 2 + push * c);
      const Slip plane{{}, {{{0, 0}, {12 / t, 12}}}};
      for (const char* method :
           {"janbu", "janbu-general", "swedish", "spencer", "morgenstern-price"})
        CHECK_CLOSE(section_fs(method, section, plane), expected, 1e-5);
      for (const char* method : {"bishop", "rbsm"})
        CHECK_CLOSE(section_fs(method, section, plane), expected, 2e-3);
      if (!full) CHECK_CLOSE(section_fs("fellenius", section, plane), expected, 1e-4);
    }
  }

  void spencer_balances_the_whole_mass_and_agrees_with_bishop_without_friction() {
    const Section clay(fredlund_section().surface(), uniform_ground(120, 1200, 0, 0, 0.1));
    Section cracked = clay;
    cracked.crack = {12, true};
    for (const char* method : {"spencer", "morgenstern-price", "cbcf", "fellenius"})
      CHECK_CLOSE(section_fs(method, cracked, {kFredlundCircle}),
                  section_fs("bishop", cracked, {kFredlundCircle}), 1e-6);
    const SlicedMass mass = sliced(fredlund_section(), {kFredlundCircle});
    const SectionStability found = spencer(mass);
    CHECK_NEAR(degrees(std::atan(found.lambda)), 14.8, 0.5);  // Fredlund and Krahn give 14.81°
    CHECK_CLOSE(swedish(mass, degrees(std::atan(found.lambda))).fs, found.fs, 1e-8);
  }

  void a_drowned_slope_has_the_f_of_its_buoyant_weight() {
    Ground drowned = uniform_ground(120, 600, 20);
    drowned.water = {.reservoir = 75, .unit_weight = 62.4};
    Section wet(fredlund_section().surface(), drowned);
    Section light(wet.surface(), uniform_ground(120 - 62.4, 600, 20));
    wet.crack = {5, true};
    light.crack = {5, false};
    for (const std::string& method : section_method_names())
      CHECK_CLOSE(section_fs(method, wet, {kFredlundCircle}),
                  section_fs(method, light, {kFredlundCircle}), 1e-6);
  }

  void an_extruded_cylinder_gives_the_2d_value_in_3d() {
    const Section section = fredlund_section(0.2, 0.1);
    const Heights ground = [&](Point p) {
      return section.surface().at(std::clamp(p.x, 0.0, 180.0));
    };
    const auto cylinder = std::make_shared<FormulaSurface>(
        [](Point p) { return kFredlundCircle.bottom_at(p.x); }, Box{41, 0.25, 170, 40.25});
    const Case solid(terrain_of(ground, {-0.5, -10.5, 180.5, 50.5}, 1), cylinder, section.ground(),
                     {Edge::clip, 0.5});
    CHECK_CLOSE(solid.fs("bishop"), section_fs("bishop", section, {kFredlundCircle}), 2e-3);
    CHECK_CLOSE(solid.fs("janbu"), section_fs("janbu", section, {kFredlundCircle}), 2e-3);
    const Case still(solid.terrain, cylinder, fredlund_section(0.2).ground(), {Edge::clip, 0.5});
    CHECK_CLOSE(still.fs("hovland"),
                section_fs("fellenius", fredlund_section(0.2), {kFredlundCircle}), 2e-3);
    const Case coarse(solid.terrain, cylinder, still.ground, {Edge::clip, 2.8});
    CHECK_CLOSE(coarse.fs("rbsm"), section_fs("rbsm", fredlund_section(0.2), {kFredlundCircle}),
                0.02);
  }

  void the_end_correction_has_its_closed_form_and_fades_with_length() {
    // Half a disc of clay under level ground, turned by a strip load. Each end resists c·πr³/3.
    const Section clay(Line::level(-20, 20, 0), uniform_ground(18, 30, 0), {{-5, 0, 100}});
    const Slip half{Circle{0, 0, 5}};
    const double plain = section_fs("bishop", clay, half, {400});
    CHECK_CLOSE(plain, 2 * std::numbers::pi * 30 / 100, 1e-4);
    for (const char* method : {"cbcf", "fellenius", "fellenius-simpson"})
      CHECK_CLOSE(section_fs(method, clay, half, {.slices = 400, .length_m = 8}),
                  plain * (1 + 2 * 5 / (3.0 * 8)), 2e-3);
    const Section slope = fredlund_section(0.25);
    const double endless = section_fs("cbcf", slope, {kFredlundCircle});
    const auto gain = [&](double length) {
      return section_fs("cbcf", slope, {kFredlundCircle}, {.length_m = length}) / endless - 1;
    };
    QVERIFY(gain(100) > 0.1);
    CHECK_CLOSE(gain(1e4), 10 * gain(1e5), 0.01);
    CHECK_NEAR(gain(1e8), 0, 1e-6);
    CHECK_SAYS(thrown<NoResult>(
                   [&] { section_fs("spencer", slope, {kFredlundCircle}, {.length_m = 50}); }),
               "no end correction");
  }

  void a_sliver_on_the_toe_does_not_lock_the_mass() {
    const Section slope({{{0, 30}, {20, 30}, {70, 5}, {100, 5}}}, uniform_ground(19, 10, 28));
    const Slip plain{{}, {{{12, 30}, {25, 17}, {50, 7}, {70, 5}}}};
    const Slip hooked{{}, {{{12, 30}, {25, 17}, {50, 7}, {69.97, 4.95}, {70, 5}}}};
    for (const char* method :
         {"spencer", "morgenstern-price", "swedish", "janbu-general", "bishop", "janbu"})
      CHECK_CLOSE(section_fs(method, slope, hooked), section_fs(method, slope, plain), 0.015);
  }

  void a_line_along_a_circle_gives_the_circles_f() {
    Slip line;
    for (int x = 44; x <= 160; ++x)
      line.line.points.push_back({1.0 * x, kFredlundCircle.bottom_at(x)});
    Section section = fredlund_section(0.2, 0.15);
    section.crack = {6, true};
    for (const std::string& method : section_method_names())
      CHECK_CLOSE(section_fs(method, section, line), section_fs(method, section, {kFredlundCircle}),
                  1e-3);
  }

  void janbus_correction_follows_the_sag() {
    const SlicedMass mass = sliced(fredlund_section(), {kFredlundCircle}, 1000);
    const double chord = length(mass.toe - mass.crown);
    const double ratio = (80 - std::sqrt(6400 - chord * chord / 4)) / chord;
    CHECK_CLOSE(janbu_correction(mass), 1 + 0.5 * (ratio - 1.4 * ratio * ratio), 1e-5);
  }

  void level_ground_drives_nothing_by_any_method() {
    const Section flat(Line::level(0, 40, 0), uniform_ground(18, 10, 25));
    for (const std::string& method : section_method_names()) {
      for (const Slip& slip : {Slip{Circle{20, 5, 10}}, Slip{{}, {{{5, 0}, {8, -5}, {30, 0}}}}})
        CHECK_SAYS(thrown<Undriven>([&] { section_fs(method, flat, slip); }), "nothing drives");
    }
  }
};

SLIPMAP_SUITE(SliceMethodsTest);

}  // namespace slipmap::test

#include "slice_methods_test.moc"
