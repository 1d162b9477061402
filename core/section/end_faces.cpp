#include "core/section/end_faces.h"

namespace slipmap {

EndFaces end_faces(const Section& section, const SlicedMass& mass, double length_m) {
  constexpr double kGauss = 0.7745966692414834;
  constexpr std::array<Point, 3> kRule{{{-kGauss, 5.0 / 9}, {0, 8.0 / 9}, {kGauss, 5.0 / 9}}};
  const Ground& ground = section.ground();
  EndFaces ends;
  std::vector<double> levels;
  for (const Slice& slice : mass.slices) {
    const Point p{slice.x, 0};
    ground.find_breaks(p, slice.top, levels);
    std::erase_if(levels, [&](double z) { return z <= slice.base; });
    levels.push_back(slice.base);
    double& force = ends.forces.emplace_back();
    double upper = slice.top;
    for (const double lower : levels) {
      const double half = std::max(0.0, upper - lower) / 2;
      for (const auto& [place, weight] : kRule) {
        const double z = lower + half * (1 + place);
        const Profile above = ground.profile(p, slice.top, z);
        const double stress = std::max(0.0, above.weight - above.pore_pressure);
        const double part = 2 / length_m * weight * half * slice.width *
                            above.strength.at(kEarthPressureAtRest * stress);
        force += part;
        ends.moment += part * length(Point{slice.x, z} - mass.axis);
      }
      upper = lower;
    }
  }
  return ends;
}

}  // namespace slipmap
