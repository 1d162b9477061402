// The study of the 3D effect: one ellipsoid, varied (Tsukada 2005, chapter 5).
#include <fmt/core.h>

#include "core/columns/methods.h"
#include "core/io/sheet_writer.h"
#include "core/job/analyze.h"
#include "core/job/calculation.h"
#include "core/job/section/central_cut.h"
#include "core/job/section/commands.h"
#include "core/job/table_text.h"
#include "core/parallel.h"

namespace slipmap {
namespace {

struct Measures {
  double length = kNaN;  ///< L, straight from the crown to the toe of the central section
  double height = kNaN;  ///< H, of the slip surface in that section
  double width = kNaN;   ///< W, across the sliding direction
  Point middle;          ///< of L, in the slide's metres
  double middle_z = 0;
};

Measures measures_of(const Slide& slide) {
  const CentralCut cut = central_cut(slide);
  const std::vector<Point>& points = cut.slip.line.points;
  Box side;
  for (const Point p : points) side.include(p);
  Box across;
  const Point right = right_of(heading(slide.result.azimuth_deg));
  for (const Segment& piece : slide.mass.rim) across.include(Point{dot(piece[0], right), 0});
  return {length(points.back() - points.front()), side.height(), across.width(),
          cut.transect.at(cut.mass.middle()), (points.front().y + points.back().y) / 2};
}

/// The ellipsoids of a sweep, in the first slide's metres.
class Variations {
 public:
  Variations(const Slide& first, const Ellipsoid& on_map, std::string sweep)
      : ellipsoid_(with_centre(on_map, first.site.terrain.frame.to_metres(on_map.centre()))),
        measures_(measures_of(first)),
        depth_(first.result.max_depth_m),
        sweep_(std::move(sweep)) {}

  [[nodiscard]] std::vector<double> usual_range() const {
    if (sweep_ == "width") return {0.5 * ellipsoid_.b, 4 * ellipsoid_.b};
    if (sweep_ == "radius") return {ellipsoid_.a - 0.4 * depth_, ellipsoid_.a + depth_};
    if (sweep_ == "depth") return {0.5 * depth_, 1.5 * depth_};
    return {0.7 * measures_.length, 1.5 * measures_.length};
  }

  [[nodiscard]] Ellipsoid at(double value) const {
    Ellipsoid e = ellipsoid_;
    if (sweep_ == "depth") return reshaped(1, value / depth_);
    if (sweep_ == "length") return reshaped(value / measures_.length, 1);
    if (sweep_ == "width") {
      e.b = value;
    } else {
      e.c *= value / e.a;
      e.a = value;
    }
    return e;
  }

 private:
  /// Seen so that the ellipsoid is a sphere, the mass is a cap whose chord and rise are multiplied.
  [[nodiscard]] Ellipsoid reshaped(double chord_factor, double rise_factor) const {
    const EllipsoidSurface surface(ellipsoid_);
    const Point p = measures_.middle;
    const double chord2 =
        (surface.half_chord_squared(p) - square(measures_.middle_z - surface.middle(p))) /
        surface.half_height_squared();
    const double distance = std::sqrt(std::clamp(1 - chord2, 1e-6, 1 - 1e-9));
    const double rise = rise_factor * (1 - distance);
    const double size = (square(chord_factor) * chord2 + square(rise)) / (2 * rise);
    const double stretch = (size - rise) / distance;
    Ellipsoid e = with_centre(ellipsoid_, p + stretch * (ellipsoid_.centre() - p));
    e.z = std::lerp(measures_.middle_z, e.z, stretch);
    for (double* axis : {&e.a, &e.b, &e.c}) *axis *= size;
    return e;
  }

  Ellipsoid ellipsoid_;
  Measures measures_;
  double depth_;
  std::string sweep_;
};

struct SweepStep {
  double value = 0;
  SlideResult result;
  Measures measures;

