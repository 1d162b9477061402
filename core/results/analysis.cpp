// An analysis as JSON and as a table.
#include "core/results/analysis.h"

#include <fmt/format.h>

#include "core/base/table_text.h"
#include "core/base/text.h"
#include "core/results/member_files.h"
#include "core/results/slide_json.h"
#include "core/results/slide_tables.h"
#include "core/slide/shape.h"
#include "core/slide/study.h"

namespace slipmap {
namespace {

bool has_doubt(const SlideResult& result) { return !result.warnings.of(Severity::doubt).empty(); }

std::string doubt_cell(const SlideResult& result) {
  if (result.believed)
    return fmt::format("believe {} {:.3f}", result.believed->method, result.believed->fs);
  return has_doubt(result) ? result.warnings.by_severity().front().kind() : "-";
}

std::string slides_table(const Analysis& analysis) {
  const std::vector<std::string> methods = reported_methods(analysis.job);
  std::vector<std::vector<std::string>> rows{{"slide"}};
  for (const std::string& method : methods) rows[0].push_back("F " + method);
  rows[0].insert(rows[0].end(),
                 {"F3/F2", "volume m³", "depth m", "depth from", "azimuth", "overlap"});
  const bool any_doubt = std::any_of(analysis.results.begin(), analysis.results.end(), has_doubt);
  if (any_doubt) rows[0].emplace_back("doubt");
  for (const SlideResult& result : analysis.results) {
    std::vector<std::string>& row = rows.emplace_back(1, result.id);
    if (!result.ok()) {
      row.push_back("no result: " + result.status);
      continue;
    }
    for (const std::string& method : methods) row.push_back(fixed(result.governing_fs(method), 3));
    row.insert(row.end(),
               {fixed(result.effect(result.factors.front().method), 2), rounded(result.volume_m3),
                rounded(result.max_depth_m), result.depth_source,
                fixed(normal_azimuth(std::round(result.azimuth_deg)), 0) + "°",
                fixed(result.outline_iou, 2)});
    if (any_doubt) row.push_back(doubt_cell(result));
  }
  return table_text(rows);
}

/// Of the least safe slides.
Notes summary_of(const Analysis& analysis) {
  std::vector<const SlideResult*> ranked;
  for (const SlideResult& result : analysis.results) {
    if (result.ok()) ranked.push_back(&result);
  }
  std::stable_sort(ranked.begin(), ranked.end(), [](const SlideResult* a, const SlideResult* b) {
    return a->factors.front().fs < b->factors.front().fs;
  });
  Notes lines;
  if (!analysis.job.at.empty() && !analysis.job.volume.empty())
    lines.add(Note(Severity::info, searched_volumes(analysis.job)));
  if (constexpr size_t kMost = 20; ranked.size() > kMost) {
    lines.add(Note::info("least-safe", "The {} least safe of {} slides:", kMost, ranked.size()));
    ranked.resize(kMost);
  }
  for (const SlideResult* result : ranked) {
    std::vector<std::pair<std::string, double>> factors;
    for (const std::string& method : analysis.job.methods)
      factors.emplace_back(method, result->governing_fs(method));
    lines.add(Note::info("slide", "Slide {}, of {} m³ and {} m deep: F is {}", result->id,
                         rounded(result->volume_m3), rounded(result->max_depth_m),
                         factors_in_words(factors)));
    lines.add(study_lines(*result, analysis.job));
  }
  return lines;
}

/// Into the empty list of the text, one at a time, since a tree of them all is several times as
/// large.
void splice_results(const std::vector<SlideResult>& results, std::string& json) {
  std::string list;
  for (const SlideResult& result : results) {
    if (!list.empty()) list += ',';
    for (const char c :
         '\n' + slide_json(result).dump(2, ' ', false, Json::error_handler_t::replace)) {
      list += c;
      if (c == '\n') list += "    ";
    }
  }
  const std::string key = "\n  \"results\": [";
  json.insert(json.find(key) + key.size(), list += "\n  ");
}

}  // namespace

bool Analysis::any_ok() const {
  return std::any_of(results.begin(), results.end(), std::mem_fn(&SlideResult::ok));
}

Outcome outcome_of(const Analysis& analysis) {
  Outcome outcome{{}, slides_table(analysis), analysis.warnings, {}, analysis.layers};
  if (!analysis.job.at.empty() && !analysis.job.volume.empty())
    outcome.text.insert(0, std::string(searched_volumes(analysis.job)) + '\n');
  Json json = json_header("analyze", analysis.job, analysis.inputs);
  if (const auto& earth = analysis.earthworks) json["earthworks"] = earthworks_json(*earth);
  json["results"] = Json::array();
  outcome.summary = summary_of(analysis);
  const bool any_ok = analysis.any_ok();
  const bool several = analysis.results.size() > 1;
  for (const SlideResult& result : analysis.results) {
    const std::vector<std::string> lines = study_lines(result, analysis.job);
    if (!lines.empty())
      outcome.text +=
          fmt::format("\nSlide {}\n  {}\n", single_line(result.id), join(lines, "\n  "));
    if (!result.ok() && !several) continue;
    for (const Note& note : result.notes().all()) {
      Note named = several ? note.as(say("slide {}: {}", result.id, note)) : note;
      named.slide = result.id;
      outcome.warnings.add(named);
    }
  }
  if (!any_ok) {
    const SlideResult& first = analysis.results.front();
    outcome.failure =
        several ? coded("no-slide-result", "none of the {} slides has a result; slide {}: {}",
                        analysis.results.size(), first.id, first.status)
                : first.status;
  }
  set_json(outcome, std::move(json));
  splice_results(analysis.results, outcome.json);
  return outcome;
}

}  // namespace slipmap
