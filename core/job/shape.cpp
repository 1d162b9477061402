#include "core/job/shape.h"

namespace slipmap {
namespace {

void shape_from_ellipsoid(Slide& slide, const Job& job, const Inputs& inputs) {
  const std::vector<double>& v = job.ellipsoid;
  const Frame frame = inputs.dem().frame_at({v[0], v[1]});
  const Point centre = frame.to_metres(Point{v[0], v[1]});
  const Ellipsoid ellipsoid{centre.x, centre.y, v[2], v[3], v[4], v[5], v[6], v[7]};
  const Box reach = EllipsoidSurface(ellipsoid).bounds();
  with_site(slide, inputs, frame, reach.grown(0.05 * reach.span()),
            [&] { adopt(slide, ellipsoid, job, {}); });

  // A huge ellipsoid with a small mass: its window was averaged down, which the mass's need not be.
  const Box box = slide.mass.bounds();
  if (inputs.dem().is_averaged(slide.site.terrain) && box.span() < reach.span() / 2) {
    const Pick pick{nullptr, slide.mass.deepest};
    with_site(slide, inputs, frame, box.grown(box.span() / 4),
              [&] { adopt(slide, ellipsoid, job, pick); });
  }
  slide.result.ellipsoid = Ellipsoid{v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]};
  slide.result.depth_source = "ellipsoid";
}

}  // namespace

Cutting cutting_of(const Job& job) {
  Cutting cutting{job.edge == "drop" ? Edge::drop : Edge::clip, job.cell_size, {}};
  if (job.divisions) cutting.divisions = static_cast<int>(*job.divisions);
  return cutting;
}

void with_site(Slide& slide, const Inputs& inputs, const Frame& frame, Box box,
               const std::function<void()>& work) {
  for (int round = 0;; ++round, box = box.grown(box.span() / 2)) {
    slide.site = inputs.site(frame, box);
    try {
      work();
      return;
    } catch (const WindowTooSmall&) {
      if (round == 4) throw;
    }
  }
}

void adopt(Slide& slide, const Ellipsoid& ellipsoid, const Job& job, const Pick& pick) {
  slide.surface = std::make_shared<EllipsoidSurface>(ellipsoid);
  slide.mass = cut_mass(slide.site.terrain, *slide.surface, cutting_of(job), pick);
  const Point centre = slide.site.terrain.frame.to_map(ellipsoid.centre());
  Ellipsoid& shown = slide.result.ellipsoid.emplace(ellipsoid);
  shown.x = centre.x;
  shown.y = centre.y;
}

void shape_slide(Slide& slide, const Request& request, const Job& job, const Inputs& inputs,
                 const Monitor& monitor) {
  if (!request.problem.empty()) throw NoResult("the outline cannot be used: " + request.problem);
  if (job.outlines.empty()) {
    shape_from_ellipsoid(slide, job, inputs);
  } else {
    shape_from_outline(slide, request, job, inputs, monitor);
  }
}

}  // namespace slipmap
