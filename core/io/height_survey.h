// A first look at a raster of heights, for values that cannot be heights.
#pragma once

#include "core/io/raster_file.h"

namespace slipmap {

struct HeightSurvey {
  double low = kInfinity;  ///< in metres, of the cells that were looked at
  double high = -kInfinity;
  double steep_share = 0;  ///< of the sloping cells, those over 52°
  bool has_gaps = false;
};

/// Makes nodata of the values that are plainly fills, and doubts those that may be. `cell` and
/// `unit` are in metres. A raster of depths may well hold 0 beside any other value.
HeightSurvey survey_heights(RasterFile& file, Point cell, double unit, bool of_depths,
                            Notes& warnings);

}  // namespace slipmap
