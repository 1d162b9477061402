#include "core/results/slide_page.h"

#include "core/figure/figure_json.h"
#include "core/io/deflate.h"
#include "core/results/slide_figures.h"

namespace slipmap {
namespace {

constexpr double kHeightUnit = 0.01;  // of a cell
constexpr double kFactorUnit = 0.005;

/// Each value as the whole number of units by which it differs from the one before.
Json steps_json(const std::vector<double>& values, double unit) {
  Json list = Json::array();
  int64_t last = 0;
  for (const double value : values) {
    const int64_t now = std::isnan(value) ? last : std::llround(value / unit);
    list.push_back(std::isnan(value) ? Json() : Json(now - last));
    last = now;
  }
  return list;
}

std::vector<double> steps_from(const Json& list, double unit, size_t count) {
  std::vector<double> values;
  double sum = 0;
  for (size_t k = 0; k < count; ++k) {
    const Json& step = list.at(k);
    values.push_back(step.is_null() ? kNaN : unit * (sum += step.get<double>()));
  }
  return values;
}

Figure in_single_precision(Figure figure) {
  for (Panel& panel : figure.panels) {
    for (Series& series : panel.series) {
      for (Point& p : series.points) p = {static_cast<float>(p.x), static_cast<float>(p.y)};
    }
  }
  return figure;
}

}  // namespace

SlidePage SlidePage::of(const Slide& slide, int divisions) {
  SlidePage page{bounds(slide.footprint)};
  page.extent.include(bounds(slide.outline));
  Box heights;
  for (const size_t k : {0, 1}) {
    SlideSection section = section_of(slide, k == 1);
    for (const Point end : section.line) page.extent.include(end);
    for (const auto& reading : section.readings) heights.include(Point{0, reading.ground});
    page.sections[k] = std::move(section.figure);
  }
  page.relief = heights.height();
  page.mesh = mesh_of(slide, divisions);
  page.shaking_plots = slide.shaking_plots;
  return page;
}

std::string SlidePage::packed() const {
  const Grid& grid = mesh.grid;
  const Point first = grid.node(0, 0);
  const Json json{{"extent", {extent.west, extent.south, extent.east, extent.north}},
                  {"relief", relief},
                  {"long", figure_json(in_single_precision(sections[0]))},
                  {"cross", figure_json(in_single_precision(sections[1]))},
                  {"plots", plots_json(shaking_plots)},
                  {"azimuth", azimuth_of(mesh.axes.y_axis)},
                  {"grid", {first.x, first.y, grid.dx, grid.nx, grid.ny}},
                  {"ground", steps_json(mesh.ground, kHeightUnit * grid.dx)},
                  {"base", steps_json(mesh.base, kHeightUnit * grid.dx)},
                  {"local_fs", steps_json(mesh.local_fs, kFactorUnit)}};
  std::string bytes;
  Json::to_cbor(json, bytes);
  return deflated(bytes);
}

SlidePage SlidePage::unpacked(const std::string& bytes) {
  const Json json = Json::from_cbor(inflated(bytes));
  const Json& box = json.at("extent");
  const Json& nodes = json.at("grid");
  const Grid grid{{nodes.at(0), nodes.at(1)}, nodes.at(2), nodes.at(2), nodes.at(3), nodes.at(4)};
  const Point along = heading(json.at("azimuth"));
  return {{box.at(0), box.at(1), box.at(2), box.at(3)},
          json.at("relief"),
          {figure_from(json.at("long")), figure_from(json.at("cross"))},
          {{{}, right_of(along), along},
           grid,
           steps_from(json.at("ground"), kHeightUnit * grid.dx, grid.size()),
           steps_from(json.at("base"), kHeightUnit * grid.dx, grid.size()),
           steps_from(json.at("local_fs"), kFactorUnit, grid.size())},
          plots_from(json.at("plots"))};
}

}  // namespace slipmap