  /// W/L, L/H and the depth.
  [[nodiscard]] std::array<double, 3> shape() const {
    return {measures.width / measures.length, measures.length / measures.height,
            result.max_depth_m};
  }
};

constexpr std::array<const char*, 3> kShapeLabels{"W/L", "L/H", "Depth (m)"};

/// F and F3/F2 against each measure of shape that the sweep changes.
Figure effect_figure(const std::vector<SweepStep>& steps, const std::vector<std::string>& methods) {
  Figure figure;
  for (size_t axis = 0; axis < kShapeLabels.size(); ++axis) {
    Box range;
    for (const SweepStep& step : steps) range.include(Point{step.shape()[axis], 0});
    if (!(range.width() > 0.01 * range.east)) continue;
    Panel factors{.y_label = "F", .x_label = kShapeLabels[axis]};
    Panel ratios{.y_label = "F3/F2", .x_label = kShapeLabels[axis]};
    for (size_t k = 0; k < methods.size(); ++k) {
      const std::string title = method_title(methods[k]);
      Series solid{Series::Kind::line, {}, series_colour(k), title + " 3D"};
      Series plane{Series::Kind::dashed, {}, series_colour(k), title + " 2D"};
      Series ratio{Series::Kind::line, {}, series_colour(k)};
      for (const SweepStep& step : steps) {
        const double x = step.shape()[axis];
        solid.points.push_back({x, step.result.fs(methods[k])});
        plane.points.push_back({x, step.result.section_fs(methods[k])});
        ratio.points.push_back({x, step.result.effect(methods[k])});
      }
      factors.series.insert(factors.series.end(), {solid, plane});
      ratios.series.insert(ratios.series.end(),
                           {ratio, {Series::Kind::dots, ratio.points, ratio.colour}});
    }
    figure.panels.insert(figure.panels.end(), {factors, ratios});
  }
  return figure;
}

void describe_steps(Calculation& calculation, const std::vector<SweepStep>& steps) {
  const Job& job = calculation.job;
  std::optional<SheetWriter> sheet;
  if (const ResultsFolder* folder = calculation.folder())
    sheet.emplace(folder->staged("sweep.csv"));
  auto& table =
      calculation.digest.table = {{"Value (m)", kShapeLabels[0], kShapeLabels[1], kShapeLabels[2]}};
  for (const std::string& method : job.methods)
    table[0].insert(table[0].end(), {"F3 " + method, "F2 " + method, "F3/F2 " + method});
  for (const SweepStep& step : steps) {
    const SlideResult& result = step.result;
    const auto [w_over_l, l_over_h, depth] = step.shape();
    SheetWriter::Row row{{"value", step.value},
                         {"length_m", step.measures.length},
                         {"height_m", step.measures.height},
                         {"width_m", step.measures.width},
                         {"max_depth_m", depth},
                         {"w_over_l", w_over_l},
                         {"l_over_h", l_over_h}};
    Json json{{"status", result.status},
              {"ellipsoid", result.ellipsoid ? json_of(*result.ellipsoid) : Json()}};
    for (const auto& [name, cell] : row) json[name] = std::get<double>(cell);
    auto& cells = table.emplace_back(
        std::vector{rounded(step.value), fixed(w_over_l, 2), fixed(l_over_h, 2), fixed(depth, 2)});
    for (const std::string& method : job.methods) {
      for (const auto& [key, value] : {std::pair{"fs", result.fs(method)},
                                       {"fs_2d", result.section_fs(method)},
                                       {"effect_3d", result.effect(method)}}) {
        json[key][method] = value;
        row.emplace_back(key + ('_' + method), value);
        cells.push_back(fixed(value, 3));
      }
    }
    json["warnings"] = result.warnings;
    calculation.json["steps"].push_back(json);
    if (sheet) sheet->add(row);
    for (const std::string& warning :
         result.ok() ? result.warnings : std::vector{"no result: " + result.status})
      calculation.warnings.push_back(fmt::format("at {} m: {}", rounded(step.value), warning));
  }
  if (sheet) sheet->close();
}

Outcome effect_with_threads(const Job& given, const Monitor& monitor) {
  Calculation calculation("effect", given);
  Job& job = calculation.job;
  Inputs inputs(job, calculation.settings());
  Job lead = job;
  lead.methods.resize(1);
  const std::shared_ptr<const Slide> first =
      analyze_one(lead, inputs, job.slide_id, monitor.part(0, 0.2));
  calculation.note(inputs.files(), inputs.warnings());
  calculation.folder();
  const Frame& frame = first->site.terrain.frame;
  const Variations variations(*first, first->result.ellipsoid.value_or(Ellipsoid()), job.sweep);
  if (job.range.empty()) job.range = variations.usual_range();

  const auto count = static_cast<size_t>(job.steps.value_or(2));
  std::vector<SweepStep> steps;
  in_parallel_in_order(count, [&](size_t k) {
    SweepStep step{std::lerp(job.range[0], job.range[1],
                             static_cast<double>(k) / static_cast<double>(count - 1))};
    const Ellipsoid ellipsoid = variations.at(step.value);
    Job varied = job;
    varied.outlines.clear();
    varied.at.clear();
    varied.ellipsoid = numbers_of(with_centre(ellipsoid, frame.to_map(ellipsoid.centre())));
    const Point pick = frame.to_map(first->mass.deepest);
    varied.pick = {pick.x, pick.y};
    const auto slide = analyze_slide({}, {varied, inputs, nullptr, {}}, monitor.silent());
    step.result = slide->result;
    if (!step.result.section_factors.empty()) step.measures = measures_of(*slide);
    return [&, step] {
      steps.push_back(step);
      monitor.report(0.2 + 0.8 * static_cast<double>(steps.size()) / static_cast<double>(count));
    };
  });
  if (std::none_of(steps.begin(), steps.end(),
                   [](const SweepStep& step) { return step.result.ok(); }))
    throw NoResult("no value of the sweep has a result; at the first, " + steps[0].result.status);
  describe_steps(calculation, steps);
  if (Figure figure = effect_figure(steps, job.methods); !figure.panels.empty())
    calculation.digest.plots.push_back({"effect", "The 3D effect", std::move(figure)});
  return calculation.finish(monitor.silent());
}

}  // namespace

Outcome run_effect(const Job& given, const Monitor& monitor) {
  return with_job_threads(effect_with_threads, given, monitor);
}

}  // namespace slipmap
