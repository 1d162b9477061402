#include "core/io/dem_copy.h"

#include "core/io/geotiff.h"

namespace slipmap {

void write_dem_copy(const std::filesystem::path& path, const Dem& dem,
                    const std::vector<Box>& boxes, int step, const Monitor& monitor) {
  constexpr int kTile = GeoTiffWriter::kTile;
  const Grid cells = dem.map_grid();
  Box all;
  for (const Box& box : boxes) all.include(box);
  all = all.grown(2 * step * std::max(cells.dx, cells.dy)).clipped(dem.extent());
  const Grid grid = Grid::covering(all, cells.origin, step * cells.dx, step * cells.dy);
  GeoTiffWriter writer(path, grid, dem.crs(), {path.stem().string(), "Ground", "m", ""});
  for (int row = 0; row < grid.ny; row += kTile) {
    for (int column = 0; column < grid.nx; column += kTile) {
      monitor.check();
      const int top = grid.ny - 1 - row;
      Box tile = Box::around(grid.node(column, top), 0);
      tile.include(grid.node(std::min(column + kTile, grid.nx) - 1, std::max(0, top - kTile + 1)));
      const auto touches = [&](const Box& box) { return !box.clipped(tile).empty(); };
      if (std::none_of(boxes.begin(), boxes.end(), touches)) continue;
      const Frame frame = dem.frame_at(tile.centre());
      const Terrain terrain = dem.read(frame, frame.to_metres(tile.grown(grid.dx)));
      std::vector<float> heights;
      for (int k = 0; k < kTile * kTile; ++k) {
        const Point p = frame.to_metres(grid.node(column + k % kTile, top - k / kTile));
        heights.push_back(static_cast<float>(terrain.at(p)));
      }
      writer.write_window(column, row, kTile, heights);
    }
  }
  writer.close();
}

}  // namespace slipmap
