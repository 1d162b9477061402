#pragma once

#include "core/io/geopackage.h"
#include "core/io/mosaic.h"
#include "core/io/sheet_writer.h"
#include "core/job/analyze.h"
#include "core/job/slide_guides.h"

namespace slipmap {

/// The files of an analysis, written as its slides arrive.
class AnalysisFiles {
 public:
  AnalysisFiles(const Job& job, const Dem& dem, const std::vector<std::string>& input_files);

  void add(const Slide& slide);

  /// Publishes the files, and lists the layers in the analysis.
  void finish(Analysis& analysis, const Monitor& monitor);

 private:
  void write_plots(const Slide& slide);

  const Job& job_;
  size_t count_ = 0;
  const Dem& dem_;
  std::vector<std::string> reported_;
  ResultsFolder folder_;
  Mosaic mosaic_;
  GeoPackageWriter package_;
  int slides_layer_;
  int arrows_layer_;
  SlideGuides guides_;
  std::optional<SheetWriter> slides_sheet_;
  std::optional<SheetWriter> columns_sheet_;
};

}  // namespace slipmap
