#include "ui/answer.h"

#include <QColor>

#include "core/io/styles.h"
#include "core/slide/central_cut.h"

namespace slipmap {
namespace {

void paintLocalFactors(Answer& answer, const Patch& patch) {
  constexpr int kPixels = 360;
  const Raster* local = patch.first_local();
  if (local == nullptr) return;
  std::array<QRgb, kSafetyClasses.size()> colours{};
  for (size_t k = 0; k < colours.size(); ++k) colours[k] = QColor(kSafetyClasses[k].colour).rgb();
  const Box box = patch.cover.grid.bounds();
  const Affine to_metres{
      {box.west, box.north}, {box.width() / kPixels, 0}, {0, -box.height() / kPixels}};
  answer.image_to_map = patch.frame.to_map.after(to_metres);
  answer.local_factors = QImage(kPixels, kPixels, QImage::Format_ARGB32);
  answer.local_factors.fill(Qt::transparent);
  for (int j = 0; j < kPixels; ++j) {
    for (int i = 0; i < kPixels; ++i) {
      const Point p = to_metres(Point{i + 0.5, j + 0.5});
      const double fs = patch.covers(p) ? local->near(p) : kNaN;
      if (!std::isnan(fs))
        answer.local_factors.setPixel(i, j, colours[&safety_class(fs) - kSafetyClasses.data()]);
    }
  }
}

}  // namespace

Answer::Answer(const Slide& slide, Job asked, Stage reached)
    : job(std::move(asked)), stage(reached), result(slide.result), outline(slide.outline) {
  if (!result.ok()) return;
  footprint = slide.footprint;
  arrows = slide.arrows;
  worse_footprint = slide.worse_footprint;
  frame = slide.site.terrain.frame;
  paintLocalFactors(*this, slide.patch);
  sections = {section_of(slide, false), section_of(slide, true)};
  directions = direction_figure(slide, job.methods);
  deepest = frame.to_map(slide.mass.deepest);
  shaking_plots = slide.shaking_plots;
  if (!result.section_factors.empty()) {
    const CentralCut cut = central_cut(slide);
    central_line = {frame.to_map(cut.transect.at(0)),
                    frame.to_map(cut.transect.at(cut.transect.length()))};
    central_slip = portable_slip_line(cut).points;
  }
  if (!result.ellipsoid) return;
  const Moments shape = moments(transformed(footprint, frame.to_metres));
  const Point along = heading(result.ellipsoid->azimuth_deg);
  handles = {frame.to_map(shape.centroid),
             frame.to_map(shape.centroid + shape.reach(along) * along),
             frame.to_map(shape.centroid + shape.reach(right_of(along)) * right_of(along))};
}

}  // namespace slipmap
