// An analysis as JSON and as a table.
#include <fmt/core.h>

#include "core/job/analysis_files.h"
#include "core/job/json.h"
#include "core/job/study.h"
#include "core/job/table_text.h"
#include "core/text.h"

namespace slipmap {
namespace {

Json points_json(const std::vector<Point>& points, const char* x_name, const char* y_name) {
  Json list = Json::array();
  for (const Point p : points) list.push_back({{x_name, p.x}, {y_name, p.y}});
  return list;
}

/// The keys that only some jobs ask for.
void add_studies(Json& row, const SlideResult& result) {
  for (const BoreholeFit& hole : result.boreholes) {
    row["boreholes"].push_back({{"id", hole.id},
                                {"x", hole.p.x},
                                {"y", hole.p.y},
                                {"depth_m", hole.depth_m},
                                {"surface_depth_m", hole.surface_depth_m},
                                {"misfit_m", hole.surface_depth_m - hole.depth_m}});
  }
  if (!result.boreholes.empty()) row["borehole_misfit_m"] = result.borehole_misfit_m();
  if (const auto& back = result.back_analysis) {
    Json values = Json::object();
    for (const auto& [method, value] : back->values) values[method] = value;
    row["back_analysis"] = {{"fs", back->fs},
                            {"setting", back->setting},
                            {"values", values},
                            {"curve", points_json(back->curve, "tan_friction", "cohesion")}};
  }
  for (const Remedy& remedy : result.remedies) {
    row["remedies"][remedy.method] = {{"restraining_force_kn", remedy.force_kn},
                                      {"water_lowering_m", remedy.water_lowering_m},
                                      {"ru", remedy.ru}};
  }
  for (const Sweep& sweep : result.sensitivity)
    row["sensitivity"][sweep.name] = points_json(sweep.points, "value", "fs");
  for (const auto& [method, found] : result.probabilities) {
    row["probability"][method] = {
        {"failure", found.failure}, {"mean_fs", found.mean_fs}, {"sd_fs", found.sd_fs}};
  }
}

Json row_json(const SlideResult& result) {
  Json fs = Json::object();
  for (const MethodFactor& factor : result.factors) fs[factor.method] = factor.fs;
  const auto or_null = [](const std::string& text) { return text.empty() ? Json() : Json(text); };
  return {{"id", result.id},
          {"name", or_null(result.name)},
          {"status", result.status},
          {"fs", fs},
          {"volume_m3", result.volume_m3},
          {"slip_area_m2", result.slip_area_m2},
          {"max_depth_m", result.max_depth_m},
          {"azimuth_deg", result.azimuth_deg},
          {"columns", result.columns},
          {"cell_size_m", result.cell_size_m},
          {"outline_iou", result.outline_iou},
          {"ellipsoid", result.ellipsoid ? json_of(*result.ellipsoid) : Json()},
          {"depth_source", or_null(result.depth_source)},
          {"warnings", result.warnings}};
}

std::string slides_table(const Analysis& analysis) {
  const std::vector<std::string> methods = reported_methods(analysis.job);
  std::vector<std::vector<std::string>> rows{{"slide"}};
  for (const std::string& method : methods) rows[0].push_back("F " + method);
  rows[0].insert(rows[0].end(), {"volume m³", "depth m", "depth from", "azimuth", "overlap"});
  for (const SlideResult& result : analysis.results) {
    std::vector<std::string>& row = rows.emplace_back(1, result.id);
    if (!result.ok()) {
      row.push_back("no result: " + result.status);
      continue;
    }
    for (const std::string& method : methods) row.push_back(fixed(result.fs(method), 3));
    row.insert(row.end(),
               {rounded(result.volume_m3), rounded(result.max_depth_m), result.depth_source,
                fixed(normal_azimuth(std::round(result.azimuth_deg)), 0) + "°",
                fixed(result.outline_iou, 2)});
  }
  return table_text(rows);
}

}  // namespace

Outcome outcome_of(const Analysis& analysis) {
  Outcome outcome{{}, slides_table(analysis), analysis.warnings, {}, analysis.layers};
  Json json = json_header("analyze", analysis.job, analysis.inputs);
  const bool any_ok = analysis.any_ok();
  const bool several = analysis.results.size() > 1;
  for (const SlideResult& result : analysis.results) {
    Json row = row_json(result);
    add_studies(row, result);
    json["results"].push_back(std::move(row));
    const std::vector<std::string> lines = study_lines(result, analysis.job);
    if (!lines.empty())
      outcome.text +=
          fmt::format("\nSlide {}\n  {}\n", single_line(result.id), join(lines, "\n  "));
    const std::string prefix = several ? "slide " + result.id + ": " : "";
    if (!result.ok() && several) outcome.warnings.push_back(prefix + "no result: " + result.status);
    for (const std::string& warning : result.warnings) outcome.warnings.push_back(prefix + warning);
  }
  if (!any_ok) {
    const SlideResult& first = analysis.results.front();
    outcome.failure = several ? fmt::format("none of the {} slides has a result; slide {}: {}",
                                            analysis.results.size(), first.id, first.status)
                              : first.status;
  }
  set_json(outcome, std::move(json));
  return outcome;
}

}  // namespace slipmap
