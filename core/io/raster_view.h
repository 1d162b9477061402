// A raster as a GIS shows it, where that differs from what its file says.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "core/base/plan.h"

namespace slipmap {

/// The metadata item of a view that has been shifted.
inline constexpr const char* kPlacedMark = "SLIPMAP_PLACED";

struct RasterView {
  std::string source;
  std::string crs{};                                ///< empty for the file's own
  std::vector<std::pair<double, double>> nodata{};  ///< ranges, with their ends
  bool own_nodata = true;
  Point shift{};  ///< in its coordinates
};

/// The text of a VRT file. Throws InputError.
std::string vrt_of(const RasterView& view);

}  // namespace slipmap
