#include "core/search/kernel.h"

#include <bit>

#include "core/columns/pulls.h"
#include "core/columns/stability.h"
#include "core/search/kernel_loops.h"
#include "core/surface/circle.h"

namespace slipmap {
namespace {

using Status = Estimate::Status;

/// Looks for the body within that many columns of nodes, and all the rows of a footprint.
Estimate find_in_box(const Lattice& lattice, const EllipsoidSurface& surface, const Trial& trial,
                     int width, Footprint& body, loops::Bowl& bowl) {
  const Grid& grid = lattice.grid;
  const Point centre = grid.locate(trial.centre);
  const int height = std::min(Footprint::kSize, grid.ny - 2);
  if (!(centre.x > 0 && centre.y > 0 && centre.x < grid.nx && centre.y < grid.ny) ||
      width + 2 > grid.nx)
    return {Status::unknown_ground};
  body.i0 = std::clamp(static_cast<int>(centre.x) + 1 - width / 2, 1, grid.nx - 1 - width);
  body.j0 = std::clamp(static_cast<int>(centre.y) + 1 - height / 2, 1, grid.ny - 1 - height);
  const Point seed = grid.locate(trial.seed) - Point{1.0 * body.i0, 1.0 * body.j0};
  if (!(seed.x >= 0 && seed.y >= 0 && seed.x < width - 1 && seed.y < height - 1))
    return {Status::too_large};
  bowl = loops::bowl_of(surface, grid.node(body.i0, body.j0), {grid.dx, grid.dy});
  return loops::trace(lattice, bowl, width, height, seed, body);
}

/// Whether the body comes up to the DEM's edge, which may lie between two nodes. It must keep a
/// little clear, or a search would find the gaps between the samples.
bool reaches_edge(const Lattice& lattice, const EllipsoidSurface& surface, const Footprint& body) {
  const Grid& grid = lattice.grid;
  const Box& dem = lattice.dem;
  if (dem.contains(grid.node(body.i0, body.j0)) &&
      dem.contains(grid.node(body.i0 + Footprint::kSize, body.j0 + Footprint::kSize)))
    return false;
  const Box box = body.bounds(grid);
  const auto reaches = [&](Point p) {
    return box.contains(p) && body.holds(grid.locate(p)) &&
           surface.inside(p, lattice.ground_at(p) + 0.05 * grid.dx) > 0;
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
  // Whole vectors cost the same full or not. Most masses overrun their reach by a few nodes.
  constexpr int kVector = 16;
  constexpr int kSpare = 3;
  const auto across = static_cast<int>(
      std::min<double>(Footprint::kSize - 1, 2.2 * trial.reach.x / lattice.grid.dx + kSpare));
  const int width = (across / kVector + 1) * kVector;
  Estimate estimate = find_in_box(lattice, surface, trial, width, body, bowl);
  if (estimate.status == Status::too_large && width < Footprint::kSize)
    estimate = find_in_box(lattice, surface, trial, Footprint::kSize, body, bowl);
  if (estimate.status != Status::ok) return estimate;
  return reaches_edge(lattice, surface, body) ? Estimate{Status::unknown_ground} : estimate;
}

/// The chord's square is a quadratic in plan, so its mean gradient is that at the centroid.
Point centroid_of(const EllipsoidSurface& surface, const loops::Sums& sums, double cell) {
  const Affine to_plan = surface.to_unit_disc().inverse();
  const Point bend =
      1 / (sums.depth * cell * surface.half_height_squared()) * Point{sums.bend_x, sums.bend_y};
  return to_plan(Point{dot(to_plan.x_axis, bend), dot(to_plan.y_axis, bend)});
}

/// How far the body extends from a point of it, along a unit vector.
double extent_toward(const Lattice& lattice, const EllipsoidSurface& surface, const Footprint& body,
                     Point from, Point way) {
  const double cell = lattice.grid.dx;
  const Point start = lattice.grid.locate(from);
  int steps = 2;
  while (body.holds(start + steps * way)) steps += 2;
  double outer = kNaN;
  for (; steps > 0; --steps) {
    const Point p = from + steps * cell * way;
    const double level = surface.inside(p, lattice.ground_at(p));
    if (level > 0) return cell * (steps + (outer < 0 ? level / (level - outer) : 0));
    outer = level;
  }
  return cell / 2;
}

/// The height of rotation_axis(). A rougher one would not do: on a skew ellipsoid it moves F by
/// several per cent, and a search seeks out the shapes on which it errs low.
double axis_height(const Lattice& lattice, const EllipsoidSurface& surface, const Footprint& body,
                   Point centroid, Point direction, std::vector<Point>& points) {
  // Chebyshev's quadrature: these few points, with equal weights, stand for the whole section.
  constexpr std::array kPlaces{-0.8839, -0.5297, -0.3239, 0.0, 0.3239, 0.5297, 0.8839};
  const double ahead = extent_toward(lattice, surface, body, centroid, direction);
  const double behind = extent_toward(lattice, surface, body, centroid, -1 * direction);
  points.resize(kPlaces.size());
  std::transform(kPlaces.begin(), kPlaces.end(), points.begin(), [&](double place) {
    const double along = (ahead - behind + place * (ahead + behind)) / 2;
    const Point p = centroid + along * direction;
    return Point{along, std::fmax(surface.elevation(p), lattice.floor_at(p))};
  });
  return fitted_centre(points).y;
}

/// Newton's method on the reciprocal, as in core/columns/balance.cpp. NaN if it does not settle.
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

/// What the members add to the forces along the slip surface, in kN.
struct Hold {
  double active = 0;
  double resisting = 0;
  std::vector<Tie> ties;
};

Hold hold_of(const Lattice& lattice, const EllipsoidSurface& surface, const Footprint& body,
             Point direction) {
  const Ground& ground = *lattice.reinforced;
  const auto holds = [&](Point p, double z) {
    if (!body.holds(lattice.grid.locate(p)) || !(surface.inside(p, z) > 0)) return false;
    return !(z <= ground.cutoff(p, lattice.ground_at(p)));
  };
  Hold hold;
  hold.ties = ties_of(ground, holds, 6);
  for (const Tie& tie : hold.ties) {
    if (tie.force == 0) continue;
    const Point step = 0.1 * lattice.grid.dx * direction;
    const double fall =
        (surface.elevation(tie.at - step) - surface.elevation(tie.at + step)) / (2 * length(step));
    const double tan_friction =
        ground.profile(tie.at, lattice.ground_at(tie.at), tie.z).strength.tan_friction;
    if (!std::isfinite(fall)) continue;
    Pull pull;
    pull.add(tie, 1, direction, -fall * direction, {}, 0);
    const double forward = dot(pull.level, direction) / std::hypot(1, fall);
    const double down = pull.down / std::hypot(1, fall);
    (tie.passive ? hold.resisting : hold.active) -= forward + down * fall;
    hold.resisting += (down - forward * fall) * tan_friction;
  }
  return hold;
}

/// At F = 1 the balance is linear in kh, so ky needs no iteration. NaN if an m is not positive.
double yield_score(float* scratch, size_t count, Point direction, Steering steering, double axis) {
  loops::Balance balance{};
  if (steering == Steering::bishop || steering == Steering::janbu) {
    balance = loops::prepare_terms(scratch, count, direction, axis);
    balance.resisting = static_cast<float>(loops::iterate(scratch, count, 1).x);
    balance.driving -= balance.shaking;
  } else {
    balance =
        loops::hovland_yield(scratch, count, direction, steering == Steering::hovland_classic);
  }
  const double ky = (balance.resisting - balance.driving) / balance.shaking;
  if (!(balance.least_fs < 0.95 && balance.shaking > 0)) return kNaN;
  return ky > 0 ? 1 + 3 * ky : 1 / (1 - 3 * ky);  // much as F would be
}

}  // namespace

loops::Bowl loops::bowl_of(const EllipsoidSurface& surface, Point corner, Point cell) {
  const Affine unit = surface.to_unit_disc();
  const Point start = unit(corner);
  const Point rise =
      Point{cell.x * surface.middle_gradient().x, cell.y * surface.middle_gradient().y};
  const auto f = [](double value) { return static_cast<float>(value); };
  return {f(surface.middle(corner)),
          f(rise.x),
          f(rise.y),
          f(start.x),
          f(cell.x * unit.x_axis.x),
          f(cell.y * unit.y_axis.x),
          f(start.y),
          f(cell.x * unit.x_axis.y),
          f(cell.y * unit.y_axis.y),
          f(surface.half_height_squared())};
}

Box Footprint::bounds(const Grid& grid) const {
  uint64_t columns = 0;
  for (int j = first; j <= last; ++j) columns |= rows[j];
  const Point low = grid.node(i0 + std::countr_zero(columns), j0 + first);
  const Point high = grid.node(i0 + 63 - std::countl_zero(columns), j0 + last);
  return {low.x, low.y, high.x, high.y};
}

Affine Footprint::ellipse(const Grid& grid) const {
  int count = 0;
  int x = 0;  // doubled, to stay whole
  int y = 0;
  int xx = 0;
  int xy = 0;
  int yy = 0;
  for (int j = first; j <= last; ++j) {
    const int west = std::countr_zero(rows[j]);
    const int run = kSize - std::countl_zero(rows[j]) - west;
    const int middle = 2 * west + run - 1;
    count += run;
    x += run * middle;
    y += run * j;
    xx += run * (3 * middle * middle + run * run);
    xy += run * middle * j;
    yy += run * j * j;
  }
  const double share = 1.0 / count;
  const Point mean{share * x / 2, share * y};
  const double wide = std::sqrt(share * xx / 12 - square(mean.x));
  const double skew = (share * xy / 2 - mean.x * mean.y) / wide;
  const double tall = std::sqrt(std::max(0.0, share * yy - square(mean.y) - square(skew)));
  return {
      grid.node(i0, j0) + grid.dx * mean, 2 * grid.dx * Point{wide, skew}, {0, 2 * grid.dx * tall}};
}

Kernel::Kernel(Steering steering, std::optional<double> direction_deg, bool for_yield)
    : steering_(steering),
      for_yield_(for_yield),
      scratch_(new float[loops::kScratchArrays * loops::kScratchLength]) {
  if (direction_deg) direction_ = heading(*direction_deg);
}

std::string Kernel::instruction_set() { return loops::instruction_set(); }

Estimate Kernel::estimate(const Lattice& lattice, const Trial& trial,
                          const EllipsoidSurface& surface) {
  loops::Bowl bowl{};
  Estimate result = find_body_bits(lattice, surface, trial, footprint_, bowl);
  if (result.status != Status::ok) return result;

  const bool one_pass = steering_ == Steering::hovland && !lattice.shaken;
  const loops::Sums sums = loops::sum_columns(lattice, bowl, footprint_, scratch_.get(), !one_pass);
  if (!(sums.depth < 1e14 && sums.resistance < 1e14)) return {Status::unknown_ground};
  result.volume = sums.depth * square(lattice.grid.dx);
  result.plan_area = sums.area * square(lattice.grid.dx);
  result.wall = sums.wall;
  result.on_floor = sums.floor_area / sums.area;
  result.depth = sums.deepest;

  const Point pull{sums.pull_x, sums.pull_y};
  const Point direction = sliding_ = direction_.value_or(1 / length(pull) * pull);
  double driving = dot(pull, direction);
  result.fs = sums.resistance / driving;
  double axis = kInfinity;
  if (steering_ == Steering::bishop && trial.ellipsoid.is_sphere() && !lattice.has_floor) {
    axis = trial.ellipsoid.z - bowl.z;
  } else if (steering_ == Steering::bishop) {
    const Point centroid = centroid_of(surface, sums, lattice.grid.dx);
    if (!std::isfinite(dot(centroid, direction))) return {Status::undriven};
    axis = axis_height(lattice, surface, footprint_, centroid, direction, section_) - bowl.z;
  }
  if (for_yield_) {
    if (direction_) driving = sums.weight;
    result.fs = yield_score(scratch_.get(), sums.stored, direction, steering_, axis);
  } else if (steering_ == Steering::bishop || steering_ == Steering::janbu) {
    const loops::Balance balance =
        loops::prepare_terms(scratch_.get(), sums.stored, direction, axis);
    if (lattice.shaken) driving = sums.weight;
    const double start = result.fs > 0 && !lattice.shaken ? 1.05 * result.fs : 1;
    result.fs =
        balance.driving > 0 ? solve_terms(scratch_.get(), sums.stored, balance, start) : kNaN;
  } else if (!one_pass) {
    const loops::Balance balance = loops::hovland(scratch_.get(), sums.stored, direction,
                                                  steering_ == Steering::hovland_classic);
    driving = balance.driving;
    result.fs = balance.resisting / driving;
  }
  if (lattice.reinforced != nullptr) {
    const Hold hold = hold_of(lattice, surface, footprint_, direction);
    const double area = square(lattice.grid.dx);
    const double load =
        area * (dot(pull, direction) + lattice.reinforced->kh.at(trial.centre) * sums.weight);
    const double bare = result.fs;
    result.fs = for_yield_ ? result.fs + 3 * (hold.active + hold.resisting) / (area * sums.weight)
                           : (result.fs * load + hold.resisting) /
                                 std::max(load - hold.active, 1e-3 * load);
    if (is_sliver_at_heads(hold.ties, area * sums.weight, [&] { return result.fs < bare; }))
      return {Status::missed};
  }
  if (!is_driven(driving, sums.weight) || !(result.fs >= 0)) result.status = Status::undriven;
  return result;
}

}  // namespace slipmap
