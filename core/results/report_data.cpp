#include "core/results/report_data.h"

#include <fstream>

#include "core/io/dem_copy.h"
#include "core/io/json.h"

namespace slipmap {
namespace {

template <class Values>
Json binary_of(const Values& values) {
  const auto* bytes = reinterpret_cast<const uint8_t*>(values.data());
  return Json::binary(std::vector<uint8_t>(bytes, bytes + values.size() * sizeof(values[0])));
}

template <class Values>
Values from_binary(const Json& json) {
  const auto& bytes = json.get_binary();
  Values values(bytes.size() / sizeof(typename Values::value_type), {});
  std::copy_n(bytes.begin(), values.size() * sizeof(values[0]),
              reinterpret_cast<uint8_t*>(values.data()));
  return values;
}

Json soils_json(const SoilTable& soils) {
  Json list = Json::array();
  for (const auto& [zone, rows] : soils) {
    for (const StratumRow& row : rows) {
      const Soil& soil = row.stratum.soil;
      Json& entry = list.emplace_back(
          Json{{"zone", zone},
               {"name", soil.name},
               {"weights", {soil.unit_weight, soil.saturated_unit_weight}},
               {"strength", {soil.strength.cohesion, soil.strength.tan_friction}},
               {"slip_strength", {soil.slip_strength.cohesion, soil.slip_strength.tan_friction}},
               {"bottom_file", std::filesystem::path(row.bottom_file).filename().string()}});
      if (!row.zone.empty()) entry["zone_name"] = row.zone;
      if (!row.extras.empty()) entry["extras"] = row.extras;
      if (soil.ru) entry["ru"] = *soil.ru;
      if (const auto& bottom = row.stratum.bottom)
        entry["bottom"] = {bottom->value.constant, bottom->is_depth};
    }
  }
  return list;
}

SoilTable soils_from(const Json& list) {
  SoilTable soils;
  for (const Json& entry : list) {
    const auto strength = [&](const char* key) {
      return Strength{entry.at(key).at(0), entry.at(key).at(1)};
    };
    const Json& weights = entry.at("weights");
    StratumRow row;
    row.stratum.soil = {entry.at("name"), weights.at(0), weights.at(1), strength("strength"),
                        strength("slip_strength")};
    row.bottom_file = entry.at("bottom_file");
    row.zone = entry.value("zone_name", "");
    if (entry.contains("extras")) row.extras = entry.at("extras").get<ExtraValues>();
    if (entry.contains("ru")) row.stratum.soil.ru = entry.at("ru").get<double>();
    if (entry.contains("bottom"))
      row.stratum.bottom = Level{{entry.at("bottom").at(0)}, entry.at("bottom").at(1)};
    soils[entry.at("zone")].push_back(row);
  }
  return soils;
}

}  // namespace

void ReportData::write(const OutputFolder& folder) const {
  Json json{{"soils", soils_json(soils)},
            {"dem_cell_m", dem_cell_m},
            {"pages", Json::array()},
            {"columns", Json::array()}};
  for (const auto& [number, page] : pages) json["pages"].push_back({number, binary_of(page)});
  for (const auto& [number, methods] : columns) {
    for (const ColumnRows& rows : methods)
      json["columns"].push_back({number, rows.id, rows.method, binary_of(rows.values)});
  }
  std::string bytes;
  Json::to_cbor(json, bytes);
  folder.write(kReportFile, bytes);
}

ReportData ReportData::read(const std::filesystem::path& folder) try {
  const Json json = Json::from_cbor(std::ifstream(folder / kReportFile, std::ios::binary));
  ReportData data{soils_from(json.at("soils")), json.at("dem_cell_m")};
  for (const Json& page : json.at("pages"))
    data.pages[page.at(0)] = from_binary<std::string>(page.at(1));
  for (const Json& rows : json.at("columns"))
    data.columns[rows.at(0)].push_back(
        {rows.at(1), rows.at(2), from_binary<std::vector<double>>(rows.at(3))});
  return data;
} catch (const Json::exception&) {
  throw InputError("damaged-results", "{} is missing or damaged; run the folder's job.toml again",
                   kReportFile);
}

void write_report_ground(const OutputFolder& folder, const Dem& dem, const Box& whole,
                         const std::vector<Box>& pages, const Monitor& monitor,
                         double most_pixels) {
  const Grid cells = dem.map_grid();
  // A map's frame may be twice as wide as what it has to show.
  const auto framed = [&](const Box& box) {
    return Box::around(box.centre(), 1.3 * box.span()).clipped(dem.extent());
  };
  const auto step_for = [&](const Box& box, double pixels) {
    return static_cast<int>(
        std::max(1.0, std::ceil(framed(box).span() / std::min(cells.dx, cells.dy) / pixels)));
  };
  const int step = step_for(whole, most_pixels);
  write_dem_copy(folder.staged(kGroundFile), dem, {framed(whole)}, step, monitor);
  if (pages.empty()) return;
  std::vector<Box> boxes = pages;
  std::sort(boxes.begin(), boxes.end(),
            [](const Box& a, const Box& b) { return a.span() < b.span(); });
  const int near_step = step_for(boxes[boxes.size() / 2], 800);
  std::transform(boxes.begin(), boxes.end(), boxes.begin(), framed);
  if (near_step < step && pages.size() > 1)
    write_dem_copy(folder.staged(kNearGroundFile), dem, boxes, near_step, monitor);
}

}  // namespace slipmap
