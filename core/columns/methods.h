// The 3D methods by name.
#pragma once

#include <string>
#include <vector>

#include "core/columns/stability.h"
#include "core/monitor.h"
#include "core/surface/slip_surface.h"

namespace slipmap {

std::vector<std::string> method_names();

/// Such as "Hovland classic", also for the 2D methods. Any other word is returned as it is.
std::string method_title(const std::string& name);

/// Runs a method on a loaded mass. For "rbsm" the factor is the limit stage's.
Stability run_method(const std::string& name, const Mass& mass, const SlipSurface& surface,
                     double azimuth_deg, const Monitor& monitor = {});

}  // namespace slipmap
