#include "core/figure/figure_json.h"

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

Json figure_json(const Figure& figure) {
  Json panels = Json::array();
  for (const Panel& panel : figure.panels) panels.push_back(panel_json(panel));
  return {{"x_label", figure.x_label}, {"panels", std::move(panels)}};
}

Figure figure_from(const Json& json) {
  Figure figure{json.at("x_label")};
  for (const Json& panel : json.at("panels")) figure.panels.push_back(panel_from(panel));
  return figure;
}

Json plots_json(const std::vector<Plot>& plots) {
  Json list = Json::array();
  for (const Plot& plot : plots)
    list.emplace_back(Json{{"name", plot.name}, {"caption", plot.caption}})
        .update(figure_json(plot.figure));
  return list;
}

std::vector<Plot> plots_from(const Json& list) {
  std::vector<Plot> plots;
  for (const Json& entry : list)
    plots.push_back({entry.at("name"), entry.at("caption"), figure_from(entry)});
  return plots;
}

}  // namespace slipmap
