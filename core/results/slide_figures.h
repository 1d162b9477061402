// The plots of one analysed slide.
#pragma once

#include "core/figure/figure.h"
#include "core/slide/slide.h"

namespace slipmap {

/// A vertical section through the mass's centroid.
struct SlideSection {
  Segment line;  ///< in map coordinates; distances count from its first point
  double length_m = 0;
  Figure figure;

  struct Reading {
    double distance;
    double ground;
    double depth;  ///< NaN beside the mass, like the next
    double local_fs;
  };
  std::vector<Reading> readings;
};

/// The ends of that section in the site's metres.
Segment section_line(const Slide& slide, bool across);

/// Along the sliding direction, or across it as seen looking downhill. It shows the strata, the
/// water, the loads, and the local factor of the first method that has one.
SlideSection section_of(const Slide& slide, bool across);

/// F against the sliding direction, for those of the methods that have one.
Figure direction_figure(const Slide& slide, const std::vector<std::string>& methods);

/// These have no panels if the study was not made.
Figure strength_figure(const SlideResult& result);
Figure sensitivity_figure(const SlideResult& result);

}  // namespace slipmap
