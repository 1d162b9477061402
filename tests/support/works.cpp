#include "tests/support/works.h"

#include <fmt/format.h>

#include "tests/support/rigorous.h"

namespace slipmap::test {
namespace {

class WorksBook {
 public:
  WorksBook(const Folder& folder, double way) : folder_(folder), way_(way) {}

  std::string line(const std::vector<Point>& points) { return write_line(next(), points, way_); }
  std::string table(const std::string& text) { return write_text(next(), text); }

  Job job(const std::vector<Point>& ground, const std::string& soils) {
    Job made;
    made.profile = line(ground);
    made.soil_table = table(soils);
    made.no_recheck = true;
    return made;
  }

  /// Each row is x, z and the rest of the columns. They point toward greater x if `into` is 1.
  std::string members(const std::string& columns, double into,
                      const std::vector<std::pair<Point, std::string>>& rows) {
    std::string text = "x,z,azimuth," + columns + '\n';
    for (const auto& [p, rest] : rows)
      text += fmt::format("{},{},{},{}\n", way_ * p.x, p.y, 90 * into * way_, rest);
    return table(text);
  }

  [[nodiscard]] Job on(Job job, const Circle& circle) const {
    job.circle = {way_ * circle.x, circle.z, circle.r};
    return job;
  }

  void add(const std::string& name, Job job, const char* method, double integrated,
           double published) {
    job.methods = {method};
    const bool searched = job.circle.empty() && job.slip_line.empty();
    const bool is_integrated = !std::isnan(integrated);
    cases.push_back({name, job, is_integrated ? integrated : published, is_integrated, published,
                     is_integrated && !searched ? 0.005 : 0.02});
  }

  [[nodiscard]] double way() const { return way_; }

  std::vector<WorksCase> cases;

 private:
  std::string next() { return folder_ / fmt::format("works{}.csv", ++count_); }

