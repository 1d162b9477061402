// What a results folder keeps so that its report needs neither the inputs nor a solver.
#pragma once

#include <map>

#include "core/io/output_folder.h"
#include "core/results/slide_tables.h"

namespace slipmap {

inline constexpr const char* kReportFile = "report.cbor";

/// The ground under the whole map, and where that is too coarse, under each slide's.
inline constexpr const char* kGroundFile = "report_ground.tif";
inline constexpr const char* kNearGroundFile = "report_ground_near.tif";

struct ReportData {
  SoilTable soils{};
  double dem_cell_m = 0;
  std::map<size_t, std::string> pages{};  ///< packed SlidePages, by the slide's number
  std::map<size_t, std::vector<ColumnRows>> columns{};  ///< only of an analysis of a few slides

  void write(const OutputFolder& folder) const;

  /// Throws InputError.
  static ReportData read(const std::filesystem::path& folder);
};

/// Copies the ground for a map of `whole`, and for maps of each of the `pages`.
void write_report_ground(const OutputFolder& folder, const Dem& dem, const Box& whole,
                         const std::vector<Box>& pages, const Monitor& monitor,
                         double most_pixels = 2000);

}  // namespace slipmap
