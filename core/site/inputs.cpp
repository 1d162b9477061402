#include "core/site/inputs.h"

#include <fmt/core.h>

#include "core/ground/polygon_index.h"
#include "core/io/features.h"
#include "core/io/table.h"

namespace slipmap {

using Holds = Overlay::Holds;

Ground plain_ground(const Job& job) {
  Ground ground;
  ground.water.ru = job.ru.value_or(0);
  if (job.water_depth) ground.water.table = Level::at_depth(*job.water_depth);
  ground.water.reservoir = job.water_level;
  ground.water.unit_weight = job.water_unit_weight.value_or(ground.water.unit_weight);
  ground.kh.constant = job.kh.value_or(0);
  if (job.base || job.base_depth || !job.base_raster.empty() || !job.base_line.empty()) {
    Floor& floor = ground.floor.emplace();
    floor.level = job.base_depth ? Level::at_depth(*job.base_depth)
                                 : Level::at_elevation(job.base.value_or(0));
    if (job.seam_cohesion.has_value() != job.seam_friction.has_value()) {
      throw InputError("seam-strength",
                       "a weak seam needs both --seam-cohesion and --seam-friction");
    }
    if (job.seam_cohesion && job.seam_friction)
      floor.seam = Strength::of(*job.seam_cohesion, *job.seam_friction);
  }
  return ground;
}

Inputs::Inputs(const Job& job, const Settings& settings)
    : soils_(read_soils(job, settings, warnings_)),
      dem_(job.dem, job.dem_crs, job.z_unit),
      plain_(plain_ground(job)),
      shaking_(read_shaking(job)) {
  note(dem_.file().files(), dem_.warnings());
  if (!job.soil_table.empty()) files_.push_back(job.soil_table);
  for (const auto& [zone, stack] : soils_) {
    for (const StratumRow& row : stack) {
      if (!row.bottom_file.empty())
        bottoms_[row.bottom_file] = open(row.bottom_file, "stratum bottom", Holds::lengths);
    }
  }
  water_ = open(job.water_table, "water table", Holds::lengths);
  floor_ = open(job.base_raster, "firm base", Holds::lengths);
  kh_ = open(job.kh_raster, "kh raster", Holds::numbers);
  classes_ = open(job.zone_raster, "zone raster", Holds::classes);
  if (!job.zones.empty()) zones_ = read_areas(job.zones, "zones", job.zone_field, "--zone-field");
  if (!job.surcharge.empty()) read_surcharges(job);
  note(shaking_.files, shaking_.warnings);
}

void Inputs::note(const std::vector<std::string>& files, const Notes& warnings) {
  files_.insert(files_.end(), files.begin(), files.end());
  warnings_.add(warnings);
}

const Overlay* Inputs::open(const std::string& path, const std::string& role, Holds holds) {
  if (path.empty()) return nullptr;
  std::unique_ptr<Overlay>& overlay = overlays_[role + ':' + path];
  if (!overlay) {
    overlay = std::make_unique<Overlay>(path, role, holds, dem_, warnings_);
    note(overlay->file().files(), {});
  }
  return overlay.get();
}

std::vector<Inputs::Area> Inputs::read_areas(const std::string& path, const std::string& role,
                                             const std::string& field,
                                             const std::string& field_flag) {
  FeatureTable table = read_features({path, role, {}, {}, {{field, field_flag}}}, dem_);
  note(table.files, table.warnings);
  std::vector<Area> areas;
  size_t number = 0;
  for (Feature& feature : table.features) {
    ++number;
    if (!feature.problem.empty()) {
      warnings_.add(Note::doubt("feature-left-out", "feature {} of the {} is left out: {}", number,
                                phrase(role), feature.problem));
      continue;
    }
    if (!is_valid(feature.area)) feature.area = repaired(feature.area);
    const Box box = bounds(feature.area);
    areas.push_back({std::move(feature.area), box, feature.values[0]});
  }
  return areas;
}

void Inputs::read_surcharges(const Job& job) {
  if (!job.surcharge_load && job.surcharge_field.empty()) {
    throw InputError("no-surcharge-pressure",
                     "--surcharge needs its pressure, from --surcharge-load or --surcharge-field");
  }
  for (Area& area :
       read_areas(job.surcharge, "surcharge", job.surcharge_field, "--surcharge-field")) {
    const std::optional<double> pressure =
        area.value.empty() ? job.surcharge_load : parse_typed_number(area.value);
    if (!pressure || *pressure < 0) {
      throw InputError(
          "bad-surcharge",
          "the surcharge at {} has '{}' in its field '{}', but needs a pressure in kPa, at least 0",
          dem_.place(area.bounds.centre()), area.value, job.surcharge_field);
    }
    surcharges_.push_back({std::move(area.polygon), *pressure});
  }
}

void Inputs::add_zones(Site& site, const Box& box, const std::map<std::string, int>& stacks) const {
  const Frame& frame = site.terrain.frame;
  Zones& zones = site.ground.zones;
  const auto add_zone = [&](const std::string& name) {
    const auto found = stacks.find(zone_key(name));
    zones.zones.push_back({name, found == stacks.end() ? -1 : found->second});
  };
  if (classes_ != nullptr) {
    auto numbers = std::make_shared<Raster>(classes_->read(frame, box));
    std::map<double, double> seen;
    for (double& value : numbers->values) {
      if (std::isnan(value)) continue;
      const auto [entry, is_new] = seen.try_emplace(value, zones.zones.size());
      if (is_new) add_zone(fmt::format("{}", value));
      value = entry->second;
    }
    zones.zone_at = [numbers](Point p) {
      return static_cast<int>(std::fmax(numbers->nearest(p), -1));
    };
  } else if (!zones_.empty()) {
    std::vector<Polygon> polygons;
    for (const Area& area : zones_) {
      if (frame.to_metres(area.bounds).clipped(box).empty()) continue;
      polygons.push_back(transformed(area.polygon, frame.to_metres));
      add_zone(area.value);
    }
    zones.zone_at = [index = std::make_shared<PolygonIndex>(polygons)](Point p) {
      return index->find(p);
    };
  }
}

Site Inputs::site(const Frame& frame, const Box& box) const {
  Site site{dem_.read(frame, box), plain_};
  Ground& ground = site.ground;
  const Box held = site.terrain.heights.values.empty() ? Box::around(box.centre(), 1)
                                                       : site.terrain.heights.grid.bounds();
  std::map<const Overlay*, Field> fields;
  const auto field_of = [&](const Overlay* overlay) {
    Field& field = fields[overlay];
    if (!field.raster) field.raster = std::make_shared<Raster>(overlay->read(frame, held));
    return field;
  };
  std::map<std::string, int> stacks;
  for (const auto& [zone, rows] : soils_) {
    if (!zone.empty()) stacks[zone] = static_cast<int>(ground.zones.stacks.size());
    Stack& stack = zone.empty() ? ground.strata : ground.zones.stacks.emplace_back();
    for (const StratumRow& row : rows) {
      std::optional<Level>& bottom = stack.emplace_back(row.stratum).bottom;
      if (bottom && !row.bottom_file.empty())
        bottom->value = field_of(bottoms_.at(row.bottom_file));
    }
  }
  add_zones(site, held, stacks);
  if (water_ != nullptr) ground.water.table = Level{field_of(water_), false};
  if (floor_ != nullptr && ground.floor) ground.floor->level.value = field_of(floor_);
  if (kh_ != nullptr) ground.kh = field_of(kh_);
  for (const Surcharge& surcharge : surcharges_) {
    if (frame.to_metres(bounds(surcharge.area)).clipped(held).empty()) continue;
    ground.surcharges.push_back({transformed(surcharge.area, frame.to_metres), surcharge.pressure});
  }
  return site;
}

}  // namespace slipmap
