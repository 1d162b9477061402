#include "core/io/gsi_dem.h"

#include <sstream>

#include "core/base/error.h"
#include "core/base/text.h"

namespace slipmap {
namespace {

constexpr double kMostGsiCells = 2e7;

/// The text of the first such element; empty unless it is there and closed.
std::string_view gml_text(std::string_view xml, const std::string& name) {
  const size_t start =
      xml.find('>', std::min(xml.find("<gml:" + name + '>'), xml.find("<gml:" + name + ' ')));
  const size_t end = xml.find("</gml:" + name, start);
  return end == std::string_view::npos ? std::string_view()
                                       : xml.substr(start + 1, end - start - 1);
}

Point gml_pair(std::string_view xml, const std::string& name) {
  std::string first;
  std::string second;
  std::istringstream(std::string(gml_text(xml, name))) >> first >> second;
  return {parse_number(first).value_or(kNaN), parse_number(second).value_or(kNaN)};
}

}  // namespace

bool is_gsi_xml(std::string_view head) {
  return head.find("fgd.gsi.go.jp") != std::string_view::npos;
}

GsiDem parse_gsi_dem(std::string_view xml, const Message& description) {
  const Point low = gml_pair(xml, "lowerCorner");
  const Point high = gml_pair(xml, "upperCorner");
  const Point size = gml_pair(xml, "high") - gml_pair(xml, "low") + Point{1, 1};
  const Point start = gml_pair(xml, "startPoint") - gml_pair(xml, "low");
  const auto has = [&](const char* text) { return xml.find(text) != std::string_view::npos; };
  if (!has("<gml:tupleList"))
    throw InputError(
        "gsi-xml",
        "{} is XML from Japan's GSI, but holds no heights; download the DEM (数値標高モデル)",
        description);
  const auto refuse = [&] {
    throw InputError("damaged-file", "{} is damaged: {}", description,
                     say("it is cut short, or its heights do not fit its grid"));
  };
  if (!(size.x >= 1 && size.y >= 1 && size.x * size.y <= kMostGsiCells && low.x < high.x &&
        low.y < high.y && start.x >= 0 && start.y >= 0 && start.x < size.x && start.y < size.y &&
        has("+x-y") && has("</gml:tupleList")))
    refuse();
  // JGD2024 changed the heights of JGD2011, but not its positions.
  GsiDem dem{{low.y, low.x, high.y, high.x},
             has("jgd2000") ? 4612 : 6668,
             static_cast<int>(size.x),
             static_cast<int>(size.y)};
  dem.heights.assign(static_cast<size_t>(dem.width) * dem.height,
                     std::numeric_limits<float>::quiet_NaN());
  size_t next = static_cast<size_t>(start.y) * dem.width + static_cast<size_t>(start.x);
  const std::string_view list = gml_text(xml, "tupleList");
  for (size_t comma = list.find(','); comma != std::string_view::npos;
       comma = list.find(',', comma + 1)) {
    const double value =
        parse_number(list.substr(comma + 1, list.find_first_of(" \t\r\n", comma + 2) - comma - 1))
            .value_or(kNaN);
    if (!(std::abs(value) < 1e6) || next >= dem.heights.size()) refuse();
    if (value > -9998) dem.heights[next] = static_cast<float>(value);
    ++next;
  }
  return dem;
}

}  // namespace slipmap
