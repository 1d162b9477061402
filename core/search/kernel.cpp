#include "core/search/kernel.h"

#include <bit>

#include "core/columns/stability.h"
#include "core/search/kernel_loops.h"

namespace slipmap {
namespace {

using Status = Estimate::Status;
using Rows = std::array<uint64_t, Footprint::kSize>;

constexpr int kMostReach = Footprint::kSize / 2 - 1;

loops::Bowl bowl_of(const EllipsoidSurface& surface, Point corner, double cell) {
  const Affine unit = surface.to_unit_disc();
  const Point start = unit(corner);
  const Point rise = cell * surface.middle_gradient();
  const auto f = [](double value) { return static_cast<float>(value); };
  return {f(surface.middle(corner)),
          f(rise.x),
          f(rise.y),
          f(start.x),
          f(cell * unit.x_axis.x),
          f(cell * unit.y_axis.x),
          f(start.y),
          f(cell * unit.x_axis.y),
          f(cell * unit.y_axis.y),
          f(surface.half_height_squared())};
}

/// The runs of `row` that hold any of `seeds`.
uint64_t runs_at(uint64_t row, uint64_t seeds) {
  seeds &= row;
  if (seeds == 0) return 0;
  if ((row & (row + (row & -row))) == 0) return row;  // a single run
  uint64_t found = 0;
  while (row != 0) {
    const uint64_t run = row & ~(row + (row & -row));
    if ((run & seeds) != 0) found |= run;
    row &= ~run;
  }
  return found;
}

/// Spreads from the seeds in one row, up and down, until nothing more joins.
void flood(const Rows& inside, int height, int seed_row, uint64_t seeds, Footprint& body) {
  Rows& rows = body.rows;
  rows.fill(0);
  rows[seed_row] = runs_at(inside[seed_row], seeds);
  body.first = body.last = seed_row;
  for (bool again = true; again;) {
    for (int j = body.first + 1; j < height && rows[j - 1] != 0; ++j) {
      rows[j] |= runs_at(inside[j], rows[j - 1]);
      if (rows[j] != 0) body.last = std::max(body.last, j);
    }
    uint64_t waiting = 0;
    for (int j = body.last - 1; j >= 0 && rows[j + 1] != 0; --j) {
      rows[j] |= runs_at(inside[j], rows[j + 1]);
      if (rows[j] != 0) body.first = std::min(body.first, j);
      waiting |= rows[j] & inside[j + 1] & ~rows[j + 1];
    }
    again = waiting != 0;
  }
}

/// std::popcount is a library call on processors as old as this file is built for.
int bits_in(uint64_t row) {
  const bool one_run = (row & (row + (row & -row))) == 0;
  return one_run && row != 0 ? 64 - std::countl_zero(row) - std::countr_zero(row)
                             : std::popcount(row);
}

/// Adds the nodes beside the body, and returns the number that it had.
int widen(Footprint& body) {
  int count = 0;
  uint64_t before = 0;
  --body.first;
  ++body.last;
  for (int j = body.first; j <= body.last; ++j) {
    const uint64_t own = body.rows[j];
    count += bits_in(own);
    body.rows[j] = own | own << 1 | own >> 1 | before | (j < body.last ? body.rows[j + 1] : 0);
    before = own;
  }
  return count;
}

/// Looks for the body within that many nodes of the trial's centre.
Status find_in_box(const Lattice& lattice, const EllipsoidSurface& surface, const Trial& trial,
                   int reach_i, int reach_j, Footprint& body, loops::Bowl& bowl) {
  const Grid& grid = lattice.grid;
  const Point centre = grid.locate(trial.centre);
  if (!(centre.x > reach_i && centre.y > reach_j && centre.x + reach_i + 2 < grid.nx &&
        centre.y + reach_j + 2 < grid.ny)) {
    return Status::unknown_ground;
  }
  body.i0 = static_cast<int>(centre.x) - reach_i;
  body.j0 = static_cast<int>(centre.y) - reach_j;
  const int width = 2 * reach_i + 2;
  const int height = 2 * reach_j + 2;
  bowl = bowl_of(surface, grid.node(body.i0, body.j0), grid.dx);
  Rows inside;
  loops::mark(lattice, bowl, body, width, height, inside.data());

  const Point seed = grid.locate(trial.seed) - Point{1.0 * body.i0, 1.0 * body.j0};
  if (!(seed.x >= 0 && seed.y >= 0 && seed.x < width - 1 && seed.y < height - 1))
    return Status::too_large;
  const uint64_t seeds = uint64_t{3} << static_cast<int>(seed.x);
  int row = static_cast<int>(seed.y);
  if ((inside[row] & seeds) == 0) ++row;
  if ((inside[row] & seeds) == 0) return Status::missed;
  flood(inside, height, row, seeds, body);

  uint64_t columns = 0;
  for (int j = body.first; j <= body.last; ++j) columns |= body.rows[j];
  const bool open = body.first == 0 || body.last == height - 1 || (columns & 1) != 0 ||
                    columns >> (width - 1) != 0;
  return open ? Status::too_large : Status::ok;
}

/// Whether the body comes up to the DEM's edge, which may lie between two nodes.
bool reaches_edge(const Lattice& lattice, const EllipsoidSurface& surface, const Footprint& body) {
  const Grid& grid = lattice.grid;
  const Box& dem = lattice.dem;
  if (dem.contains(grid.node(body.i0, body.j0)) &&
      dem.contains(grid.node(body.i0 + Footprint::kSize, body.j0 + Footprint::kSize)))
    return false;
  const Box box = body.bounds(grid);
  const auto reaches = [&](Point p) {
    return box.contains(p) && body.holds(grid.locate(p)) &&
           surface.inside(p, lattice.ground_at(p)) > 0;
  };
  for (int k = 0; k * grid.dx <= box.span() && !dem.contains(box); ++k) {
    const Point p{box.west + k * grid.dx, box.south + k * grid.dx};
    if (reaches({dem.west, p.y}) || reaches({dem.east, p.y}) || reaches({p.x, dem.south}) ||
        reaches({p.x, dem.north}))
      return true;
  }
  return false;
}

Estimate find_body_bits(const Lattice& lattice, const EllipsoidSurface& surface, const Trial& trial,
                        Footprint& body, loops::Bowl& bowl) {
  const auto nodes = [&](double reach) {
    return static_cast<int>(std::min<double>(kMostReach, 1.15 * reach / lattice.grid.dx + 2));
  };
  // The box is widened to whole vectors, which cost the same full or not.
  Estimate estimate{find_in_box(lattice, surface, trial, nodes(trial.reach.x) | 7,
                                nodes(trial.reach.y), body, bowl)};
  if (estimate.status == Status::too_large)
    estimate.status = find_in_box(lattice, surface, trial, kMostReach, kMostReach, body, bowl);
  if (estimate.status != Status::ok) return estimate;
  estimate.columns = widen(body);
  return reaches_edge(lattice, surface, body) ? Estimate{Status::unknown_ground} : estimate;
}

/// The height of the centre of the circle through three points of the central section.
double axis_height(const Trial& trial, const EllipsoidSurface& surface, Point direction) {
  const Ellipsoid& e = trial.ellipsoid;
  if (e.a == e.b && e.a == e.c) return e.z;
  const double step = 0.85 * length({trial.reach.x * direction.x, trial.reach.y * direction.y});
  const double middle = surface.elevation(trial.centre);
  const double behind = surface.elevation(trial.centre - step * direction) - middle;
  const double ahead = surface.elevation(trial.centre + step * direction) - middle;
  return middle + (2 * square(step) + square(behind) + square(ahead)) /
                      std::max(2 * (behind + ahead), 1e-4 * step);
}

/// Newton's method on the reciprocal, as in core/columns/bishop.cpp. NaN if it does not settle.
double solve_terms(const float* scratch, size_t count, const loops::Balance& balance, double fs) {
  const double low = 1.02 * balance.least_fs + 1e-6;
  fs = std::max(fs, 1.2 * low);
  for (int round = 0; round < 8; ++round) {
    const auto [sum, slope] = loops::iterate(scratch, count, fs);
    const double step = (sum - balance.driving) / slope * sum / balance.driving;
    fs = std::max(fs + step, (fs + low) / 2 - (fs - low) / 4);
    if (std::abs(step) < 0.02 * (fs - low)) return fs;
  }
  return kNaN;
}

}  // namespace

Steering steering_for(const std::string& method) {
  if (method == "hovland") return Steering::hovland;
  if (method == "hovland-classic") return Steering::hovland_classic;
  return method == "janbu" ? Steering::janbu : Steering::bishop;
}

Box Footprint::bounds(const Grid& grid) const {
  uint64_t columns = 0;
  for (int j = first; j <= last; ++j) columns |= rows[j];
  const Point low = grid.node(i0 + std::countr_zero(columns), j0 + first);
  const Point high = grid.node(i0 + 63 - std::countl_zero(columns), j0 + last);
  return {low.x, low.y, high.x, high.y};
}

Kernel::Kernel(Steering steering, std::optional<double> direction_deg)
    : steering_(steering), scratch_(loops::kScratchArrays * loops::kScratchLength) {
  if (direction_deg) direction_ = heading(*direction_deg);
}

std::string Kernel::instruction_set() { return loops::instruction_set(); }

Estimate Kernel::estimate(const Lattice& lattice, const Trial& trial) {
  const EllipsoidSurface surface(trial.ellipsoid);
  loops::Bowl bowl{};
  Estimate result = find_body_bits(lattice, surface, trial, footprint_, bowl);
  if (result.status != Status::ok) return result;

  const bool one_pass = steering_ == Steering::hovland && !lattice.shaken;
  const loops::Sums sums =
      loops::sum_columns(lattice, bowl, footprint_, one_pass ? nullptr : scratch_.data());
  if (!(sums.depth < 1e14 && sums.resistance < 1e14)) return {Status::unknown_ground};
  result.volume = sums.depth * square(lattice.grid.dx);
  result.plan_area = sums.area * square(lattice.grid.dx);
  result.wall = sums.wall;

  const Point pull{sums.pull_x, sums.pull_y};
  const Point direction = direction_.value_or(1 / length(pull) * pull);
  double driving = dot(pull, direction);
  result.fs = sums.resistance / driving;
  if (steering_ == Steering::bishop || steering_ == Steering::janbu) {
    const double axis =
        steering_ == Steering::bishop ? axis_height(trial, surface, direction) - bowl.z : kInfinity;
    const loops::Balance balance =
        loops::prepare_terms(scratch_.data(), sums.stored, direction, axis);
    if (lattice.shaken) driving = sums.weight;
    const double start = result.fs > 0 && !lattice.shaken ? 1.05 * result.fs : 1;
    result.fs =
        balance.driving > 0 ? solve_terms(scratch_.data(), sums.stored, balance, start) : kNaN;
  } else if (!one_pass) {
    const loops::Balance balance = loops::hovland(scratch_.data(), sums.stored, direction,
                                                  steering_ == Steering::hovland_classic);
    driving = balance.driving;
    result.fs = balance.resisting / driving;
  }
  if (!is_driven(driving, sums.weight) || !(result.fs >= 0)) result.status = Status::undriven;
  return result;
}

}  // namespace slipmap
