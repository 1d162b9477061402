#include <fmt/format.h>

#include "core/base/table_text.h"
#include "core/job/run.h"
#include "core/results/calculation.h"
#include "core/results/yielding_json.h"
#include "core/seismic/spiral.h"
#include "core/seismic/yield.h"
#include "core/site/soil_table.h"

namespace slipmap {
namespace {

Json spiral_json(const Spiral& spiral) {
  return {{"pole", {{"x", spiral.pole.x}, {"z", spiral.pole.y}}},
          {"r0_m", spiral.r0},
          {"theta0_deg", degrees(spiral.theta0)},
          {"theta_toe_deg", degrees(spiral.theta_toe)},
          {"friction_deg", degrees(std::atan(spiral.tan_friction))},
          {"behind_crest_m", spiral.behind},
          {"area_m2", spiral.area}};
}

Figure spiral_figure(const SpiralSlope& slope, const std::vector<Spiral>& spirals) {
  Panel panel{"Elevation (m)", {}, 1, true};
  std::vector<Series> curves;
  Box box = Box::around({}, 0);
  for (const Spiral& spiral : spirals) {
    Series& curve =
        curves.emplace_back(Series{Series::Kind::line,
                                   {},
                                   series_colour(curves.size()),
                                   curves.empty() ? "Spiral of least F" : "Spiral of least ky",
                                   2});
    for (int k = 0; k <= 60; ++k) {
      curve.points.push_back(spiral.at(std::lerp(spiral.theta0, spiral.theta_toe, k / 60.0)));
      box.include(curve.points.back());
    }
  }
  box = box.grown(0.2 * box.span());
  const std::vector<Point> ground{{box.west, 0},
                                  {0, 0},
                                  {slope.height / std::tan(radians(slope.angle_deg)), slope.height},
                                  {box.east, slope.height}};
  panel.series = {{Series::Kind::area, ground, "#ead9b5"}, {Series::Kind::line, ground, "#4a3b22"}};
  panel.series[0].points.insert(panel.series[0].points.end(),
                                {{box.east, box.south}, {box.west, box.south}});
  panel.series.insert(panel.series.end(), curves.begin(), curves.end());
  return {"Distance from the toe (m)", {panel}};
}

void shake_spiral(Calculation& calculation, const Shaking& shaking, const Spiral& spiral,
                  double ky) {
  if (shaking.empty()) return;
  const double arm = length(spiral.pole);  // to the toe
  const Movement turned = movement_of(shaking, ky, spiral.turning_gravity());
  const Movement moved = movement_of(shaking, ky, arm * spiral.turning_gravity());
  calculation.json.update(
      {{"rotation_rad", movement_json(turned)}, {"displacement_m", movement_json(moved)}});
  Digest& digest = calculation.digest;
  const bool cyclic = !shaking.sine.empty();
  digest.facts.emplace_back(
      cyclic ? "Rotation in a cycle (rad)" : "Rotation, in the worse polarity (rad)",
      fmt::format("{:.4g}", turned.greater));
  digest.facts.emplace_back("Displacement of the toe (m)", fixed(moved.greater, 4));
  if (moved.least != moved.greatest) {
    digest.facts.insert(digest.facts.end(), {{"Least (m)", fixed(moved.least, 4)},
                                             {"Greatest (m)", fixed(moved.greatest, 4)}});
  }
  if (turned.greatest > 0.1)
    calculation.warnings.add(Note::doubt(
        "large-rotation", "the block turns so far that its shape, and so its ky, would change"));
  for (Plot& plot : shaking_plots(shaking, ky, moved, arm * spiral.turning_gravity()))
    digest.plots.push_back(std::move(plot));
}

}  // namespace

Outcome run_spiral(const Job& given, const Monitor& monitor) {
  Calculation calculation("spiral", given);
  const Job& job = calculation.job;
  const Soil soil =
      read_soils(job, calculation.settings(), calculation.warnings).at("").front().stratum.soil;
  const Shaking shaking = read_shaking(job);
  calculation.note(shaking.files, shaking.warnings);
  const SpiralSlope slope{job.height.value_or(0), job.angle.value_or(0), soil.unit_weight,
                          soil.strength};
  const double number = stability_number(slope.angle_deg, job.friction.value_or(0));
  const double fs = spiral_safety_factor(slope);
  std::vector<Spiral> spirals{yielding_spiral(weakened(slope, fs))};
  const Spiral yielding = yielding_spiral(slope);
  const double ky = yielding.ky(slope);
  const bool stands = fs > 1 && !fails_unshaken(ky);
  if (stands) spirals.push_back(yielding);

  calculation.json = {{"stability_number", number},
                      {"fs", fs},
                      {"ky", stands ? ky : kNaN},
                      {"status", stands ? "ok" : kFailsUnshaken},
                      {"spiral", spiral_json(spirals[0])},
                      {"yield_spiral", stands ? spiral_json(yielding) : Json()},
                      {"rotation_rad", Json()},
                      {"displacement_m", Json()}};
  Digest& digest = calculation.digest;
  digest.factors = {{"spiral", fs}};
  digest.facts = {{"γH/c at failure", fixed(std::isinf(number) ? kNaN : number, 2)},
                  {"Entry behind the crest (m)", fixed(spirals[0].behind, 2)},
                  {"ky (g)", fixed(stands ? ky : kNaN, 4)}};
  digest.plots.push_back({"spiral", "Log spiral through the toe", spiral_figure(slope, spirals)});
  if (std::isinf(number))
    digest.findings.add(
        Note::info("stands-at-any-height",
                   "the face is no steeper than the friction angle, so it stands at any height"));
  if (stands) {
    shake_spiral(calculation, shaking, yielding, ky);
  } else {
    digest.findings.add(Note::info(
        "fails-unshaken", "it fails without shaking, so it has no ky and no displacement"));
  }
  const bool deep = degrees(std::atan(spirals[0].tan_friction)) < 5 && slope.angle_deg < 53;
  if (deep || (stands && ky > 0.9 * slope.strength.tan_friction)) {
    calculation.warnings.add(Note::doubt(
        "deeper-surface",
        "a deeper surface, below the toe, may be less safe; check it with a 2D section"));
  }
  return calculation.finish(monitor);
}

}  // namespace slipmap
