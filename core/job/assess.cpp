#include "core/job/assess.h"

#include <fmt/core.h>

#include "core/columns/cut.h"
#include "core/columns/methods.h"
#include "core/columns/rbsm.h"
#include "core/job/shape.h"
#include "core/job/study.h"

namespace slipmap {
namespace {

/// About 60 arrows on a square grid, the longest nearly as long as the spacing.
std::vector<Arrow> arrows_of(const Mass& mass, const RbsmStage& stage, const Frame& frame) {
  std::array<Raster, 3> field;
  for (size_t axis = 0; axis < 3; ++axis) {
    std::vector<double> values;
    values.reserve(stage.displacements.size());
    for (const Vector3& move : stage.displacements) values.push_back(move[axis]);
    field[axis] = spread(mass, values, mass.cover.grid);
  }
  const double spacing = std::sqrt(mass.plan_area() / 60);
  const Grid grid = Grid::covering(mass.bounds(), mass.centroid(), spacing, spacing);
  std::vector<Arrow> arrows;
  double largest = 0;
  for (size_t k = 0; k < grid.size(); ++k) {
    const Point p = grid.node(k);
    const Point move{field[0].near(p), field[1].near(p)};
    const double down = -field[2].near(p);
    if (!mass.covers(p) || !(length(move) > 0)) continue;
    arrows.push_back({{p, move},
                      azimuth_of(move),
                      degrees(std::atan2(down, length(move))),
                      0,
                      std::hypot(length(move), down)});
    largest = std::max(largest, arrows.back().relative_size);
  }
  for (Arrow& arrow : arrows) {
    const Point half = 0.45 * spacing / largest * arrow.line[1];
    arrow.line = {frame.to_map(arrow.line[0] - half), frame.to_map(arrow.line[0] + half)};
    arrow.length_m = 2 * length(half);
    arrow.relative_size /= largest;
  }
  return arrows;
}

/// RBSM reads high, and a search by Hovland's method seeks out the masses on which it reads low.
void compare_with_bishop(Slide& slide) {
  SlideResult& result = slide.result;
  const double high = result.fs("rbsm");
  const double low = result.depth_source == "search"
                         ? std::fmin(result.fs("hovland"), result.fs("hovland-classic"))
                         : kNaN;
  if (std::isnan(high) && std::isnan(low)) return;
  double bishop = 0;
  try {
    bishop = run_method("bishop", slide.mass, *slide.surface, result.azimuth_deg).fs;
  } catch (const NoResult&) {
    result.warnings.emplace_back("Bishop has no answer here with which to check the other methods");
    return;
  }
  if (high > 1.15 * bishop) {
    result.warnings.push_back(
        fmt::format("RBSM's {:.3f} is more than 15 % above Bishop's {:.3f}: its columns cannot "
                    "rotate, so take it "
                    "as an upper estimate",
                    high, bishop));
  }
  if (low < 0.85 * bishop) {
    result.warnings.push_back(
        fmt::format("Hovland's {:.3f} is more than 15 % below Bishop's {:.3f}: it reads low on "
                    "deep, narrow masses, "
                    "so search with Bishop too",
                    low, bishop));
  }
}

void record(Slide& slide, const std::string& method, const Mass& mass, const Stability& stability) {
  SlideResult& result = slide.result;
  result.factors.push_back({method, stability.fs});
  result.warnings.insert(result.warnings.end(), stability.warnings.begin(),
                         stability.warnings.end());
  slide.forces.push_back(
      {method, stability.shares, &mass == &slide.mass ? std::nullopt : std::optional(mass)});
  slide.patch.local.back() = spread(mass, stability.local, slide.mass.cover.grid);
}

void run_rbsm(Slide& slide, const Job& job, const Monitor& monitor) {
  const Mass mass = rbsm_mass(slide, job);
  const Rbsm found = rbsm(mass, slide.result.azimuth_deg, monitor);
  record(slide, "rbsm", mass, stability_of(found));
  slide.result.factors.push_back({"rbsm-elastic", found.elastic.fs});
  slide.arrows = arrows_of(mass, found.elastic, slide.site.terrain.frame);
  if (job.direction && job.kh.value_or(1) == 0) {
    slide.result.warnings.emplace_back(
        "RBSM finds its own sliding direction and ignores --direction");
  }
}

void describe(Slide& slide) {
  SlideResult& result = slide.result;
  const Mass& mass = slide.mass;
  const Terrain& terrain = slide.site.terrain;
  result.volume_m3 = mass.volume();
  result.slip_area_m2 = mass.slip_area();
  result.max_depth_m = mass.max_depth;
  result.cell_size_m = mass.cell_size();
  result.columns = mass.columns.size();
  slide.footprint = transformed(enclosed_by(mass.rim), terrain.frame.to_map);
  if (!slide.outline.empty()) result.outline_iou = overlap(slide.footprint, slide.outline);

  if (result.outline_iou < 0.7) {
    result.warnings.push_back(fmt::format(
        "the slip surface fits the outline poorly (overlap {:.2f}), so F is that of another mass",
        result.outline_iou));
  }
  if (mass.has_wall()) {
    result.warnings.push_back(fmt::format(
        "the slip surface {}: the mass ends in a vertical wall up to {:.3g} m high, which has no "
        "strength",
        result.ellipsoid ? "would overhang" : "does not come up to the ground all round",
        mass.wall_height));
  }
  if (mass.plan_area() < 9 * square(terrain.cell_size())) {
    result.warnings.push_back(
        fmt::format("the mass covers only {:.2g} cells of the DEM, too few to show its ground",
                    mass.plan_area() / square(terrain.cell_size())));
  }
  if (mass.columns.size() < 200) {
    result.warnings.push_back(fmt::format(
        "the mass has only {} columns, so F may be off by several per cent", mass.columns.size()));
  }
}

}  // namespace

Mass rbsm_mass(const Slide& slide, const Job& job) {
  if (!cutting_of(job).is_default()) return slide.mass;
  Mass mass = coarsened(slide.site.terrain, *slide.surface, slide.mass, kRbsmColumns);
  load(mass, slide.site.ground, slide.site.terrain.frame);
  return mass;
}

void assess_slide(Slide& slide, const Job& job, const Monitor& monitor,
                  const std::function<void(const Slide&)>& before_rbsm) {
  SlideResult& result = slide.result;
  const std::vector<std::string> doubts =
      load(slide.mass, slide.site.ground, slide.site.terrain.frame);
  result.warnings.insert(result.warnings.end(), doubts.begin(), doubts.end());
  result.azimuth_deg = sliding_azimuth(slide.mass, job.direction);
  back_analyse_slide(slide, job, monitor);
  if (lacks_sought_strength(job)) load(slide.mass, slide.site.ground);
  describe(slide);
  slide.patch = make_patch(slide.site.terrain, *slide.surface, slide.mass);

  std::string first_reason;
  for (const std::string& method : job.methods) {
    monitor.check();
    slide.patch.local.emplace_back();
    try {
      if (method == "rbsm") {
        if (before_rbsm && !result.factors.empty()) before_rbsm(slide);
        run_rbsm(slide, job, monitor.part(0, 0.6));
      } else {
        record(slide, method, slide.mass,
               run_method(method, slide.mass, *slide.surface, result.azimuth_deg));
      }
    } catch (const OverLimit&) {
      throw;
    } catch (const NoResult& reason) {
      if (first_reason.empty()) first_reason = reason.what();
      result.warnings.push_back(fmt::format("{} has no result: {}", method, reason.what()));
    }
  }
  if (result.factors.empty()) throw NoResult(first_reason);
  compare_with_bishop(slide);
  study_slide(slide, job, monitor.part(0.6, 1));
}

}  // namespace slipmap