  const Folder& folder_;
  double way_;
  int count_ = 0;
};

const std::string kPlainSoil = "cohesion,friction,unit_weight,bottom_elevation\n";

void add_anchor_cases(WorksBook& book) {
  Job clay = book.job({{15, 10}, {25, 30}, {57, 30}}, kPlainSoil + "350,0,98");
  clay.base = 10;
  const auto tied = [&](const std::string& kind) {
    Job job = clay;
    job.anchors = book.members("inclination,force,length,spacing,kind", 1,
                               {{{20, 20}, "0,9000,36,1," + kind}});
    return job;
  };
  book.add("VP85, active tieback, search", tied("active"), "bishop", 1.505, 1.531);
  book.add("VP85, active tieback", book.on(tied("active"), {15.446, 37.624, 27.594}), "bishop",
           1.5687, kNaN);
  book.add("VP85, passive tieback", book.on(tied("passive"), {17.169, 34.480, 24.465}), "bishop",
           1.3204, 1.324);
  book.add("VP85, no tieback", book.on(clay, {17.169, 34.480, 24.465}), "bishop", 0.9284, kNaN);

  Job wall = book.job({{-5, 0}, {0, 0}, {0, 7}, {15, 7}}, kPlainSoil + "3,38,20");
  wall.strip_load = {0.3 * book.way() - 0.01, 0.3 * book.way() + 0.01, 13.2 / 0.02};
  std::vector<std::pair<Point, std::string>> nails;
  for (const double length : {6.0, 8.0, 7.5, 8.0, 8.0, 8.0, 6.0})
    nails.emplace_back(Point{0, 6.5 - static_cast<double>(nails.size())},
                       fmt::format("nail,10,15,{},1.15", length));
  wall.anchors = book.members("type,inclination,force,length,spacing", 1, nails);
  for (const auto& [dip, integrated, published] :
       std::vector<std::array<double, 3>>{{45, 1.1542, 1.123},
                                          {50, 1.0597, 1.043},
                                          {55, 0.9907, 0.989},
                                          {60, 0.9443, 0.945},
                                          {65, 0.9199, 0.922},
                                          {70, 0.9206, 0.923}}) {
    wall.slip_line = book.line({{0, 0}, {7 / std::tan(radians(dip)), 7}});
    book.add(fmt::format("VP48, passive nails, plane at {:g}°", dip), wall, "janbu", integrated,
             published);
  }

  Job pit = book.job({{50, 69}, {200, 69}, {200, 113}, {350, 113}},
                     kPlainSoil +
                         "0,30,120.4,109\n0,30,114.7,93\n900,0,110.2,86\n2485,0,117.8,82.5\n1670,0,"
                         "117.8,69\n960,0,117.8,40\n1085,0,117.8,24\n1500,0,147.1");
  pit.water_line = book.line({{50, 69}, {200, 69}, {200, 102.5}, {350, 102.5}});
  pit.water_unit_weight = 62.4;
  const std::string tieback = "20,40000,88,40,1";
  pit.anchors = book.members("inclination,force,length,bond_length,spacing", 1,
                             {{{200, 104}, tieback}, {{200, 89.5}, tieback}, {{200, 75}, tieback}});
  book.add("VP58, tiebacks", book.on(pit, {208.313, 148.638, 124.638}), "bishop", kNaN, 1.147);
  book.add("VP58, tiebacks", book.on(pit, {208.313, 148.638, 124.638}), "spencer", kNaN, 1.145);

  Job bank = book.job({{-50, 4}, {-35.605, 4}, {-31.915, 7}, {-8.61, 7}, {0, 0}, {40, 0}},
                      kPlainSoil +
                          "0,35,21.9,1\n0,33,17.2,0\n43,0,18,-1\n31,0,16.6,-3\n30,0,13.5,-7\n32,0,"
                          "17,-18\n32,0,17.5");
  bank.anchors =
      book.members("type,force,length,bond_length", -1, {{{-1.107, 0.9}, "sheet,200,34.498,1.3"}});
  book.add("VP32, geosynthetic, small circle", book.on(bank, {-4.8, 8, 21.83}), "bishop", kNaN,
           1.23);
  book.add("VP32, geosynthetic, large circle", book.on(bank, {-3.8, 15, 31.47}), "bishop", kNaN,
           1.22);
}

/// Among those that leave the ground at x = 25 to 32, and stay above the piles' tips.
Circle hassiotis_circle(const std::vector<Point>& ground) {
  const Line surface{ground};
  Member pile{"pile", Member::Type::pile, false, {43.7, 0}, surface.at(43.7), {}, 1, 17};
  pile.spacing = 2.5;
  pile.diameter = 1;
  pile.share = 1 / pile.spacing;
  Ground soil = uniform_ground(19.63, 23.94, 10);
  soil.works.members = std::make_shared<std::vector<Member>>(1, pile);
  const Section section(surface, soil);
  std::pair<double, Circle> best{kInfinity, {}};
  for (int k = 0; k < 8 * 30 * 25; ++k) {
    const std::div_t first = std::div(k, 8);
    const std::div_t second = std::div(first.quot, 30);
    const Point toe{25.0 + first.rem, surface.at(25.0 + first.rem)};
    const Point crown{54.0 + second.rem, 33.7};
    const Point centre = 0.5 * (toe + crown) - (0.25 + 0.04 * second.quot) * right_of(crown - toe);
    const Circle circle{centre.x, centre.y, length(centre - toe)};
    if (centre.y < crown.y || circle.bottom_at(pile.head.x) < pile.z_at(pile.length)) continue;
    const double fs = section_fs("bishop", section, {circle}, {30});
    if (fs < best.first) best = {fs, circle};
  }
  return best.second;
}

void add_pile_cases(WorksBook& book) {
  Job slope = book.on(book.job({{-6, 0}, {0, 0}, {8, 4}, {12, 4}}, kPlainSoil + "4.9,10,15.68"),
                      {2.674, 7.573, 8.031});
  book.add("VP54, no pile", slope, "bishop", 1.1006, 1.102);
  slope.piles = book.members("force,length,spacing,kind", 1, {{{9, 4}, "10.7,8,1,active"}});
  book.add("VP54, active pile", slope, "bishop", 1.1857, 1.193);
  slope.piles = book.members("force,length,spacing,kind", 1, {{{9, 4}, "10.7,8,1,passive"}});
  book.add("VP54, passive pile", slope, "bishop", 1.1724, kNaN);
  const std::vector<Point> ground{{0, 20}, {30, 20}, {53.729, 33.7}, {90, 33.7}};
  Job bank = book.job(ground, kPlainSoil + "23.94,10,19.63");
  book.add("Hassiotis, no pile, search", bank, "bishop", 1.1059, 1.12);
  bank.piles = book.members("diameter,length,spacing,kind", 1,
                            {{{43.7, Line{ground}.at(43.7)}, "1,17,2.5,active"}});
  book.add("Hassiotis, Ito and Matsui's row, limited search",
           book.on(bank, hassiotis_circle(ground)), "bishop", kNaN, 1.82);
  book.cases.back().expected = 1.859;  // xslope's, by Bishop; Hassiotis used the friction circle
}

void add_strength_cases(WorksBook& book) {
  Job perry =
      book.job({{0, 53}, {4, 53}, {105, 3}, {115, 3}}, "unit_weight,power_a,power_b\n20,2,0.7");
  perry.slip_line = book.line({{4, 53}, {20, 16}, {40, 8}, {60, 4}, {80, 1}, {105, 3}});
  book.add("VP40, power curve", perry, "janbu", 0.9288, 0.944);
  book.add(
      "VP44, power curve, search",
      book.job({{-6, 0}, {0, 0}, {6.43, 6}, {20, 6}}, "unit_weight,power_a,power_b\n18,1.107,0.86"),
      "spencer", 0.957, 0.96);
  const Job rock = book.on(
      book.job({{0, 5}, {20, 5}, {30, 15}, {50, 15}}, "unit_weight,sigma_ci,gsi,mi\n25,30000,5,2"),
      {18.39, 19.93, 15.01});
  book.add("Hammah, Hoek–Brown", rock, "bishop", 1.1511, 1.153);
  book.add("Hammah, Hoek–Brown", rock, "spencer", 1.1522, 1.152);
  const Job bedded = book.on(book.job({{0, 30}, {33.5, 30}, {80, 50}, {130, 50}},
                                      "unit_weight,cohesion,friction,bedding_dip,bedding_direction,"
                                      "bedding_cohesion,bedding_friction\n20,5,30,0,0,0,20"),
                             {39.2656, 82.3, 52.8582});
  book.add("Tutorial 20, bedding", bedded, "bishop", 1.4926, 1.478);
  book.add("Tutorial 20, bedding", bedded, "spencer", 1.4807, kNaN);
}

/// The sphere of 15 m under z = x/2.
Case sphere_in(const Affine& map, const Soil& soil) {
  const double away = 11.5 / std::sqrt(1.25);
  const Point centre = map(Point{-away / 2, 0});
  Ground ground;
  ground.strata = {{soil, {}}};
  return {terrain_of([back = map.inverse()](Point p) { return back(p).x / 2; }, Box::around({}, 30),
                     0.5),
          Ellipsoid{centre.x, centre.y, away, 15, 15, 15}, ground};
}

Case anchored_wedge(const Affine& map) {
  Case wedge = wedge_cases().at(1).built(map);
  const Point head = map(Point{-8, 25});
  wedge.ground.works.members = std::make_shared<std::vector<Member>>(
      1, Member{"anchor", Member::Type::anchor, false, head, wedge.terrain.at(head),
                std::cos(radians(20)) * map.vector({0, 1}), std::sin(radians(20)), 200, 5e5});
  load(wedge.mass, wedge.ground);
  return wedge;
}

}  // namespace

std::vector<WorksCase> works_cases(const Folder& folder, double way) {
  WorksBook book(folder, way);
  add_anchor_cases(book);
  add_pile_cases(book);
  add_strength_cases(book);
  return book.cases;
}

std::vector<SolidCase> solid_works_cases() {
  Soil clay = Soil::of(20, 10, 0);
  clay.model = std::make_shared<StrengthModel>(StrengthModel{8});
  Soil rock = Soil::of(25, 0, 0);
  rock.model = std::make_shared<StrengthModel>(StrengthModel{0, HoekBrown::of(30000, 5, 2, 0)});
  return {{"Anchored wedge", "spencer", 1.918, 0.01, anchored_wedge},
          {"Sphere, su rising with depth", "bishop", 2.0045, 0.005,
           [clay](const Affine& map) { return sphere_in(map, clay); }},
          {"Sphere, Hoek–Brown", "bishop", 2.1244, 0.005,
           [rock](const Affine& map) { return sphere_in(map, rock); }}};
}

}  // namespace slipmap::test
