// The worst distinct masses of a map.
#pragma once

#include "core/io/geopackage.h"
#include "core/job/json.h"
#include "core/job/map/region.h"

namespace slipmap {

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

  const Region& region_;
  std::vector<MapMass> masses_;
  MapMass lowest_;
};

}  // namespace slipmap
