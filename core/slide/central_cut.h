// A slide's central section, and the 3D effect F3/F2.
#pragma once

#include "core/base/monitor.h"
#include "core/section/slip.h"
#include "core/section/transect.h"
#include "core/slide/slide.h"

namespace slipmap {

/// Through the mass's centroid, the way that it moves, with some ground beyond both ends.
struct CentralCut {
  Transect transect;
  Section section;
  Slip slip;
  Stretch mass;
};

/// Of a shaped slide whose azimuth is known. Throws NoResult.
CentralCut central_cut(const Slide& slide);

/// The cut's slip line for use on the same ground at other stations: it runs on through the ground,
/// and through any floor that it lies on, so that these cut it off afresh.
Line portable_slip_line(const CentralCut& cut);

/// Fills in F2 for each of the slide's methods: the same method on one row of columns.
void add_section_factors(Slide& slide, const Monitor& monitor);

}  // namespace slipmap
