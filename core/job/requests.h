#pragma once

#include "core/job/slide.h"
#include "core/monitor.h"
#include "core/surface/size_target.h"

namespace slipmap {

struct Requests {
  std::vector<Request> slides;
  std::vector<Borehole> boreholes;  ///< in map coordinates
  std::vector<std::string> files;
  std::vector<std::string> warnings;
};

/// One request per outline, or per part of an outline whose parts lie apart, each with an id of its
/// own. A job without outlines has a single request. Throws InputError.
Requests read_requests(const Job& job, const Dem& dem, const Monitor& monitor);

}  // namespace slipmap
