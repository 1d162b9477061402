// A raster as GDAL reads it, be it one file or many. Only core/io includes this.
#pragma once

#include <vector>

#include <array>
#include "core/base/note.h"
#include "core/io/gdal_support.h"

namespace slipmap {

struct RasterSource {
  std::shared_ptr<GDALDataset> dataset;
  std::vector<std::string> files{};  ///< empty if the dataset knows them itself
  Notes warnings{};
};

/// One file, or the tiles in a folder or a ZIP as one. Throws InputError.
RasterSource open_raster(const std::string& path, const std::string& role);

/// The elements of a VRT that say where it lies.
std::string vrt_head(int width, int height, const std::array<double, 6>& transform,
                     const std::string& wkt);

/// What a VRT's ComplexSource holds to take the dataset's first band, with its scale applied.
std::string vrt_source(GDALDataset& dataset, bool with_nodata = true);

/// Adds a doubt if it has more bands of values than the one that is read.
void note_other_bands(GDALDataset& dataset, const Message& description, Notes& warnings);

std::string vrt_escaped(const std::string& text);

}  // namespace slipmap
