#include "core/slide/assess.h"

#include <fmt/core.h>

#include "core/columns/cut.h"
#include "core/columns/methods.h"
#include "core/slide/arrows.h"
#include "core/slide/shape.h"
#include "core/slide/study.h"

namespace slipmap {
namespace {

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
    result.warnings.add(Note::caution(
        "no-bishop-check", "Bishop has no answer here with which to check the other methods"));
    return;
  }
  if (high > 1.15 * bishop) {
    result.warnings.add(
        Note::doubt("rbsm-upper-estimate",
                    "RBSM's {:.3f} is more than 15 % above Bishop's {:.3f}: its columns cannot "
                    "rotate, so take it "
                    "as an upper estimate",
                    high, bishop));
  }
  if (low < 0.85 * bishop) {
    result.warnings.add(
        Note::caution("hovland-low",
                      "Hovland's {:.3f} is more than 15 % below Bishop's {:.3f}: it reads low on "
                      "deep, narrow masses, "
                      "so search with Bishop too",
                      low, bishop));
  }
}

void run_on_slide(const Method& method, Slide& slide, const Job& job, const Monitor& monitor) {
  SlideResult& result = slide.result;
  std::optional<Mass> own;
  if (method.is_slow()) own = mass_for(method.name, slide, job);
  const Mass& mass = own ? *own : slide.mass;
  Stability found =
      method.solve({mass, *slide.surface, result.azimuth_deg, job.direction.has_value(), monitor});
  result.factors.push_back({method.name, found.fs});
  if (!method.companion.name.empty() && std::isnan(result.fs(method.companion.name)))
    result.factors.push_back({method.companion.name, found.companion_fs});
  result.warnings.add(found.warnings);
  if (method.ignores_direction && job.direction && job.kh.value_or(1) == 0) {
    result.warnings.add(Note::caution("direction-ignored",
                                      "{} finds its own sliding direction and ignores --direction",
                                      phrase(method.title)));
  }
  slide.patch.local.back() = spread(mass, found.local, slide.mass.cover.grid);
  if (method.has_arrows && slide.arrows.empty())
    slide.arrows = arrows_of(mass, found.movements, slide.site.terrain.frame);
  slide.forces.push_back({method.name, std::move(found.shares), std::move(own)});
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
    result.warnings.add(Note::doubt(
        "poor-overlap",
        "the slip surface fits the outline poorly (overlap {:.2f}), so F is that of another mass",
        result.outline_iou));
  }
  if (mass.has_wall()) {
    result.warnings.add(wall_note(result.ellipsoid.has_value(), mass.wall_height));
  }
  if (mass.plan_area() < 9 * square(terrain.cell_size())) {
    result.warnings.add(Note::doubt(
        "few-dem-cells", "the mass covers only {:.2g} cells of the DEM, too few to show its ground",
        mass.plan_area() / square(terrain.cell_size())));
  }
  if (mass.columns.size() < 200) {
    result.warnings.add(Note::doubt(
        "few-columns", "the mass has only {} columns, so F may be off by several per cent",
        mass.columns.size()));
  }
}

}  // namespace

Mass mass_for(const std::string& method, const Slide& slide, const Job& job) {
  const double columns = method_named(method).own_columns;
  if (columns == 0 || !cutting_of(job).is_default()) return slide.mass;
  Mass mass = coarsened(slide.site.terrain, *slide.surface, slide.mass, columns);
  load(mass, slide.site.ground, slide.site.terrain.frame);
  return mass;
}

void assess_slide(Slide& slide, const Job& job, const Monitor& monitor,
                  const std::function<void(const Slide&)>& before_slow) {
  SlideResult& result = slide.result;
  const Notes doubts = load(slide.mass, slide.site.ground, slide.site.terrain.frame);
  result.warnings.add(doubts);
  result.azimuth_deg = sliding_azimuth(slide.mass, job.direction);
  back_analyse_slide(slide, job, monitor);
  if (lacks_sought_strength(job)) load(slide.mass, slide.site.ground);
  describe(slide);
  slide.patch = make_patch(slide.site.terrain, *slide.surface, slide.mass);

  Message first_reason;
  for (const std::string& method : job.methods) {
    monitor.check();
    slide.patch.local.emplace_back();
    try {
      const Method& row = method_named(method);
      if (row.is_slow() && before_slow && !result.factors.empty()) before_slow(slide);
      run_on_slide(row, slide, job, monitor.part(0, 0.6));
    } catch (const OverLimit&) {
      throw;
    } catch (const NoResult& reason) {
      if (first_reason.empty()) first_reason = reason.message();
      result.warnings.add(without_result(method, reason));
    }
  }
  if (result.factors.empty()) throw NoResult(first_reason);
  compare_with_bishop(slide);
  study_slide(slide, job, monitor.part(0.6, 1));
}

}  // namespace slipmap
