// The DEM XML of the Geospatial Information Authority of Japan (JPGIS GML).
#pragma once

#include <string_view>
#include <vector>

#include "core/base/message.h"
#include "core/base/plan.h"

namespace slipmap {

struct GsiDem {
  Box degrees;  ///< the outer edges of its cells
  int epsg = 0;
  int width = 0;
  int height = 0;
  std::vector<float> heights;  ///< in rows from the north; NaN where there is none
};

/// From the start of a file.
bool is_gsi_xml(std::string_view head);

/// Only its ASCII is looked at, so it may be UTF-8 or Shift-JIS. Throws InputError.
GsiDem parse_gsi_dem(std::string_view xml, const Message& description);

}  // namespace slipmap
