#include "core/job/quake/slide_yield.h"

#include "core/columns/stability.h"
#include "core/job/assess.h"
#include "core/seismic/yield.h"

namespace slipmap {
namespace {

std::vector<Yielding> yieldings_of(const Slide& slide, const Job& job,
                                   const std::vector<std::string>& methods,
                                   const Monitor& monitor) {
  std::vector<Yielding> found;
  found.reserve(methods.size());
  for (const std::string& method : methods) {
    found.push_back(yielding_by(method, [&] {
      return yield_coefficient(method == "rbsm" ? rbsm_mass(slide, job) : slide.mass,
                               *slide.surface, method, slide.result.azimuth_deg, monitor);
    }));
  }
  return found;
}

}  // namespace

void shake_slide(Slide& slide, const Request& request, const Shaping& shaping,
                 const Monitor& monitor) {
  const Job& job = shaping.job;
  if (!wants_yield(job)) return;
  SlideResult& result = slide.result;
  std::vector<std::string> methods = job.methods;
  std::erase_if(methods, [&](const std::string& method) { return std::isnan(result.fs(method)); });
  result.yieldings = yieldings_of(slide, job, methods, monitor);
  if (result.depth_source == "search" || result.depth_source == "critical") {
    std::optional<Ellipsoid> last;
    const auto search_at = [&](double kh) {
      Slide shaken;
      shaken.kh = kh;
      shape_slide(shaken, request, shaping, monitor.silent());
      load(shaken.mass, shaken.site.ground);
      shaken.result.azimuth_deg = sliding_azimuth(shaken.mass, job.direction);
      last = shaken.result.ellipsoid;
      return yieldings_of(shaken, job, methods, monitor);
    };
    lower_by_searching(result.yieldings, search_at, [&] { result.yield_ellipsoid = last; });
  }
  add_movements(result.yieldings, shaping.inputs.shaking());
  slide.shaking_plots = shaking_plots(shaping.inputs.shaking(), result.yieldings.front().ky);
}

}  // namespace slipmap
