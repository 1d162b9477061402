#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/ground/ground.h"
#include "core/io/dem.h"
#include "core/job/settings.h"

namespace slipmap {

/// The terrain and what lies under it, in one window and one frame.
struct Site {
  Terrain terrain;
  Ground ground;
};

/// A job's DEM and ground model, open and checked. Any thread may ask for sites.
class Inputs {
 public:
  /// The job must be completed(). Throws InputError.
  Inputs(const Job& job, const Settings& settings);

  [[nodiscard]] const Dem& dem() const { return dem_; }
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }
  [[nodiscard]] std::vector<std::string> files() const;

  /// The box is in the frame's metres.
  [[nodiscard]] Site site(const Frame& frame, const Box& box) const;

 private:
  std::vector<std::string> warnings_;
  Ground ground_;
  Dem dem_;
};

}  // namespace slipmap
