#pragma once

#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "core/base/note.h"
#include "core/ground/raster.h"
#include "core/io/crs.h"

class GDALDataset;

namespace slipmap {

inline constexpr double kMaxWindowCells = 8e6;

/// The first band of a georeferenced raster, read in windows from any thread. Scale and offset are
/// applied, and nodata of every kind comes back as NaN.
class RasterFile {
 public:
  /// `role` names the file in messages, as in "DEM". Throws InputError.
  RasterFile(const std::string& path, const std::string& role);

  [[nodiscard]] const Message& description() const { return description_; }
  [[nodiscard]] const Crs& crs() const { return crs_; }
  [[nodiscard]] const std::string& unit() const { return unit_; }
  [[nodiscard]] bool holds_bytes() const;
  [[nodiscard]] const Notes& warnings() const { return warnings_; }

  /// Whether its format has a field for the unit, which a tool cannot leave stale.
  [[nodiscard]] bool has_firm_unit() const;

  /// Whether it has been moved to where the user sees it, so that its datum is of no concern.
  [[nodiscard]] bool is_placed() const;

  /// From now on that value is nodata too. Call this before any other thread reads.
  void add_fill(double value) { fills_.push_back(value); }

  /// The name by which GDAL opened it.
  [[nodiscard]] std::string gdal_name() const;

  /// The files that make it up.
  [[nodiscard]] std::vector<std::string> files() const;

  /// From (column, row) to the coordinates of that cell's centre.
  [[nodiscard]] const Affine& to_map() const { return to_map_; }

  /// The range of (column, row).
  [[nodiscard]] const Box& cells() const { return cells_; }

  /// The cells in a range of (column, row), as a raster over those numbers. Beyond kMaxWindowCells,
  /// square blocks of cells become one: their mean, which any nodata spoils, or else their first.
  [[nodiscard]] Raster read(const Box& wanted, bool average = true) const;

  /// The cells around a box in metres, where `to_metres` takes (column, row) there without a turn.
  [[nodiscard]] Raster read_aligned(const Affine& to_metres, const Box& box,
                                    bool average = true) const;

  /// A thin sample of the values, spread over the whole raster, without the missing ones.
  [[nodiscard]] std::vector<double> sample() const;

  /// The whole of a small raster, or else patches spread over it. Those that are damaged are left
  /// out.
  [[nodiscard]] std::vector<Raster> patches() const;

 private:
  void read_cells(int column, int row, int width, int height, std::vector<double>& values) const;

  Message description_;
  std::shared_ptr<GDALDataset> dataset_;
  Crs crs_;
  std::string unit_;
  Notes warnings_;
  std::vector<std::string> files_;
  std::vector<double> fills_;
  Affine to_map_;
  Box cells_;
  mutable std::mutex mutex_;
};

}  // namespace slipmap
