// A slip surface under a mapped outline.
#include <fmt/core.h>

#include "core/columns/settle.h"
#include "core/job/shape.h"
#include "core/surface/outline_fit.h"
#include "core/text.h"

namespace slipmap {
namespace {

Polygon valid_outline(const Polygon& drawn, SlideResult& result) {
  if (is_valid(drawn)) return drawn;
  Polygon mended = repaired(drawn);
  if (mended.empty()) throw NoResult("the outline cannot be used: it encloses no area");
  result.warnings.emplace_back("the outline crosses itself, and was repaired");
  return mended;
}

/// Says how much of the outline lacks ground, and why.
void require_ground(const Terrain& terrain, const Polygon& outline) {
  const Box box = bounds(outline);
  const Grid grid = Grid::covering(box, box.centre(), box.width() / 128, box.height() / 128);
  const Raster share = coverage(outline, grid, 1);
  double all = 0;
  double beyond = 0;
  double nodata = 0;
  Point example;
  for (size_t k = 0; k < grid.size(); ++k) {
    const Point p = grid.node(k);
    all += share.values[k];
    if (share.values[k] < 0.5 || !std::isnan(terrain.at(p))) continue;
    (terrain.extent.contains(p) ? nodata : beyond) += share.values[k];
    example = p;
  }
  const Frame& frame = terrain.frame;
  if (box.clipped(terrain.extent).empty()) {
    throw NoResult(fmt::format(
        "the outline, at {}, lies outside the DEM, which spans {} to {}; check the CRS of both",
        frame.place(box.centre()), frame.place({terrain.extent.west, terrain.extent.south}),
        frame.place({terrain.extent.east, terrain.extent.north})));
  }
  std::vector<std::string> faults;
  if (beyond > 0) {
    faults.push_back(fmt::format("{:.3g} % lies outside the edge of the DEM", 100 * beyond / all));
  }
  if (nodata > 0) faults.push_back(fmt::format("{:.3g} % lies over nodata", 100 * nodata / all));
  if (faults.empty()) return;
  throw NoResult(fmt::format("the outline lacks ground: {}, as at {}; use a DEM that covers it",
                             join(faults, " and "), frame.place(example)));
}

SizeTarget target_of(const Request& request, const Job& job, double area, SlideResult& result) {
  if (!request.depth.empty()) {
    const std::optional<double> depth = parse_number(request.depth);
    if (!depth || *depth <= 0 || *depth > 10'000) {
      throw NoResult(fmt::format(
          "the field '{}' holds '{}', but a depth must be a number in m, more than 0 and at most "
          "10000",
          job.depth_field, request.depth));
    }
    result.depth_source = "field";
    return {SizeTarget::Kind::depth, *depth};
  }
  if (!job.depth_field.empty()) {
    result.warnings.push_back(fmt::format("the field '{}' is empty here{}", job.depth_field,
                                          job.depth.empty() ? "" : ", so --depth is used"));
  }
  if (const std::optional<double> depth = parse_number(job.depth)) {
    result.depth_source = "given";
    return {SizeTarget::Kind::depth, *depth};
  }
  result.depth_source = "volume-law";
  result.warnings.emplace_back(
      "no depth was given: the volume is estimated from the outline's area (Guzzetti et al. 2009) "
      "and can be wrong threefold");
  return volume_law(area);
}

void fit_surface(Slide& slide, const Polygon& outline, const SizeTarget& target, const Job& job,
                 const Monitor& monitor) {
  const Terrain& terrain = slide.site.terrain;
  const Pick pick{&outline, {}};
  const Ellipsoid fitted = fit_ellipsoid(terrain, outline, target, monitor);
  const auto lowered = [&](double by) {
    Ellipsoid moved = fitted;
    moved.z -= by;
    return moved;
  };
  const double deeper = settle(
      [&](double by) {
        monitor.check();
        return cut_mass(terrain, EllipsoidSurface(lowered(by)), {}, pick);
      },
      target);
  adopt(slide, lowered(deeper), job, pick);
}

}  // namespace

void shape_from_outline(Slide& slide, const Request& request, const Job& job, const Inputs& inputs,
                        const Monitor& monitor) {
  SlideResult& result = slide.result;
  slide.outline = valid_outline(request.outline, result);
  const Frame frame = inputs.dem().frame_at(bounds(slide.outline).centre());
  const Polygon outline = transformed(slide.outline, frame.to_metres);
  const double area = moments(outline).area;
  if (!(area > 1e-6)) throw NoResult("the outline cannot be used: it encloses no area");
  const SizeTarget target = target_of(request, job, area, result);

  const Box box = bounds(outline);
  with_site(slide, inputs, frame, box.grown(0.6 * box.span()), [&] {
    require_ground(slide.site.terrain, outline);
    fit_surface(slide, outline, target, job, monitor);
  });
  const double reached = measured(slide.mass, target);
  if (std::abs(reached / target.value - 1) > 0.02 && job.edge != "drop") {
    result.warnings.push_back(
        fmt::format("the fitted surface has a {} of {:.4g}, not the {:.4g} that was sought",
                    target.kind == SizeTarget::Kind::depth ? "depth in m" : "volume in m³", reached,
                    target.value));
  }
}

}  // namespace slipmap
