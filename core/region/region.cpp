#include "core/region/region.h"

#include <fmt/core.h>

#include "core/columns/infinite_slope.h"
#include "core/settings/quake_settings.h"
#include "core/settings/setting_groups.h"
#include "core/slide/shape.h"
#include "core/slide/study.h"

namespace slipmap {
namespace {

MapMass on_the_map(MapMass mass, const Frame& frame) {
  mass.ellipsoid = with_centre(mass.ellipsoid, frame.to_map(mass.ellipsoid.centre()));
  mass.inside = frame.to_map(mass.inside);
  return mass;
}

void fill_layers(MapTile& tile, const Claims& claims, const Grid& cells, const Frame& frame,
                 bool with_probability) {
  const auto layer_of = [&](double MapMass::*value) {
    std::vector<float> layer;
    layer.reserve(claims.cells.size());
    for (const MapMass* mass : claims.cells)
      layer.push_back(static_cast<float>(mass != nullptr ? mass->*value : kNaN));
    return layer;
  };
  tile.layers[MapTile::kFs] = layer_of(&MapMass::fs);
  tile.layers[MapTile::kVolume] = layer_of(&MapMass::volume);
  tile.layers[MapTile::kDepth] = layer_of(&MapMass::depth);
  if (with_probability) tile.layers[MapTile::kProbability] = layer_of(&MapMass::probability);
  for (size_t k = 0; k < claims.cells.size(); ++k) {
    if (claims.cells[k] == nullptr) continue;
    const MapMass mass = on_the_map(*claims.cells[k], frame);
    if (mass.fs < tile.lowest.fs) tile.lowest = mass;
    const Point middle = cells.locate(mass.inside);
    const size_t row = k / cells.nx;
    if (std::floor(middle.x + 0.5) == static_cast<double>(k % cells.nx) &&
        std::floor(middle.y + 0.5) == cells.ny - 1.0 - static_cast<double>(row)) {
      tile.masses.push_back(mass);
    }
  }
}

}  // namespace

Region::Region(const Job& given) {
  job_ = completed(given, map_settings(), warnings_);
  if (job_.methods.size() > 1) {
    throw InputError("map-one-method", "--method is '{}', but a map takes one method",
                     find_setting(map_settings(), "method")->text(job_));
  }
  inputs_ = std::make_unique<Inputs>(job_, map_settings());
  job_ = with_volume(job_, inputs_->dem());
  cell_ = inputs_->dem().cell_size();
  sweep_.emplace(limits_of(job_), Quality::named(job_.quality), cell_);
  if (const std::optional<Spread> spread = spread_of(job_)) sampler_.emplace(*spread);
  if (!job_.inventory.empty()) inventory_ = read_polygons(job_.inventory, "inventory");
  if (wants_yield(job_)) quake_.emplace(job_, *inputs_);
  lay_out();
  warnings_.add(inputs_->warnings());
}

std::vector<Polygon> Region::read_polygons(const std::string& path, const std::string& role) {
  std::vector<Polygon> polygons;
  for (Inputs::Area& area : inputs_->read_areas(path, role, {}, {}))
    polygons.push_back(std::move(area.polygon));
  return polygons;
}

void Region::lay_out() {
  const Dem& dem = inputs_->dem();
  grid_ = dem.map_grid();
  if (const std::vector<double>& e = job_.extent; !e.empty()) {
    grid_ = grid_.part_around({e[0], e[1], e[2], e[3]});
    if (grid_.size() == 0) {
      throw InputError(
          "bad-extent",
          "--extent must be xmin,ymin,xmax,ymax and overlap the DEM, which spans {} to {}",
          dem.place({dem.extent().west, dem.extent().south}),
          dem.place({dem.extent().east, dem.extent().north}));
    }
  }
  wanted_ = grid_.bounds();
  if (!job_.mask.empty()) {
    const std::vector<Polygon> polygons = read_polygons(job_.mask, "mask");
    Box box;
    for (const Polygon& polygon : polygons) box.include(bounds(polygon));
    wanted_ = wanted_.clipped(box);
    if (wanted_.empty())
      throw InputError("mask-outside", "the mask '{}' lies outside the DEM or the --extent",
                       job_.mask);
    mask_.emplace(polygons);
  }

  tile_size_ = 256;
  while (tile_size_ < 1024 && tile_size_ * cell_ < 12 * sweep_->typical_radius()) tile_size_ *= 2;
  tile_size_ = static_cast<int>(job_.tile_size.value_or(tile_size_));
  const Grid whole = dem.map_grid();
  const double side = tile_size_ + 2 * sweep_->margin() / cell_ + 4;
  if (std::min<double>(side, whole.nx) * std::min<double>(side, whole.ny) > kMaxWindowCells) {
    throw InputError("masses-too-large",
                     "masses of up to {:g} m³ are too large for cells of {:.3g} m: a tile would "
                     "need more than {:g} cells; lower --volume or "
                     "--tile-size, or resample the DEM to {:.2g} m",
                     job_.volume[1], cell_, kMaxWindowCells, cell_ * side / 2000);
  }
}

size_t Region::tile_count() const {
  return static_cast<size_t>((grid_.nx - 1) / tile_size_ + 1) * ((grid_.ny - 1) / tile_size_ + 1);
}

Grid Region::tile_cells(size_t number) const {
  const size_t across = (grid_.nx - 1) / tile_size_ + 1;
  const int west = static_cast<int>(number % across) * tile_size_;
  const int from_north = static_cast<int>(number / across) * tile_size_;
  const int ny = std::min(tile_size_, grid_.ny - from_north);
  return {grid_.origin,
          grid_.dx,
          grid_.dy,
          std::min(tile_size_, grid_.nx - west),
          ny,
          grid_.i0 + west,
          grid_.j0 + grid_.ny - from_north - ny};
}

double Region::expected_seconds(size_t number) const {
  const Grid cells = tile_cells(number);
  if (cells.bounds().clipped(wanted_).empty()) return 1e-3;
  const double per_cell = sampler_ ? 4e-4 : 6e-5;
  return static_cast<double>(cells.size()) * (quake_ ? 2.3 : 1) *
         (4e-6 * sweep_->trials_per_m2() * square(cell_) +
          per_cell * std::min(1.0, 30 * sweep_->trials_per_m2() * square(cell_) / 1000));
}

/// One frame serves the whole map while it is true to 0.25 %, so that tiles agree to the last bit.
Frame Region::frame_for(const Grid& cells) const {
  const Frame common = inputs_->dem().frame_at(inputs_->dem().extent().centre());
  const Frame own = inputs_->dem().frame_at(cells.bounds().centre());
  const auto agree = [](Point a, Point b) { return length(a - b) < 0.0025 * length(a); };
  return agree(common.to_metres.x_axis, own.to_metres.x_axis) &&
                 agree(common.to_metres.y_axis, own.to_metres.y_axis)
             ? common
             : own;
}

void Region::add_shallow(MapTile& tile, const Site& site, const std::vector<Point>& centres) const {
  if (!job_.shallow_depth) return;
  const Raster surcharge = site.ground.surcharge_on(site.terrain.heights.grid);
  for (const Point p : centres) {
    tile.layers[MapTile::kShallow].push_back(static_cast<float>(
        std::isnan(p.x) ? kNaN
                        : infinite_slope(site.terrain, site.ground, p, *job_.shallow_depth,
                                         surcharge.nearest(p))));
  }
}

MapTile Region::compute(size_t number, const Monitor& monitor) const {
  const Grid cells = tile_cells(number);
  MapTile tile;
  const Box box = cells.bounds().clipped(wanted_);
  if (box.empty() || !sweep_) return tile;
  const Frame frame = frame_for(cells);
  const Site site = inputs_->site(frame, frame.to_metres(box).grown(sweep_->margin()));
  tile.cell_area =
      cross(frame.to_metres.vector({cells.dx, 0}), frame.to_metres.vector({0, cells.dy}));

  std::vector<Point> centres;
  Box covered;
  GroundNotes notes;
  for (int j = cells.ny - 1; j >= 0; --j) {
    for (int i = 0; i < cells.nx; ++i) {
      const Point p = frame.to_metres(cells.node(i, j));
      const double top = site.terrain.at(p);
      const bool mapped = !std::isnan(top) && (!mask_ || mask_->find(cells.node(i, j)) >= 0);
      centres.push_back(mapped ? p : Point{kNaN, kNaN});
      if (!mapped) continue;
      covered.include(p);
      ++tile.cells;
      site.ground.profile(p, top, top - 0.25 * sweep_->typical_radius(), &notes);
    }
  }
  if (covered.empty()) return tile;
  tile.warnings = notes.sentences(frame);

  const SearchSite search{site.terrain, site.ground, job_.methods.front(), job_.direction};
  const auto worst_masses = [&](const SearchSite& asked, const Sampler* sampler,
                                const Monitor& part) {
    const std::vector<MapTrial> trials =
        sweep_->run(asked, covered, tile.effort, part.part(0, 0.6));
    return claim_cells(asked, sweep_->limits(), trials, centres, sampler, part.part(0.6, 1));
  };
  const double first_part = quake_ ? 0.45 : 1;
  fill_layers(tile,
              worst_masses(search, sampler_ ? &*sampler_ : nullptr, monitor.part(0, first_part)),
              cells, frame, sampler_.has_value());
  add_shallow(tile, site, centres);
  if (!quake_) return tile;
  Ground shaken = site.ground;
  shaken.kh = {1};
  quake_->fill(tile,
               worst_masses({site.terrain, shaken, search.method, search.direction_deg, true},
                            nullptr, monitor.part(first_part, 1)),
               centres, frame);
  return tile;
}

}  // namespace slipmap
