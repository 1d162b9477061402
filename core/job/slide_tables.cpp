#include "core/job/slide_tables.h"

#include "core/text.h"

namespace slipmap {

std::vector<std::string> reported_methods(const Job& job) {
  std::vector<std::string> names;
  for (const std::string& method : job.methods) {
    names.push_back(method);
    if (method == "rbsm") names.emplace_back("rbsm-elastic");
  }
  return names;
}

SheetWriter::Row slide_row(const SlideResult& result, const std::vector<std::string>& methods) {
  const bool ok = result.ok();
  SheetWriter::Row row;
  row.emplace_back("id", result.id);
  row.emplace_back("name", result.name);
  row.emplace_back("status", result.status);
  row.emplace_back("method", ok ? result.factors.front().method : "");
  row.emplace_back("fs", ok ? result.factors.front().fs : kNaN);
  for (const std::string& method : methods) {
    std::string name = "fs_" + method;
    std::replace(name.begin(), name.end(), '-', '_');
    row.emplace_back(name, result.fs(method));
  }
  row.emplace_back("volume_m3", result.volume_m3);
  row.emplace_back("slip_area_m2", result.slip_area_m2);
  row.emplace_back("max_depth_m", result.max_depth_m);
  row.emplace_back("azimuth_deg", result.azimuth_deg);
  row.emplace_back("outline_iou", result.outline_iou);
  row.emplace_back("columns", ok ? static_cast<double>(result.columns) : kNaN);
  row.emplace_back("probability", result.probabilities.empty()
                                      ? kNaN
                                      : result.probabilities.front().second.failure);
  row.emplace_back("borehole_misfit_m", result.borehole_misfit_m());
  row.emplace_back("depth_source", result.depth_source);
  row.emplace_back("warnings", join(result.warnings, "\n"));
  row.emplace_back("effect_3d", ok ? result.effect(result.factors.front().method) : kNaN);
  const Yielding lead = result.yieldings.empty() ? Yielding() : result.yieldings.front();
  row.emplace_back("ky", lead.status() == "ok" ? lead.ky : kNaN);
  row.emplace_back("ky_status", lead.status());
  row.emplace_back("displacement_m", lead.movement.greater);
  return row;
}

void add_column_rows(const Slide& slide, SheetWriter& sheet) {
  const Point direction = heading(slide.result.azimuth_deg);
  for (const ColumnForces& forces : slide.forces) {
    const Mass& mass = forces.own_mass ? *forces.own_mass : slide.mass;
    for (size_t k = 0; k < mass.columns.size(); ++k) {
      const Column& column = mass.columns[k];
      const Point p = slide.site.terrain.frame.to_map(column.centre);
      SheetWriter::Row row;
      row.emplace_back("id", slide.result.id);
      row.emplace_back("method", forces.method);
      for (const auto& [name, value] : std::initializer_list<std::pair<const char*, double>>{
               {"x", p.x},
               {"y", p.y},
               {"ground_m", column.top},
               {"base_m", column.base},
               {"plan_area_m2", column.plan_area},
               {"base_area_m2", column.base_area()},
               {"dip_deg", degrees(std::atan(column.fall(direction)))},
               {"weight_kn", column.weight()},
               {"seismic_kn", column.seismic_force()},
               {"pore_pressure_kpa", column.profile.pore_pressure},
               {"cohesion_kpa", column.profile.strength.cohesion},
               {"friction_deg", column.profile.strength.friction_deg()},
               {"resisting_kn", forces.shares[k].resisting},
               {"driving_kn", forces.shares[k].driving}}) {
        row.emplace_back(name, value);
      }
      sheet.add(row);
    }
  }
}

}  // namespace slipmap
