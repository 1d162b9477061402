#include "core/seismic/yield.h"

#include <fmt/format.h>

#include "core/base/root.h"
#include "core/columns/bishop.h"
#include "core/columns/methods.h"

namespace slipmap {

double yield_coefficient(const std::function<double(double kh)>& fs_at) {
  // 1/F is nearly straight in kh.
  const auto excess_at = [&](double kh) {
    try {
      return 1 / std::max(fs_at(kh), 1e-3) - 1;
    } catch (const Undriven&) {
      return -1.0;
    }
  };
  Point below{0, excess_at(0)};
  if (below.y >= 0) return 0;
  Point best = below;
  const auto tried = [&](double kh) {
    Point p{kh, 1};  // a method has no answer where F would be very low
    try {
      p.y = excess_at(kh);
    } catch (const NoResult&) {
      return p;
    }
    if (std::abs(p.y) < std::abs(best.y) || best.x == 0) best = p;
    return p;
  };
  Point above = tried(-0.5 * below.y);
  while (above.y < -1e-5) {
    if (above.x >= kHighestKy) return kInfinity;
    const double aim = above.x - 1.05 * above.y * (above.x - below.x) / (above.y - below.y);
    below = above;
    above = tried(std::min(kHighestKy, aim > above.x ? aim : 2 * above.x));
  }
  int rounds = 0;
  root_between([&](double kh) { return ++rounds > 25 ? kNaN : tried(kh).y; }, below, above, 1e-5);
  if (std::abs(best.y) > 1e-3 || best.x == 0) {
    throw NoResult("no-ky", "no kh gives F = 1: the nearest is {:.3f}, at kh = {:.3f}",
                   1 / (best.y + 1), best.x);
  }
  return best.x;
}

double yield_coefficient(Mass mass, const SlipSurface& surface, const std::string& method,
                         double azimuth_deg, const Monitor& monitor, bool azimuth_given) {
  const Method& row = method_named(method);
  MethodCall call{mass, surface, azimuth_deg, azimuth_given, monitor.silent()};
  if (row.has_axis) call.axis = rotation_axis(mass, surface, azimuth_deg);
  return yield_coefficient([&](double kh) {
    monitor.check();
    for (Column& column : mass.columns) column.profile.kh = kh;
    return row.solve(call).fs;
  });
}

}  // namespace slipmap
