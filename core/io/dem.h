#pragma once

#include <mutex>
#include <string>
#include <vector>

#include <optional>
#include "core/base/note.h"
#include "core/ground/terrain.h"
#include "core/io/height_survey.h"
#include "core/io/raster_file.h"

namespace slipmap {

/// A DEM on disk, which hands out windows of itself in ground metres to any thread.
class Dem {
 public:
  /// `crs` and `z_unit` ("m", "ft" or "us-ft") override the file's own when they are not empty.
  /// Throws InputError.
  explicit Dem(const std::string& path, const std::string& crs = {}, const std::string& z_unit = {},
               std::optional<double> nodata = {});

  [[nodiscard]] const RasterFile& file() const { return file_; }
  [[nodiscard]] const Crs& crs() const { return crs_; }
  [[nodiscard]] double metres_per_height_unit() const { return z_scale_; }

  [[nodiscard]] const HeightSurvey& survey() const { return survey_; }

  /// What was assumed about the file.
  [[nodiscard]] const Notes& warnings() const { return warnings_; }

  /// The bounds of the cell centres, in map coordinates.
  [[nodiscard]] Box extent() const { return file_.to_map()(file_.cells()); }

  /// The cell centres in map coordinates; for a rotated DEM, a north-up grid of the same fineness.
  [[nodiscard]] Grid map_grid() const;

  [[nodiscard]] Frame frame_at(Point map) const;

  /// In metres, at the DEM's centre.
  [[nodiscard]] double cell_size() const;

  /// A point in map coordinates, as a message names it.
  [[nodiscard]] std::string place(Point map) const;

  /// The ground in a box given in the frame's metres. A window of more than 8 million cells is
  /// averaged down to that many.
  [[nodiscard]] Terrain read(const Frame& frame, const Box& box) const;

  /// Whether read() had to average the terrain down.
  [[nodiscard]] bool is_averaged(const Terrain& terrain) const;

 private:
  void check_crs();
  void choose_height_unit(const std::string& z_unit);
  void doubt_heights(const std::string& z_unit);

  RasterFile file_;
  Crs crs_;
  double z_scale_ = 1;
  HeightSurvey survey_;
  Notes warnings_;
  mutable std::mutex crs_mutex_;
};

/// Metres per unit for the usual spellings of metres and feet, or 0.
double unit_in_metres(const std::string& name);
Message unit_name(double metres);

}  // namespace slipmap
