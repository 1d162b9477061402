#pragma once

#include "core/columns/probability.h"
#include "core/region/tiled_map.h"
#include "core/water/shallow.h"

namespace slipmap {

/// A map of shallow slides: each cell is an endless slope in its top stratum.
class RainRegion final : public TiledMap {
 public:
  /// Throws InputError.
  explicit RainRegion(const Job& given);

  /// A tile's layers beyond F, the depth and the probability. F at each of hours() comes last.
  enum Layer : size_t {
    kFailure = MapTile::kLayers,
    kIntensity,
    kSteady,
    kWetness,
    kRecharge,
    kCombined,
    kGoverning,
    kFirstHour
  };

  [[nodiscard]] const std::vector<double>& hours() const { return hours_; }

  [[nodiscard]] double expected_seconds(size_t number) const override;
  [[nodiscard]] MapTile compute(size_t number, const Monitor& monitor) const override;

 private:
  struct Cells;

  void check_soils();
  void check_catchment();
  [[nodiscard]] Cells gather(const Grid& grid, const Site& site, MapTile& tile) const;
  void add_storm(MapTile& tile, const Cells& cells) const;
  void add_steady(MapTile& tile, const Cells& cells, const Site& site) const;
  void add_deep(MapTile& tile, const Grid& grid, const Site& site) const;

  std::vector<double> hours_;
  std::optional<ShallowPlan> storm_;
  std::optional<ShallowPlan> design_storm_;
  std::optional<Sampler> sampler_;
  const Overlay* slopes_ = nullptr;
  const Overlay* roots_ = nullptr;
  const Overlay* catchment_ = nullptr;
  const Overlay* deep_ = nullptr;
};

}  // namespace slipmap
