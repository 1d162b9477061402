#include "core/io/mosaic.h"

#include <map>

#include "core/io/geotiff.h"
#include "core/io/styles.h"

namespace slipmap {
namespace {

constexpr int kTile = GeoTiffWriter::kTile;
constexpr double kPixelsAcrossSlide = 60;
constexpr double kMostRefinedPixels = 16e6;

std::streamsize bytes_of(size_t floats) {
  return static_cast<std::streamsize>(floats * sizeof(float));
}

}  // namespace

Mosaic::Mosaic(const OutputFolder& folder, std::vector<std::string> methods)
    : folder_(folder),
      methods_(std::move(methods)),
      spool_(folder.scratch("patches"),
             std::ios::in | std::ios::out | std::ios::binary | std::ios::trunc) {}

void Mosaic::add(const Patch& patch, double fs) {
  const Grid& grid = patch.cover.grid;
  entries_.push_back({patch.frame, grid, patch.frame.to_map(grid.bounds()), fs, spool_.tellp()});
  const auto store = [&](const Raster& raster) {
    std::vector<float> values(raster.values.begin(), raster.values.end());
    values.resize(grid.size(), std::numeric_limits<float>::quiet_NaN());
    spool_.write(reinterpret_cast<const char*>(values.data()), bytes_of(values.size()));
  };
  for (const Raster* raster : {&patch.cover, &patch.depth, &patch.slip_surface}) store(*raster);
  for (const Raster& local : patch.local) store(local);
  if (!spool_.flush()) {
    throw std::system_error(errno, std::generic_category(), "cannot write the rasters");
  }
}

/// Only the rows that the box needs.
Patch Mosaic::reload(const Entry& entry, const Box& map_box) {
  const Box box = entry.frame.to_metres(map_box);
  const Grid& whole = entry.grid;
  const auto row_at = [&](double y) {
    return static_cast<int>(std::clamp((y - whole.origin.y) / whole.dy, 0.0, whole.ny - 2.0));
  };
  const int first = row_at(box.south);
  const Grid part{whole.node(0, first), whole.dx, whole.dy, whole.nx,
                  row_at(box.north) - first + 2};
  size_t layer = 0;
  const auto next = [&] {
    std::vector<float> values(part.size());
    spool_.seekg(entry.offset + bytes_of(layer++ * whole.size() + whole.index(0, first)));
    if (!spool_.read(reinterpret_cast<char*>(values.data()), bytes_of(values.size()))) {
      throw std::runtime_error("cannot read back the rasters' scratch file");
    }
    Raster raster;
    raster.grid = part;
    raster.values.assign(values.begin(), values.end());
    return raster;
  };
  Patch patch{entry.frame, next(), next(), next(), {}};
  while (patch.local.size() < methods_.size()) patch.local.push_back(next());
  return patch;
}

Grid Mosaic::output_grid(const Grid& dem_grid) const {
  Box box;
  double fewest_cells = kInfinity;
  for (const Entry& entry : entries_) {
    box.include(entry.map_bounds);
    fewest_cells = std::min(fewest_cells, std::max(entry.map_bounds.width() / dem_grid.dx,
                                                   entry.map_bounds.height() / dem_grid.dy));
  }
  // The cells that hold the box, by their corners.
  const Point half{dem_grid.dx / 2, dem_grid.dy / 2};
  const Grid corners = Grid::covering(box, dem_grid.origin - half, dem_grid.dx, dem_grid.dy);
  const double room =
      std::floor(std::sqrt(kMostRefinedPixels / static_cast<double>(corners.size())));
  const int parts =
      static_cast<int>(std::max(1.0, std::min(std::ceil(kPixelsAcrossSlide / fewest_cells), room)));
  return {corners.origin + 1.0 / parts * half, dem_grid.dx / parts, dem_grid.dy / parts,
          (corners.nx - 1) * parts, (corners.ny - 1) * parts};
}

/// The layers are depth, slip surface, and then the local factors. The first to paint a depth wins.
void Mosaic::paint(const Entry& entry, const Grid& tile, std::vector<std::vector<float>>& layers) {
  const Patch patch = reload(entry, tile.bounds());
  for (int j = 0; j < kTile; ++j) {
    for (int i = 0; i < kTile; ++i) {
      if (!entry.map_bounds.contains(tile.node(i, j))) continue;
      const Point p = entry.frame.to_metres(tile.node(i, j));
      if (!patch.covers(p)) continue;
      const size_t pixel = tile.index(i, kTile - 1 - j);
      if (std::isnan(layers[0][pixel])) {
        const double depth = patch.depth.near(p);
        layers[0][pixel] = static_cast<float>(std::max(depth, 0.0));
        layers[1][pixel] = static_cast<float>(patch.slip_surface.near(p) + std::min(depth, 0.0));
      }
      for (size_t m = 0; m < methods_.size(); ++m) {
        float& least = layers[2 + m][pixel];
        least = std::fmin(least, static_cast<float>(patch.local[m].near(p)));
      }
    }
  }
}

void Mosaic::write(const Grid& dem_grid, const Crs& crs, const Monitor& monitor) {
  const Grid grid = output_grid(dem_grid);
  std::vector<RasterLabel> labels{
      {"depth", "Depth of the slip surface", "m", methods_.front()},
      {"slip_surface", "Elevation of the slip surface", "m", methods_.front()}};
  for (const std::string& method : methods_) {
    labels.push_back({"fs_local_" + method, "Local safety factor", "1", method});
  }
  std::vector<GeoTiffWriter> files;
  files.reserve(labels.size());
  for (const RasterLabel& label : labels) {
    files.emplace_back(folder_.staged(label.name + ".tif"), grid, crs, label);
  }

  std::stable_sort(entries_.begin(), entries_.end(),
                   [](const Entry& a, const Entry& b) { return a.fs < b.fs; });
  const double north = grid.bounds().north;
  const auto tile_of = [](double pixel, int pixels) {
    return static_cast<int>(std::clamp(pixel, 0.0, pixels - 1.0)) / kTile;
  };
  std::map<std::pair<int, int>, std::vector<const Entry*>> tiles;
  for (const Entry& entry : entries_) {
    const Box& box = entry.map_bounds;
    for (int row = tile_of((north - box.north) / grid.dy, grid.ny);
         row <= tile_of((north - box.south) / grid.dy, grid.ny); ++row) {
      for (int column = tile_of((box.west - grid.origin.x) / grid.dx, grid.nx);
           column <= tile_of((box.east - grid.origin.x) / grid.dx, grid.nx); ++column) {
        tiles[{row, column}].push_back(&entry);
      }
    }
  }

  double done = 0;
  for (const auto& [place, entries] : tiles) {
    monitor.report(done++ / static_cast<double>(tiles.size()));
    const auto [row, column] = place;
    const Grid tile{grid.node(column * kTile, grid.ny - (row + 1) * kTile), grid.dx, grid.dy, kTile,
                    kTile};
    std::vector<std::vector<float>> layers(
        files.size(), std::vector<float>(tile.size(), std::numeric_limits<float>::quiet_NaN()));
    for (const Entry* entry : entries) paint(*entry, tile, layers);
    for (size_t k = 0; k < files.size(); ++k)
      files[k].write_window(column * kTile, row * kTile, kTile, layers[k]);
  }
  for (size_t k = 0; k < files.size(); ++k) {
    files[k].close();
    folder_.write(labels[k].name + ".qml",
                  k < 2 ? ramp_style(files[k].lowest(), files[k].highest()) : safety_style());
  }
}

}  // namespace slipmap
