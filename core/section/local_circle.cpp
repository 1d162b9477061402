#include "core/section/local_circle.h"

#include <fmt/format.h>

#include "core/base/error.h"
#include "core/section/local_factor.h"
#include "core/surface/minimise.h"

namespace slipmap {
namespace {

constexpr double kStationary = 1e-5;

class SimpleSlope {
 public:
  explicit SimpleSlope(const Section& section) {
    const std::vector<Point>& p = section.surface().points;
    const Ground& ground = section.ground();
    if (p.size() != 4 || p[0].y != p[1].y || p[2].y != p[3].y || !ground.is_one_soil() ||
        !section.waters().empty() || !section.loads().empty()) {
      throw NoResult(
          "not-a-simple-slope",
          "--local-circle needs a simple slope: one straight face between level ground, in one "
          "soil, with no loads and no water but --ru");
    }
    way = p[1].y > p[2].y ? 1 : -1;
    crest = way > 0 ? p[1] : p[2];
    run = p[2].x - p[1].x;
    angle = std::atan2(std::abs(p[1].y - p[2].y), run);
    const Soil& soil = ground.strata[0].soil;
    soil_ = {0,
             0,
             0,
             0,
             soil.unit_weight,
             soil.ru.value_or(ground.water.ru) * soil.unit_weight,
             soil.slip_strength,
             soil.strength};
  }

  /// The entry angle of least F at A.
  [[nodiscard]] double worst_entry() const {
    Point worst{90, kInfinity};
    for (int tenths = 899; tenths > 0; --tenths) {
      const double fall = std::tan(radians(tenths / 10.0));
      const double fs = factor(0, fall, 0, fall);
      if (fs < worst.y) worst = {tenths / 10.0, fs};
    }
    return worst.x > 89.85 ? 90 : worst.x;
  }

  /// How far F at C and D is from stationary, for a centre `above` the face's line.
  [[nodiscard]] double misfit(double above, double radius) const {
    const double cosine = std::cos(angle);
    const auto rate = [&](const auto& fs_at) {
      return (fs_at(radius * (1 + 1e-6)) - fs_at(radius * (1 - 1e-6))) / 2e-6;
    };
    const double slope = std::tan(angle);
    const double at_c = rate([&](double r) {
      return factor(r / cosine - above, 0, -1 / (r * std::pow(cosine, 3)), slope);
    });
    const double at_d = rate([&](double r) { return factor(r - above, -slope, -1 / r, 0); });
    return radius > above && !std::isnan(at_c + at_d) ? std::hypot(at_c, at_d) : 1e9;
  }

  double way;
  Point crest;
  double run;
  double angle;

 private:
  [[nodiscard]] double factor(double depth, double deepening, double bend, double fall) const {
    LocalState state = soil_;
    state.depth = depth;
    state.deepening = deepening;
    state.bend = bend;
    state.fall = fall;
    const LocalStress stress = local_stress(state);
    return stress.shear > 0 ? stress.fs : kNaN;
  }

  LocalState soil_;
};

/// Over the unit square, from a grid of starts.
Minimum least_in_square(const std::function<double(const Parameters&)>& objective) {
  Minimum best{{1, 1}, kInfinity};
  for (int k = 0; k < 25; ++k) {
    const int row = k / 5;
    const Minimum found = minimise(objective, {0.1 + 0.2 * (k % 5), 0.1 + 0.2 * row},
                                   {Minimiser::rough, {0, 0}, {1, 1}, {0.08, 0.08}, 600, 1e-9});
    if (found.value < best.value) best = found;
  }
  return best;
}

}  // namespace

LocalCircle local_circle(const Section& section, std::optional<double> entry_deg) {
  const SimpleSlope slope(section);
  LocalCircle found{{}, entry_deg ? *entry_deg : slope.worst_entry()};
  const double entry = radians(found.entry_deg);
  const double gradient = std::tan(slope.angle);
  // D lies below the centre, at x from the crest. Over the radius, x must be large enough for C to
  // be on the face, and small enough for A to be on the crest and D under the ground.
  const double least = 1.0001 * std::sin(slope.angle);
  const double most = 0.9999 * std::min(std::sin(entry), (1 - std::cos(entry)) / gradient);
  if (!(least < most)) {
    throw NoResult(
        "face-too-steep",
        "C or D falls off the face for every circle that enters at {:g}°: a face of {:.1f}° is too "
        "steep for --local-circle",
        found.entry_deg, degrees(slope.angle));
  }
  const auto size_of = [&](const Parameters& p) {
    const double x = 0.9999 * slope.run * std::pow(0.02, 1 - p[0]);
    return Point{x, x / (least + p[1] * (most - least))};
  };
  const Minimum on_face = least_in_square([&](const Parameters& p) {
    const auto [x, radius] = size_of(p);
    return slope.misfit(radius * std::cos(entry) + x * gradient, radius);
  });
  const auto [x, radius] = size_of(on_face.at);
  found.circle = {slope.crest.x + slope.way * x, slope.crest.y + radius * std::cos(entry), radius};
  found.stationary = on_face.value < kStationary;
  if (!entry_deg && found.entry_deg == 90) {
    found.warnings.add(Note::info(
        "vertical-entry",
        "the local F at A falls to 0 as the entry steepens, so the circle enters vertically; "
        "--entry-angle sets another angle"));
  }
  if (found.stationary) return found;
  const Minimum anywhere = least_in_square([&](const Parameters& p) {
    const double r = slope.run * 0.02 * std::pow(5000, p[0]);
    return slope.misfit(p[1] * r, r);
  });
  found.warnings.add(anywhere.value < kStationary
                         ? Note::caution("not-stationary",
                                         "where the local F is stationary at C and D, one of them "
                                         "falls off the face; this is "
                                         "the nearest circle that keeps both on it")
                         : Note::caution("not-stationary",
                                         "no circle makes the local F stationary at both C and D; "
                                         "this one comes nearest, with "
                                         "both on the face"));
  return found;
}

}  // namespace slipmap
