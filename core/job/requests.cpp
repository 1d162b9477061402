#include "core/job/requests.h"

#include <fmt/core.h>

#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "core/io/features.h"

namespace slipmap {
namespace {

enum : size_t { kId, kName, kDepth };

void make_ids_unique(std::vector<Request>& requests) {
  std::unordered_set<std::string> taken;
  for (const Request& request : requests) taken.insert(request.id);
  std::unordered_map<std::string, int> seen;
  for (Request& request : requests) {
    int& count = seen[request.id];
    if (++count == 1) continue;
    while (!taken.insert(fmt::format("{} ({})", request.id, count)).second) ++count;
    request.warnings.push_back(fmt::format("an earlier outline has the id '{}' too", request.id));
    request.id = fmt::format("{} ({})", request.id, count);
  }
}

/// A mass is one body, so parts that lie apart are slides of their own.
void add_parts(Request request, std::vector<Request>& requests) {
  if (request.outline.parts.size() > 1 && !is_valid(request.outline)) {
    request.outline = repaired(request.outline);  // parts that overlap or share an edge become one
  }
  const size_t count = request.outline.parts.size();
  if (count <= 1) {
    requests.push_back(std::move(request));
    return;
  }
  Polygon whole = std::exchange(request.outline, {});
  for (size_t k = 0; k < count; ++k) {
    Request& part = requests.emplace_back(request);
    part.id = fmt::format("{}.{}", request.id, k + 1);
    part.outline.parts.push_back(std::move(whole.parts[k]));
    part.warnings.push_back(
        fmt::format("outline '{}' has {} separate parts, each analysed alone", request.id, count));
  }
}

}  // namespace

Requests read_requests(const Job& job, const Dem& dem, const Monitor& monitor) {
  Requests requests;
  if (job.outlines.empty()) {
    requests.slides.emplace_back().id = "1";
    return requests;
  }
  const FeatureQuery::Field id = job.id_field.empty()
                                     ? FeatureQuery::Field{"id", ""}
                                     : FeatureQuery::Field{job.id_field, "--id-field"};
  FeatureTable table = read_features({job.outlines,
                                      "outlines",
                                      job.layer,
                                      "--layer",
                                      {id, {"name", ""}, {job.depth_field, "--depth-field"}}},
                                     dem, monitor);
  size_t number = 0;
  for (Feature& feature : table.features) {
    Request request{feature.values[kId],    feature.values[kName], std::move(feature.area),
                    feature.values[kDepth], feature.problem,       {}};
    ++number;
    if (request.id.empty()) request.id = request.name;
    if (request.id.empty()) request.id = std::to_string(number);
    add_parts(std::move(request), requests.slides);
  }
  make_ids_unique(requests.slides);
  requests.files = std::move(table.files);
  requests.warnings = std::move(table.warnings);
  return requests;
}

}  // namespace slipmap
