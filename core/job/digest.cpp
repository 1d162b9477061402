#include "core/job/digest.h"

#include "core/job/json.h"
#include "core/job/table_text.h"
#include "core/text.h"
#include "core/version.h"

namespace slipmap {
namespace {

const std::vector<std::string> kStrokeNames{"line", "dashed", "area", "dots"};

Json panel_json(const Panel& panel) {
  Json json{{"y_label", panel.y_label},
            {"x_label", panel.x_label},
            {"weight", panel.weight},
            {"true_scale", panel.true_scale},
            {"series", Json::array()}};
  for (const Series& series : panel.series) {
    Json points = Json::array();
    for (const Point p : series.points) points.push_back({p.x, p.y});
    json["series"].push_back({{"kind", kStrokeNames[static_cast<size_t>(series.kind)]},
                              {"colour", series.colour},
                              {"label", series.label},
                              {"label_is_data", series.label_is_data},
                              {"width", series.width},
                              {"points", points}});
  }
  return json;
}

Panel panel_from(const Json& json) {
  Panel panel{json.at("y_label"), {}, json.at("weight"), json.at("true_scale"), json.at("x_label")};
  for (const Json& entry : json.at("series")) {
    const auto kind = std::find(kStrokeNames.begin(), kStrokeNames.end() - 1,
                                entry.at("kind").get<std::string>());
    Series& series =
        panel.series.emplace_back(Series{static_cast<Series::Kind>(kind - kStrokeNames.begin()),
                                         {},
                                         xml_escaped(entry.at("colour")),
                                         entry.at("label"),
                                         entry.at("width"),
                                         entry.at("label_is_data")});
    for (const Json& p : entry.at("points"))
      series.points.push_back({number_in(p.at(0)), number_in(p.at(1))});
  }
  return panel;
}

}  // namespace

std::string digest_text(const Digest& digest) {
  std::vector<std::vector<std::string>> rows;
  for (const auto& [method, fs] : digest.factors) rows.push_back({"F " + method, fixed(fs, 3)});
  for (const auto& [label, value] : digest.facts) rows.push_back({label, value});
  std::vector<std::string> parts;
  if (!rows.empty()) parts.push_back(table_text(rows));
  if (!digest.table.empty()) parts.push_back(table_text(digest.table));
  if (!digest.findings.empty()) parts.push_back(join(digest.findings, "\n") + "\n");
  return join(parts, "\n");
}

std::string digest_json(const Digest& digest) {
  Json json{{"format", kFileFormat},    {"title", digest.title}, {"factors", Json::object()},
            {"facts", Json::object()},  {"table", digest.table}, {"findings", digest.findings},
            {"inputs", Json::object()}, {"plots", Json::array()}};
  for (const auto& [method, fs] : digest.factors) json["factors"][method] = fs;
  for (const auto& [label, value] : digest.facts) json["facts"][label] = value;
  for (const auto& [label, value] : digest.inputs) json["inputs"][label] = value;
  for (const Plot& plot : digest.plots) {
    Json panels = Json::array();
    for (const Panel& panel : plot.figure.panels) panels.push_back(panel_json(panel));
    json["plots"].push_back({{"name", plot.name},
                             {"caption", plot.caption},
                             {"x_label", plot.figure.x_label},
                             {"panels", panels}});
  }
  return json.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

Digest digest_from(const std::string& json_text) try {
  const Json json = Json::parse(json_text);
  Digest digest{json.at("title"), {}, {}, json.at("table"), json.at("findings")};
  for (const auto& item : json.at("factors").items())
    digest.factors.emplace_back(item.key(), number_in(item.value()));
  for (const auto& item : json.at("facts").items())
    digest.facts.emplace_back(item.key(), item.value());
  for (const auto& item : json.at("inputs").items())
    digest.inputs.emplace_back(item.key(), item.value());
  for (const Json& entry : json.at("plots")) {
    Plot& plot = digest.plots.emplace_back(
        Plot{entry.at("name"), entry.at("caption"), {entry.at("x_label")}});
    for (const Json& panel : entry.at("panels")) plot.figure.panels.push_back(panel_from(panel));
  }
  return digest;
} catch (const Json::exception&) {
  throw InputError(std::string(kDigestFile) +
                   " is missing or damaged; run the folder's job.toml again");
}

}  // namespace slipmap
