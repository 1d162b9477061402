#include "core/columns/cut.h"

#include <fmt/format.h>

#include "core/columns/rbsm.h"

namespace slipmap {
namespace {

constexpr double kMaxNodes = 10 * kMaxColumns;

Grid survey_grid(const Box& box, int divisions) {
  const double dx = box.width() / divisions;
  const double dy = box.height() / divisions;
  return {{box.west - dx, box.south - dy}, dx, dy, divisions + 3, divisions + 3};
}

[[noreturn]] void refuse_gap(const Terrain& terrain, Point gap) {
  const std::string place = terrain.frame.place(gap);
  const double slack = 1e-3 * terrain.cell_size();
  if (!terrain.extent.grown(-slack).contains(gap)) {
    throw NoResult(
        "mass-at-dem-edge",
        "the mass reaches the edge of the DEM at {}; use a DEM that extends past the slide", place);
  }
  if (!terrain.heights.grid.bounds().grown(-slack).contains(gap)) throw WindowTooSmall();
  if (std::isnan(terrain.at(gap))) {
    throw NoResult("mass-on-nodata",
                   "the mass touches nodata in the DEM at {}; fill the gap or use another DEM",
                   place);
  }
  throw NoResult("surface-gap", "the slip surface has no value at {}, which the mass reaches",
                 place);
}

[[noreturn]] void refuse_miss(const Terrain& terrain, const Box& reach, const Body& body) {
  if (!terrain.heights.grid.bounds().contains(reach.clipped(terrain.extent)))
    throw WindowTooSmall();
  const auto& ground = body.ground.values;
  if (std::all_of(ground.begin(), ground.end(), [](double z) { return std::isnan(z); })) {
    throw NoResult("only-nodata", "the DEM holds only nodata around {}",
                   terrain.frame.place(reach.centre()));
  }
  throw NoResult("surface-above-ground",
                 "the slip surface does not cut the ground: it lies wholly above it");
}

/// A box around the body, found by sampling ever closer to it.
Box locate(const Terrain& terrain, const SlipSurface& surface, const Pick& pick) {
  Box box = surface.bounds().clipped(terrain.heights.grid.bounds());
  if (box.empty() || box.width() <= 0 || box.height() <= 0) {
    if (!surface.bounds().clipped(terrain.extent).empty()) throw WindowTooSmall();
    throw NoResult("surface-outside-dem", "the slip surface lies outside the DEM, which spans {}",
                   terrain.span_text());
  }
  for (int round = 0; round < 8; ++round) {
    Body body = find_body(terrain, surface, survey_grid(box, 96), pick);
    if (body.bounds.empty()) body = find_body(terrain, surface, survey_grid(box, 1024), pick);
    if (body.bounds.empty()) refuse_miss(terrain, surface.bounds(), body);
    const Grid& grid = body.ground.grid;
    const Box closer{body.bounds.west - grid.dx, body.bounds.south - grid.dy,
                     body.bounds.east + grid.dx, body.bounds.north + grid.dy};
    const bool settled = closer.width() > box.width() / 4 && closer.height() > box.height() / 4;
    box = closer;
    if (settled) break;
  }
  return box;
}

[[noreturn]] void refuse_count(double columns, double cell) {
  throw OverLimit(
      "too-many-columns",
      "columns of {:.3g} m would number about {:.0f}, and the limit is {:.0f}; use a larger "
      "--cell-size or fewer --divisions",
      cell, columns, kMaxColumns);
}

/// A fine grid may find a neck that a coarse one missed, so the box grows until it holds the body.
/// A cell that is not the user's grows with it.
Mass cut_within(const Terrain& terrain, const SlipSurface& surface, Box box, Point anchor,
                Point cell, Edge edge, const Pick& pick, bool own_cell = false) {
  for (;; box = box.grown(box.span() / 2)) {
    while (own_cell && box.width() * box.height() > 1e6 * cell.x * cell.y) cell = 2 * cell;
    const double nodes = (box.width() / cell.x + 5) * (box.height() / cell.y + 5);
    if (!(nodes < kMaxNodes)) refuse_count(nodes, cell.x);
    const Box padded{box.west - cell.x, box.south - cell.y, box.east + cell.x, box.north + cell.y};
    const Body body =
        find_body(terrain, surface, Grid::covering(padded, anchor, cell.x, cell.y), pick);
    if (body.open) continue;
    Carving carving = carve(terrain, surface, body, edge);
    if (carving.gap) refuse_gap(terrain, *carving.gap);
    if (!(carving.mass.volume() > 0)) {
      throw NoResult(
          "no-column",
          "no column of {:.3g} m fits inside the mass; use a smaller --cell-size or more "
          "--divisions",
          cell.x);
    }
    return std::move(carving.mass);
  }
}

double default_cell(double dem_cell, const Mass& draft) {
  const double span = draft.bounds().span();
  const double across = span / dem_cell;
  const double cell =
      across > 120 ? dem_cell * std::ceil(across / 120) : dem_cell / std::floor(120 / across);
  // Tsukada's 14 m by 68 m mass has only 14 such columns along its fall, and reads up to 2 % low.
  const double breadth = 4 * draft.plan_area() / (std::numbers::pi * span);
  const double most = std::max(breadth / 40, span / 600);
  if (cell <= most) return cell;
  return most >= dem_cell ? dem_cell * std::floor(most / dem_cell)
                          : dem_cell / std::ceil(dem_cell / most);
}

}  // namespace

std::optional<Point> find_hole(const Terrain& terrain, const Mass& mass) {
  const Grid& dem = terrain.heights.grid;
  const Grid part = dem.part_around(mass.bounds());
  for (int j = part.j0 - dem.j0; j < part.j0 - dem.j0 + part.ny; ++j) {
    for (int i = part.i0 - dem.i0; i < part.i0 - dem.i0 + part.nx; ++i) {
      if (std::isnan(terrain.heights.values[dem.index(i, j)]) && mass.covers(dem.node(i, j)))
        return dem.node(i, j);
    }
  }
  return std::nullopt;
}

Mass cut_mass(const Terrain& terrain, const SlipSurface& surface, const Cutting& cutting,
              const Pick& pick) {
  const Box rough = locate(terrain, surface, pick);
  const Mass draft = cut_within(terrain, surface, rough, rough.centre(),
                                {rough.width() / 64, rough.height() / 64}, Edge::clip, pick, true);
  const Box box = draft.bounds();

  Point anchor = terrain.heights.grid.snap(box.centre());
  double cell = default_cell(terrain.cell_size(), draft);
  if (cutting.cell_size) {
    cell = *cutting.cell_size;
  } else if (cutting.divisions) {
    cell = box.span() / *cutting.divisions;
    anchor = box.centre() + (*cutting.divisions % 2) * Point{cell / 2, cell / 2};
  }
  const double columns = draft.plan_area() / square(cell);
  if (columns > kMaxColumns) refuse_count(columns, cell);

  if (cutting.for_rbsm && !cutting.is_default()) require_rbsm_size(columns);

  Mass mass = cut_within(terrain, surface, box, anchor, {cell, cell}, cutting.edge, pick,
                         !cutting.cell_size && !cutting.divisions);
  if (const std::optional<Point> hole = find_hole(terrain, mass)) refuse_gap(terrain, *hole);
  return mass;
}

Mass coarsened(const Terrain& terrain, const SlipSurface& surface, const Mass& mass, double columns,
               Edge edge) {
  const Box box = mass.bounds();
  for (int round = 0; round < 4; ++round, columns *= 1.7) {
    const double cell = std::sqrt(mass.plan_area() / columns);
    if (cell <= mass.cell_size()) break;
    try {
      Mass coarse = cut_within(terrain, surface, box, mass.cover.grid.snap(box.centre()),
                               {cell, cell}, edge, {nullptr, mass.deepest});
      if (std::abs(coarse.volume() / mass.volume() - 1) < 0.03) return coarse;
    } catch (const NoResult&) {
      continue;  // it stepped across to another body, which lacks ground
    }
  }
  return mass;
}

void refine_gradients(Mass& mass, const SlipSurface& surface) {
  constexpr int kParts = 8;
  for (const Side& side : mass.sides) {
    const Point normal = side.axis == 0 ? Point{1, 0} : Point{0, 1};
    const auto base_at = [&](double share) {
      return surface.elevation(side.centre + share * side.width * right_of(normal));
    };
    double sag = -(base_at(-0.5) + base_at(0.5)) / 2;
    for (int k = 0; k < kParts; ++k) sag += base_at((k + 0.5) / kParts - 0.5) / kParts;
    const double full = square(mass.cell_size());
    Column& first = mass.columns[side.first];
    Column& second = mass.columns[side.second];
    if (std::isnan(sag)) continue;
    if (first.plan_area > full / 2)
      first.gradient = first.gradient + sag * side.width / first.plan_area * normal;
    if (second.plan_area > full / 2)
      second.gradient = second.gradient - sag * side.width / second.plan_area * normal;
  }
  for (Column& column : mass.columns)
    column.secant = std::sqrt(1 + dot(column.gradient, column.gradient));
}

}  // namespace slipmap
