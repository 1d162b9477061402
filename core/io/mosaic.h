#pragma once

#include <fstream>
#include <string>
#include <vector>

#include "core/base/monitor.h"
#include "core/columns/patch.h"
#include "core/io/crs.h"
#include "core/io/output_folder.h"

namespace slipmap {

/// Joins the slides' patches into fs_local_METHOD.tif, depth.tif and slip_surface.tif.
///
/// Patches wait in a scratch file and the rasters are made a tile at a time, so memory does not
/// grow with the number of slides. The grid is the DEM's, cropped to the slides and divided by a
/// whole number where they would be only a few cells wide. Where slides overlap, each local factor
/// is the lowest, and depth and slip surface are those of the slide with the lowest F.
class Mosaic {
 public:
  Mosaic(const OutputFolder& folder, std::vector<std::string> methods);

  void add(const Patch& patch, double fs);
  void write(const Grid& dem_grid, const Crs& crs, const Monitor& monitor);

 private:
  struct Entry {
    Frame frame;
    Grid grid;
    Box map_bounds;
    double fs;
    std::streamoff offset;
  };

  [[nodiscard]] Grid output_grid(const Grid& dem_grid) const;
  Patch reload(const Entry& entry, const Box& map_box);
  void paint(const Entry& entry, const Grid& tile, std::vector<std::vector<float>>& layers);

  const OutputFolder& folder_;
  std::vector<std::string> methods_;
  std::fstream spool_;
  std::vector<Entry> entries_;
};

}  // namespace slipmap
