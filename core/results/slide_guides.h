#pragma once

#include "core/io/geopackage.h"
#include "core/results/outcome.h"
#include "core/results/results_folder.h"
#include "core/slide/slide.h"

namespace slipmap {

/// guides.gpkg: the outlines as they were mapped, the lines of the sections, and on request the
/// ground and the slip surface as facets with heights.
class SlideGuides {
 public:
  SlideGuides(const ResultsFolder& folder, const Dem& dem, bool in_3d);

  void add(const Slide& slide);
  void finish(std::vector<ResultLayer>& layers);

 private:
  const ResultsFolder& folder_;
  GeoPackageWriter package_;
  int outlines_;
  int sections_;
  int ground_ = -1;
  int surface_ = -1;
};

}  // namespace slipmap
