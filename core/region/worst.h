// The worst distinct masses of a map.
#pragma once

#include "core/io/geopackage.h"
#include "core/io/json.h"
#include "core/region/region.h"
#include "core/region/worst_mass.h"
#include "core/slide/slide.h"

namespace slipmap {

Json worst_mass_json(const WorstMass& mass);
WorstMass worst_mass_from(const Json& json);

class WorstMasses {
 public:
  explicit WorstMasses(const Region& region) : region_(region) {}

  void add(const MapTile& tile);
  [[nodiscard]] const MapMass& lowest() const { return lowest_; }

  /// Chooses the job's number of masses that lie apart, from the worst up, cuts each again in full,
  /// and runs RBSM on as many as the job asks. Writes them to the package, if there is one.
  Json finish(GeoPackageWriter* package, const Monitor& monitor);

 private:
  void keep_least(size_t count);
  [[nodiscard]] std::vector<MapMass> distinct();
  [[nodiscard]] std::shared_ptr<const Slide> cut_again(const MapMass& mass, size_t rank,
                                                       const Monitor& monitor) const;

  const Region& region_;
  std::vector<MapMass> masses_;
  MapMass lowest_;
};

}  // namespace slipmap
