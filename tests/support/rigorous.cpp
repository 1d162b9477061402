#include "tests/support/rigorous.h"

namespace slipmap::test {
namespace {

double half_slope(Point p) { return p.x / 2; }
double zhang_slope(Point p) { return std::clamp(p.x / 2, 0.0, 12.192); }
double joint_height(Point plane, Point p) {
  return -std::tan(radians(plane.x)) * dot(p, heading(plane.y));
}

}  // namespace

Case RigorousCase::built(const Affine& map) const {
  Ellipsoid moved = with_centre(ellipsoid, map(ellipsoid.centre()));
  moved.azimuth_deg = azimuth_of(map.vector(heading(ellipsoid.azimuth_deg)));
  const double reach = 1.2 * std::max(moved.a, moved.b);
  const Affine back = map.inverse();
  return {terrain_of([&](Point p) { return heights(back(p)); }, Box::around(moved.centre(), reach),
                     reach / 120),
          moved, uniform_ground(soil[0], soil[1], soil[2], soil[3], soil[4])};
}

const std::vector<RigorousCase>& rigorous_cases() {
  static const std::vector<RigorousCase> cases{
      {"4.4.1",
       paper_slope,
       {10, 60, 23.09, 20, 20, 20, 270, 30},
       {18, 10, 20, 0, 0},
       1.3560,
       1.360},
      {"4.4.2",
       paper_slope,
       {10, 60, 23.09, 20, 40, 20, 270, 30},
       {18, 10, 20, 0, 0},
       1.3106,
       1.316},
      {"A2, b = 10",
       paper_slope,
       {11, 60, 11.89, 9, 10, 9, 270, 30},
       {18, 10, 20, 0, 0},
       1.8017,
       1.856},
      {"A2, b = 40",
       paper_slope,
       {11, 60, 11.89, 9, 40, 9, 270, 30},
       {18, 10, 20, 0, 0},
       1.6904,
       1.684},
      {"A4, b = 10",
       paper_slope,
       {12, 60, 30.02, 24, 10, 24, 270, 30},
       {18, 10, 20, 0, 0},
       1.5527,
       1.556},
      {"A4, b = 25",
       paper_slope,
       {12, 60, 30.02, 24, 25, 24, 270, 30},
       {18, 10, 20, 0, 0},
       1.3727,
       1.373},
      {"A4, b = 60",
       paper_slope,
       {12, 60, 30.02, 24, 60, 24, 270, 30},
       {18, 10, 20, 0, 0},
       1.3392,
       1.331},
      {"A6", paper_slope, {20, 60, 47.34, 35, 35, 35, 270, 30}, {18, 10, 20, 0, 0}, 1.3113, 1.310},
      {"A8",
       paper_slope,
       {19.2, 60, 53.23, 40.5, 40, 40.5, 270, 30},
       {18, 10, 20, 0, 0},
       1.2937,
       1.292},
      {"A10", paper_slope, {10, 60, 34.64, 28, 30, 28, 270, 30}, {18, 10, 20, 0, 0}, 1.4990, 1.498},
      {"A14", paper_slope, {17, 60, 23.67, 18, 20, 18, 270, 30}, {18, 10, 20, 0, 0}, 1.3661, 1.378},
      {"A16",
       paper_slope,
       {17.5, 60, 21.65, 17, 40, 17, 270, 30},
       {18, 10, 20, 0, 0},
       1.3508,
       1.356},
      {"A18",
       paper_slope,
       {20, 60, 17.32, 13.5, 20, 13.5, 270, 30},
       {18, 10, 20, 0, 0},
       1.6559,
       1.649},
      {"sand", paper_slope, {10, 60, 23.09, 20, 20, 20, 270, 30}, {18, 0, 38, 0, 0}, 1.7750, 1.762},
      {"wet",
       paper_slope,
       {10, 60, 23.09, 20, 20, 20, 270, 30},
       {18, 10, 35, 0.4, 0},
       1.3389,
       1.350},
      {"shaken",
       paper_slope,
       {10, 60, 23.09, 20, 20, 20, 270, 30},
       {18, 10, 35, 0, 0.3},
       1.2805,
       1.288},
      {"shaken hard",
       paper_slope,
       {10, 60, 23.09, 20, 20, 20, 270, 30},
       {18, 10, 35, 0, 0.7},
       0.8219,
       0.816},
      {"clay", paper_slope, {10, 60, 23.09, 20, 20, 20, 270, 30}, {18, 30, 0, 0, 0}, kNaN, 1.633},
      {"flat", paper_slope, {0, 0, 8, 40, 25, 15, 270, 30}, {18, 10, 28, 0, 0}, 1.3363, 1.353},
      {"sphere R1",
       half_slope,
       {-0.22361, 0, 0.44721, 1, 1, 1, 270, 0},
       {1, 0.1, 0, 0, 0},
       kNaN,
       1.410},
      {"sphere R15",
       half_slope,
       {-5.143, 0, 10.2859, 15, 15, 15, 270, 0},
       {20, 30, 0, 0, 0},
       2.3160,
       2.316},
      {"sphere R15 friction",
       half_slope,
       {-5.143, 0, 10.2859, 15, 15, 15, 270, 0},
       {20, 10, 25, 0, 0},
       1.9440,
       1.945},
      {"Zhang 1",
       zhang_slope,
       {6.096, 0, 21.336, 24.384, 66.9, 24.384, 270, 0},
       {18.85, 28.73, 20, 0, 0},
       2.1460,
       2.155},
  };
  return cases;
}

Case WedgeCase::built(const Affine& map) const {
  const auto ground = [this, back = map.inverse()](Point p) {
    return std::max(-5.0, std::min(joint_height(planes[2], back(p)),
                                   98.4 + joint_height(planes[3], back(p) - crest)));
  };
  const auto base = [this, back = map.inverse()](Point p) {
    return std::max(joint_height(planes[0], back(p)), joint_height(planes[1], back(p)));
  };
  const Box box = Box::around(map(Point{0, 110}), 160);
  Ground rock = uniform_ground(26, 50, friction_deg, 0, kh);
  rock.strata[0].soil.strength = Strength::of(5000, 45);  // the joints are far weaker
  return {terrain_of(ground, box, 1), std::make_shared<FormulaSurface>(base, box.grown(-5)), rock};
}

const std::vector<WedgeCase>& wedge_cases() {
  constexpr std::array<Point, 4> kLopsided{{{40, 120}, {60, 240}, {60, 180}, {0, 180}}};
  static const std::vector<WedgeCase> cases{
      {"Symmetric wedge",
       {{{45, 115}, {45, 245}, {60, 180}, {10, 180}}},
       {0, 232.834},
       20,
       0,
       180,
       1.5561},
      {"Lopsided wedge", kLopsided, {-34.905, 174.08}, 30, 0, 168.66, 1.6401},
      {"Lopsided wedge, kh 0.1", kLopsided, {-34.905, 174.08}, 30, 0.1, 168.66, 1.3253}};
  return cases;
}

}  // namespace slipmap::test
