#include "core/job/map/worst.h"

#include <tuple>

#include "core/job/analyze.h"
#include "core/parallel.h"
#include "core/text.h"

namespace slipmap {
namespace {

constexpr size_t kRemembered = 50'000;

bool is_worse(const MapMass& a, const MapMass& b) {
  return std::tie(a.fs, a.inside.x, a.inside.y) < std::tie(b.fs, b.inside.x, b.inside.y);
}

}  // namespace

void WorstMasses::add(const MapTile& tile) {
  masses_.insert(masses_.end(), tile.masses.begin(), tile.masses.end());
  lowest_ = std::min(lowest_, tile.lowest, is_worse);
  if (masses_.size() > 2 * kRemembered) keep_least(kRemembered);
}

void WorstMasses::keep_least(size_t count) {
  std::sort(masses_.begin(), masses_.end(), is_worse);
  masses_.resize(std::min(count, masses_.size()));
}

std::vector<MapMass> WorstMasses::distinct() {
  keep_least(kRemembered);
  const Job& job = region_.job();
  const auto wanted =
      static_cast<size_t>(std::max(job.worst.value_or(1), job.rbsm_worst.value_or(0)));
  const Affine to_metres = region_.inputs().dem().frame_at(lowest_.inside).to_metres;
  std::vector<MapMass> chosen{lowest_};
  for (const MapMass& mass : masses_) {
    if (chosen.size() >= wanted) break;
    const auto overlaps = [&](const MapMass& other) {
      return length(to_metres.vector(mass.inside - other.inside)) <
             0.8 * (mass.radius + other.radius);
    };
    if (std::none_of(chosen.begin(), chosen.end(), overlaps)) chosen.push_back(mass);
  }
  return chosen;
}

Json WorstMasses::finish(GeoPackageWriter* package, const Monitor& monitor) {
  using Type = GeoPackageWriter::Type;
  std::vector<GeoPackageWriter::Field> fields{
      {"id", Type::text}, {"name", Type::text}, {"warnings", Type::text}};
  for (const char* name : {"fs", "fs_rbsm", "volume_m3", "max_depth_m", "azimuth_deg",
                           "probability", "x", "y", "z", "a", "b", "c", "azimuth", "tilt"}) {
    fields.push_back({name, Type::real});
  }
  const int layer = package != nullptr
                        ? package->add_layer("critical", GeoPackageWriter::Shape::area, fields)
                        : 0;
  const std::vector<MapMass> chosen = distinct();
  Json list = Json::array();
  in_parallel_in_order(chosen.size(), [&](size_t k) {
    const MapMass& mass = chosen[k];
    Job job = without_shaking(region_.job());
    job.ellipsoid = numbers_of(mass.ellipsoid);
    job.pick = {mass.inside.x, mass.inside.y};
    job.samples.reset();
    if (static_cast<double>(k) < job.rbsm_worst.value_or(0)) job.methods.emplace_back("rbsm");
    return
        [&, k, slide = analyze_slide({}, {job, region_.inputs(), nullptr, {}}, monitor.silent())] {
          const SlideResult& result = slide->result;
          const std::vector<std::string> warnings =
              result.ok() ? result.warnings : std::vector{"on finer columns, " + result.status};
          list.push_back({{"id", std::to_string(k + 1)},
                          {"fs", mass.fs},
                          {"fs_rbsm", result.fs("rbsm")},
                          {"x", mass.inside.x},
                          {"y", mass.inside.y},
                          {"volume_m3", mass.volume},
                          {"max_depth_m", mass.depth},
                          {"azimuth_deg", result.azimuth_deg},
                          {"probability", mass.probability},
                          {"ellipsoid", json_of(mass.ellipsoid)},
                          {"warnings", warnings}});
          std::vector<GeoPackageWriter::Value> values{
              std::to_string(k + 1), "",          join(warnings, "\n"), mass.fs,
              result.fs("rbsm"),     mass.volume, mass.depth,           result.azimuth_deg,
              mass.probability};
          for (const double number : numbers_of(mass.ellipsoid)) values.emplace_back(number);
          if (package != nullptr) package->add(layer, slide->footprint, values);
          monitor.report(static_cast<double>(k + 1) / static_cast<double>(chosen.size()));
        };
  });
  return list;
}

}  // namespace slipmap
