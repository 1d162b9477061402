#include "core/io/geotiff.h"

#include <array>

#include "core/base/version.h"
#include "core/io/gdal_support.h"

namespace slipmap {
namespace {

constexpr float kNoData = -9999;

}  // namespace

GeoTiffWriter::GeoTiffWriter(const std::filesystem::path& path, const Grid& grid, const Crs& crs,
                             const RasterLabel& label)
    : path_(path.string()) {
  const GdalErrors errors;
  const std::array<const char*, 7> options{"TILED=YES",   "ZLEVEL=1",       "COMPRESS=DEFLATE",
                                           "PREDICTOR=3", "SPARSE_OK=TRUE", "BIGTIFF=IF_SAFER",
                                           nullptr};
  dataset_ = own_output(
      driver("GTiff").Create(path_.c_str(), grid.nx, grid.ny, 1, GDT_Float32, options.data()));
  errors.check_written(path_, dataset_ != nullptr);
  std::array<double, 6> transform{grid.bounds().west - grid.dx / 2,  grid.dx, 0,
                                  grid.bounds().north + grid.dy / 2, 0,       -grid.dy};
  dataset_->SetGeoTransform(transform.data());
  if (crs.known()) dataset_->SetSpatialRef(crs.gdal());
  dataset_->SetMetadataItem("TIFFTAG_SOFTWARE", (std::string("SlipMap ") + version()).c_str());
  dataset_->SetMetadataItem("SLIPMAP_VERSION", version());
  dataset_->SetMetadataItem("SLIPMAP_METHOD", label.method.c_str());
  GDALRasterBand& band = *dataset_->GetRasterBand(1);
  band.SetNoDataValue(kNoData);
  band.SetDescription(label.description.c_str());
  band.SetUnitType(label.unit.c_str());
  errors.check_written(path_);
}

void GeoTiffWriter::write_window(int column, int row, int width, const std::vector<float>& values) {
  const GdalErrors errors;
  std::vector<float> block = values;
  for (float& value : block) {
    lowest_ = std::min<double>(lowest_, value);  // a NaN in second place is passed over
    highest_ = std::max<double>(highest_, value);
    if (std::isnan(value)) value = kNoData;
  }
  GDALRasterBand& band = *dataset_->GetRasterBand(1);
  const int columns = std::min(width, band.GetXSize() - column);
  const int rows = std::min(static_cast<int>(values.size() / width), band.GetYSize() - row);
  bool written =
      band.RasterIO(GF_Write, column, row, columns, rows, block.data(), columns, rows, GDT_Float32,
                    0, static_cast<GSpacing>(width) * GSpacing{sizeof(float)}, nullptr) == CE_None;
  // Whole tiles leave the cache at once, so that memory does not grow with the raster.
  if (column % kTile == 0 && row % kTile == 0 && width % kTile == 0)
    written = written && band.FlushCache() == CE_None;
  errors.check_written(path_, written);
}

void GeoTiffWriter::close() {
  const GdalErrors errors;
  dataset_.reset();
  errors.check_written(path_);
}

}  // namespace slipmap
