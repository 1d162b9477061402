// The files of a folder or a ZIP, sorted into the tiles of one raster and the rest. Only core/io
// includes this.
#pragma once

#include "core/io/crs.h"
#include "core/io/raster_source.h"

namespace slipmap {

struct RasterTile {
  std::string file;
  std::string readable;  ///< the same, or a north-up copy in memory
  std::shared_ptr<void> copy;
  Box edges;
  Point cell;
  Crs crs;
  std::string wkt;
  std::string unit;
  std::string source;  ///< see vrt_source()
  bool from_gsi = false;
};

/// From the coarsest to the finest, which is the order in which to paint them. Throws InputError.
std::vector<RasterTile> find_tiles(const std::vector<std::string>& files, const std::string& whole,
                                   Notes& warnings);

}  // namespace slipmap
