#include "core/columns/mass.h"

namespace slipmap {

double Mass::volume() const {
  double sum = 0;
  for (const Column& column : columns) sum += column.volume();
  return sum;
}

double Mass::plan_area() const {
  double sum = 0;
  for (const Column& column : columns) sum += column.plan_area;
  return sum;
}

double Mass::slip_area() const {
  double sum = 0;
  for (const Column& column : columns) sum += column.base_area();
  return sum;
}

Point Mass::centroid() const {
  Point moment;
  for (const Column& column : columns)
    moment = moment + column.volume() * (column.centre - deepest);
  return deepest + 1 / volume() * moment;
}

Point Mass::middle() const {
  const Point centre = centroid();
  return covers(centre) ? centre : deepest;
}

Box Mass::bounds() const {
  Box box;
  for (const Segment& segment : rim) {
    box.include(segment[0]);
    box.include(segment[1]);
  }
  return box;
}

Notes load(Mass& mass, const Ground& ground, const Frame& frame) {
  const Grid& corners = mass.cover.grid;
  const Grid cells{corners.origin + 0.5 * Point{corners.dx, corners.dy}, corners.dx, corners.dy,
                   corners.nx - 1, corners.ny - 1};
  const Raster surcharge = ground.surcharges.empty() ? Raster() : ground.surcharge_on(cells);
  GroundNotes notes;
  FloodingOfMass sides(ground.water);
  for (const Column& column : mass.columns) sides.add(column.centre, column.centre_top);
  const Flooding flooding = sides.result(&notes);
  for (Column& column : mass.columns) {
    // The ground is sounded at the very centre, where a surface that follows a boundary lies on it
    // exactly, and the stresses are then scaled to the column's mean height.
    const double scale = (column.top - column.base) / (column.centre_top - column.centre_base);
    Profile& profile = column.profile;
    if (scale > 0.5 && scale < 2) {
      profile =
          ground.profile(column.centre, column.centre_top, column.centre_base, &notes, flooding);
      for (double* stress : {&profile.weight, &profile.shaken_weight, &profile.pore_pressure,
                             &profile.body_pore_pressure}) {
        *stress *= scale;
      }
    } else {
      profile = ground.profile(column.centre, column.top, column.base, &notes, flooding);
    }
    if (!ground.surcharges.empty())
      profile.add_surcharge(surcharge.nearest(column.centre), column.top);
  }
  notes.require_known(frame);
  return notes.sentences(frame);
}

}  // namespace slipmap
