#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "core/ground/raster.h"
#include "core/io/crs.h"

class GDALDataset;

namespace slipmap {

/// What a result raster says about itself.
struct RasterLabel {
  std::string name;  ///< the file's name without ".tif"
  std::string description;
  std::string unit;
  std::string method;
};

/// Writes a tiled, compressed Float32 GeoTIFF one tile at a time. Tiles that are never written are
/// nodata and take no room. Failures throw std::runtime_error.
class GeoTiffWriter {
 public:
  static constexpr int kTile = 256;

  /// The grid's nodes are the centres of the pixels, in the CRS's coordinates.
  GeoTiffWriter(const std::filesystem::path& path, const Grid& grid, const Crs& crs,
                const RasterLabel& label);

  /// The values are rows of `width` from the north, with NaN for nodata. `column` and `row` count
  /// from the north-west, and what lies beyond the raster is left out.
  void write_window(int column, int row, int width, const std::vector<float>& values);

  void close();

  /// The range of the values written so far.
  [[nodiscard]] double lowest() const { return lowest_; }
  [[nodiscard]] double highest() const { return highest_; }

 private:
  std::string path_;
  double lowest_ = kInfinity;
  double highest_ = -kInfinity;
  std::shared_ptr<GDALDataset> dataset_;
};

}  // namespace slipmap
