#pragma once

#include <string>
#include <vector>

#include <cstdint>
#include "core/base/monitor.h"

namespace slipmap {

struct Checksum {
  std::string file;  ///< its name, without the folder
  uint64_t bytes = 0;
  std::string sha256;
};

/// Of each file once, in order. Files in which GDAL or QGIS cache statistics and overviews are left
/// out, since merely looking at a raster changes them.
std::vector<Checksum> checksums_of(const std::vector<std::string>& paths,
                                   const Monitor& monitor = {});

std::string sha256_of(const std::string& text);

}  // namespace slipmap
