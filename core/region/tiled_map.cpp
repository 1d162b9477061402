#include "core/region/tiled_map.h"

#include "core/base/error.h"
#include "core/settings/commands.h"

namespace slipmap {

TiledMap::TiledMap(std::string command_name, const Job& given) : command_(std::move(command_name)) {
  const Settings& settings = command_sheet(command_).settings;
  job_ = completed(given, settings, warnings_);
  inputs_ = std::make_unique<Inputs>(job_, settings);
  if (!job_.inventory.empty()) inventory_ = read_polygons(job_.inventory, "inventory");
  lay_out();
  tile_size_ = static_cast<int>(job_.tile_size.value_or(256));
}

std::vector<Polygon> TiledMap::read_polygons(const std::string& path, const std::string& role) {
  std::vector<Polygon> polygons;
  for (Inputs::Area& area : inputs_->read_areas(path, role, {}, {}))
    polygons.push_back(std::move(area.polygon));
  return polygons;
}

void TiledMap::lay_out() {
  const Dem& dem = inputs_->dem();
  grid_ = dem.map_grid();
  if (const std::vector<double>& e = job_.extent; !e.empty()) {
    grid_ = grid_.part_around({e[0], e[1], e[2], e[3]});
    if (grid_.size() == 0) {
      throw InputError(
          "bad-extent",
          "--extent must be xmin,ymin,xmax,ymax and overlap the DEM, which spans {} to {}",
          dem.place({dem.extent().west, dem.extent().south}),
          dem.place({dem.extent().east, dem.extent().north}));
    }
  }
  wanted_ = grid_.bounds();
  if (!job_.mask.empty()) {
    const std::vector<Polygon> polygons = read_polygons(job_.mask, "mask");
    Box box;
    for (const Polygon& polygon : polygons) box.include(bounds(polygon));
    wanted_ = wanted_.clipped(box);
    if (wanted_.empty())
      throw InputError("mask-outside", "the mask '{}' lies outside the DEM or the --extent",
                       job_.mask);
    mask_.emplace(polygons);
  }
}

size_t TiledMap::tile_count() const {
  return static_cast<size_t>((grid_.nx - 1) / tile_size_ + 1) * ((grid_.ny - 1) / tile_size_ + 1);
}

Grid TiledMap::tile_cells(size_t number) const {
  const size_t across = (grid_.nx - 1) / tile_size_ + 1;
  const int west = static_cast<int>(number % across) * tile_size_;
  const int from_north = static_cast<int>(number / across) * tile_size_;
  const int ny = std::min(tile_size_, grid_.ny - from_north);
  return grid_.part_from(west, grid_.ny - from_north - ny, tile_size_, ny);
}

}  // namespace slipmap
