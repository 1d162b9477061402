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

Box Mass::bounds() const {
  Box box;
  for (const Segment& segment : rim) {
    box.include(segment[0]);
    box.include(segment[1]);
  }
  return box;
}

void load(Mass& mass, const Ground& ground) {
  for (Column& column : mass.columns) {
    column.profile = ground.profile(column.centre, column.top, column.base);
  }
}

}  // namespace slipmap
