#include "core/io/overlay.h"

#include <fmt/core.h>

namespace slipmap {

Overlay::Overlay(const std::string& path, const std::string& role, Holds holds, const Dem& dem,
                 NoteSink warnings)
    : file_(path, role), holds_(holds), dem_(dem) {
  // A raster that shares the DEM's wrong CRS shares the correction too.
  if (!Reprojection(file_.crs(), dem.file().crs()).is_identity() || !dem.file().crs().known()) {
    from_dem_ = Reprojection(dem.crs(), file_.crs());
    to_dem_ = Reprojection(file_.crs(), dem.crs());
  }
  if (dem.crs().known() && !file_.crs().known() && dem.file().crs().known()) {
    warnings.add(Note::caution("crs-assumed", "{} has no CRS: it is taken to be in the DEM's",
                               file_.description()));
  }
  if (holds != Holds::lengths) return;
  scale_ = unit_in_metres(file_.unit());
  if (scale_ == 0) scale_ = file_.crs().height_unit_m();
  if (scale_ == 0)
    scale_ = from_dem_.is_identity() ? dem.metres_per_height_unit() : file_.crs().unit_m();
  if (scale_ != 1 || dem.metres_per_height_unit() != 1) {
    warnings.add(
        Note::info("raster-unit", "{} is read as {}", file_.description(), unit_name(scale_)));
  }
}

Box Overlay::extent() const {
  const std::lock_guard lock(mutex_);
  const Box cells = file_.cells().grown(0.5);
  const Grid samples{{cells.west, cells.south}, cells.width() / 8, cells.height() / 8, 9, 9};
  Box box;
  for (size_t k = 0; k < samples.size(); ++k) box.include(to_dem_(file_.to_map()(samples.node(k))));
  return box;
}

Raster Overlay::read(const Frame& frame, const Box& box) const {
  const Affine to_metres = frame.to_metres.after(file_.to_map());
  Raster raster = from_dem_.is_identity() && to_metres.is_axis_aligned()
                      ? file_.read_aligned(to_metres, box, holds_ != Holds::classes)
                      : resample(frame, box);
  for (double& value : raster.values) value *= scale_;
  return raster;
}

Raster Overlay::resample(const Frame& frame, const Box& box) const {
  // The reprojection is exact at every 16th node and bilinear between.
  const Grid dem = dem_.map_grid();
  const Point anchor = frame.to_metres(dem.origin);
  Point cell{length(frame.to_metres.vector({dem.dx, 0})),
             length(frame.to_metres.vector({0, dem.dy}))};
  cell =
      std::ceil(std::sqrt(box.width() * box.height() / (cell.x * cell.y) / kMaxWindowCells)) * cell;
  const Grid grid = Grid::window(box, anchor, cell.x, cell.y);
  const Grid knots = Grid::window(grid.bounds(), anchor, 16 * cell.x, 16 * cell.y);
  std::vector<Point> points(knots.size());
  for (size_t k = 0; k < points.size(); ++k) points[k] = frame.to_map(knots.node(k));
  {
    const std::lock_guard lock(mutex_);
    from_dem_.apply(points);
  }
  const Affine to_cells = file_.to_map().inverse();
  Raster columns(knots, kNaN);
  Raster rows(knots, kNaN);
  Box wanted;
  for (size_t k = 0; k < points.size(); ++k) {
    const Point place = to_cells(points[k]);
    columns.values[k] = place.x;
    rows.values[k] = place.y;
    wanted.include(place);
  }
  const Raster cells = file_.read(wanted.grown(1), holds_ != Holds::classes);
  return {grid, [&](Point p) {
            const Point place{columns.at(p), rows.at(p)};
            return holds_ == Holds::classes ? cells.nearest(place) : cells.at(place);
          }};
}

}  // namespace slipmap
