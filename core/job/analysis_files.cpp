#include "core/job/analysis_files.h"

#include <fmt/core.h>

#include "core/io/styles.h"
#include "core/job/slide_figures.h"
#include "core/text.h"

namespace slipmap {
namespace {

using Type = GeoPackageWriter::Type;

struct Attribute {
  std::string name;
  Type type;
  GeoPackageWriter::Value value;
};

std::vector<Attribute> attributes(const SlideResult& result,
                                  const std::vector<std::string>& methods) {
  const bool ok = result.ok();
  std::vector<Attribute> all;
  const auto add_text = [&](const std::string& name, const std::string& text) {
    all.push_back({name, Type::text, text});
  };
  const auto add = [&](std::string name, double value, Type type = Type::real) {
    std::replace(name.begin(), name.end(), '-', '_');
    all.push_back({name, type, value});
  };
  add_text("id", result.id);
  add_text("name", result.name);
  add_text("status", result.status);
  add_text("method", ok ? result.factors.front().method : "");
  add("fs", ok ? result.factors.front().fs : kNaN);
  for (const std::string& method : methods) add("fs_" + method, result.fs(method));
  add("volume_m3", result.volume_m3);
  add("slip_area_m2", result.slip_area_m2);
  add("max_depth_m", result.max_depth_m);
  add("azimuth_deg", result.azimuth_deg);
  add("outline_iou", result.outline_iou);
  add("columns", ok ? static_cast<double>(result.columns) : kNaN, Type::integer);
  add("probability",
      result.probabilities.empty() ? kNaN : result.probabilities.front().second.failure);
  add("borehole_misfit_m", result.borehole_misfit_m());
  add_text("depth_source", result.depth_source);
  add_text("warnings", join(result.warnings, "\n"));
  return all;
}

std::vector<GeoPackageWriter::Field> slide_fields(const std::vector<std::string>& methods) {
  std::vector<GeoPackageWriter::Field> fields;
  for (const Attribute& attribute : attributes({.status = ""}, methods)) {
    fields.push_back({attribute.name, attribute.type});
  }
  return fields;
}

}  // namespace

std::vector<std::string> reported_methods(const Job& job) {
  std::vector<std::string> names;
  for (const std::string& method : job.methods) {
    names.push_back(method);
    if (method == "rbsm") names.emplace_back("rbsm-elastic");
  }
  return names;
}

AnalysisFiles::AnalysisFiles(const Job& job, const Dem& dem,
                             const std::vector<std::string>& input_files)
    : job_(job),
      dem_(dem),
      reported_(reported_methods(job)),
      folder_(job, input_files),
      mosaic_(folder_, job.methods),
      package_(folder_.staged("results.gpkg"), dem.crs()),
      slides_layer_(
          package_.add_layer("slides", GeoPackageWriter::Shape::area, slide_fields(reported_))),
      arrows_layer_(package_.add_layer("displacement", GeoPackageWriter::Shape::line,
                                       {{"id", Type::text},
                                        {"azimuth_deg", Type::real},
                                        {"plunge_deg", Type::real},
                                        {"relative_size", Type::real},
                                        {"length_m", Type::real}})) {}

void AnalysisFiles::write_plots(const Slide& slide) {
  const auto write = [&](const char* name, const Figure& figure) {
    if (!figure.panels.empty())
      folder_.write(fmt::format("slide_{}_{}.svg", count_, name), draw(figure, 720, 440).svg);
  };
  write("strength", strength_figure(slide.result));
  write("sensitivity", sensitivity_figure(slide.result));
  if (!job_.plots) return;
  write("long", section_of(slide, false).figure);
  write("cross", section_of(slide, true).figure);
  write("direction", direction_figure(slide, job_.methods));
}

void AnalysisFiles::add(const Slide& slide) {
  const SlideResult& result = slide.result;
  std::vector<GeoPackageWriter::Value> values;
  for (const Attribute& attribute : attributes(result, reported_))
    values.push_back(attribute.value);
  package_.add(slides_layer_, result.ok() ? slide.footprint : slide.outline, values);
  ++count_;
  if (!result.ok()) return;
  write_plots(slide);
  mosaic_.add(slide.patch, result.factors.front().fs);
  for (const Arrow& arrow : slide.arrows) {
    package_.add(
        arrows_layer_, arrow.line,
        {result.id, arrow.azimuth_deg, arrow.plunge_deg, arrow.relative_size, arrow.length_m});
  }
}

void AnalysisFiles::finish(Analysis& analysis, const Monitor& monitor) {
  package_.close();
  mosaic_.write(dem_.map_grid(), dem_.crs(), monitor);
  folder_.write("slides.qml", slides_style());
  folder_.write("displacement.qml", arrows_style());

  std::vector<ResultLayer>& layers = analysis.layers;
  const std::vector<std::string>& methods = analysis.job.methods;
  layers.push_back({"Slides", "results.gpkg", "slides", "slides.qml"});
  if (std::find(methods.begin(), methods.end(), "rbsm") != methods.end()) {
    layers.push_back({"Displacement (rbsm)", "results.gpkg", "displacement", "displacement.qml"});
  }
  const auto add_raster = [&](const std::string& title, const std::string& name, bool visible) {
    layers.push_back({title, name + ".tif", "", name + ".qml", visible});
  };
  for (const std::string& method : methods) {
    add_raster("Local F (" + method + ")", "fs_local_" + method, method == methods.front());
  }
  add_raster("Depth (m)", "depth", false);
  add_raster("Slip surface (m)", "slip_surface", false);
  monitor.report(1);
  folder_.publish(analysis.job, "analyze", outcome_of(analysis).json);
}

}  // namespace slipmap
