#pragma once

#include "core/base/note.h"
#include "core/region/blocks.h"
#include "core/region/quake_layers.h"
#include "core/region/tile.h"
#include "core/settings/commands.h"
#include "core/site/inputs.h"

namespace slipmap {

/// A map job with its inputs open and its tiles laid out.
class Region {
 public:
  /// Throws InputError.
  explicit Region(const Job& given);

  [[nodiscard]] const Job& job() const { return job_; }
  [[nodiscard]] const Inputs& inputs() const { return *inputs_; }
  [[nodiscard]] const Notes& warnings() const { return warnings_; }

  /// The mapped slides of --inventory, in map coordinates.
  [[nodiscard]] const std::vector<Polygon>& inventory() const { return inventory_; }

  /// The centres of the map's cells, in map coordinates.
  [[nodiscard]] const Grid& grid() const { return grid_; }

  /// Tiles count in rows from the north-west.
  [[nodiscard]] size_t tile_count() const;
  [[nodiscard]] Grid tile_cells(size_t number) const;

  /// The seconds that one core of 2024 would take for a tile, roughly.
  [[nodiscard]] double expected_seconds(size_t number) const;

  /// Any thread may call this.
  [[nodiscard]] MapTile compute(size_t number, const Monitor& monitor) const;

  /// The worst mass of the cell at a point in map coordinates, found again as the map finds it.
  [[nodiscard]] std::optional<MapMass> mass_at(Point p, const Monitor& monitor) const;

 private:
  void lay_out();
  std::vector<Polygon> read_polygons(const std::string& path, const std::string& role);
  void check_inventory();
  void add_shallow(MapTile& tile, const Site& site, const std::vector<Point>& centres) const;

  Job job_;
  Notes warnings_;
  std::unique_ptr<Inputs> inputs_;
  std::optional<RegionSweep> sweep_;
  std::optional<Sampler> sampler_;
  std::optional<QuakeLayers> quake_;
  std::optional<PolygonIndex> mask_;
  std::vector<Polygon> inventory_;
  Box wanted_;  ///< around the mask
  Grid grid_;
  double cell_ = 0;
  int tile_size_ = 0;
  std::unique_ptr<Blocks> blocks_;
};

}  // namespace slipmap
