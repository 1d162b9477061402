#include "core/search/lattice.h"

namespace slipmap {
namespace {

constexpr size_t kOverrun = 96;  // a vector may start at the last node
constexpr float kNever = 1e30F;

/// Fills the planes with the change of `values` from node to node, eastward and northward.
void differentiate(const Grid& grid, const std::vector<float>& values, std::vector<float>& by_x,
                   std::vector<float>& by_y) {
  const auto change = [&](size_t k, size_t step) {
    const bool before = std::abs(values[k - step]) < Lattice::kUnknown;
    const bool after = std::abs(values[k + step]) < Lattice::kUnknown;
    const float rise = values[after ? k + step : k] - values[before ? k - step : k];
    return before && after ? rise / 2 : rise;
  };
  for (int j = 1; j + 1 < grid.ny; ++j) {
    for (int i = 1; i + 1 < grid.nx; ++i) {
      const size_t k = grid.index(i, j);
      if (!(std::abs(values[k]) < Lattice::kUnknown)) continue;
      by_x[k] = change(k, 1);
      by_y[k] = change(k, grid.nx);
    }
  }
}

bool has_own_ru(const Stack* stack) {
  return stack != nullptr && std::any_of(stack->begin(), stack->end(), [](const Stratum& stratum) {
           return stratum.soil.ru.has_value();
         });
}

}  // namespace

Lattice::Lattice(const Terrain& terrain, const Ground& ground, const Grid& nodes)
    : grid(nodes),
      dem(terrain.extent),
      shaken(ground.kh.raster || ground.kh.constant > 0),
      has_floor(ground.cuts_off()),
      has_bed(ground.bed.has_value()),
      has_surcharge(!ground.surcharges.empty()),
      has_reservoir(ground.water.reservoir.has_value()),
      reinforced(ground.works.members ? &ground : nullptr) {
  sample_ground(terrain);
  if (ground.is_plain()) {
    plain = ground.profile({}, 1, 0);
  } else {
    sample_bands(ground);
  }
}

Lattice::Lattice(Lattice round, const Ground& ground) : Lattice(std::move(round)) {
  has_floor = true;
  has_bed = ground.bed.has_value();
  if (reinforced != nullptr) reinforced = &ground;
  sample_floor(ground);
}

Lattice::Values Lattice::filled(float fill) const {
  return std::make_shared<std::vector<float>>(grid.size() + kOverrun, fill);
}

/// A node wider than the DEM's cells takes their mean, so that no hole or spike slips between
/// nodes.
void Lattice::sample_ground(const Terrain& terrain) {
  add_plane(kUnknown);
  add_plane(0);
  add_plane(0);
  constexpr double kMostParts = 4;  // 16 samples give a node's mean height well enough
  const auto parts =
      static_cast<int>(std::min(kMostParts, std::ceil(grid.dx / terrain.cell_size() - 0.01)));
  const double step = grid.dx / parts;
  // The ground runs on a little past the DEM's edge, or no mass could come within a node of it.
  const Box known = terrain.heights.grid.bounds().grown(1.5 * grid.dx);
  const Grid held = grid.part_around(known);
  for (int j = held.j0 - grid.j0; j < held.j0 - grid.j0 + held.ny; ++j) {
    const Grid samples{grid.origin - (parts - 1) / 2.0 * Point{step, step},
                       step,
                       step,
                       held.nx * parts,
                       parts,
                       held.i0 * parts,
                       (j + grid.j0) * parts};
    const Raster heights = terrain.heights.on(samples, dem);
    for (int n = 0; n < held.nx; ++n) {
      const int i = n + held.i0 - grid.i0;
      double sum = 0;
      for (int v = 0; v < parts; ++v) {
        for (int u = 0; u < parts; ++u) sum += heights.values[samples.index(n * parts + u, v)];
      }
      if (!std::isnan(sum) && known.contains(grid.node(i, j)))
        own(kGround)[grid.index(i, j)] = static_cast<float>(sum / (parts * parts));
    }
  }
  differentiate(grid, own(kGround), own(kRiseX), own(kRiseY));
}

void Lattice::sample_bands(const Ground& ground) {
  while (planes_.size() < kFirstBand) add_plane(0);
  const Raster surcharge = has_surcharge ? ground.surcharge_on(grid) : Raster();
  std::copy(surcharge.values.begin(), surcharge.values.end(), own(kSurcharge).begin());
  std::vector<double> breaks;
  for (size_t k = 0; k < grid.size(); ++k) {
    if (own(kGround)[k] < kUnknown) sample_node(ground, k, breaks);
  }
  if (has_floor) sample_floor(ground);
  if (ground.any_soil([](const Soil& soil) { return soil.model && soil.model->bedding; }))
    sample_bedding(ground);
  if (bands == 0) plain.strength.cohesion = kUnknown;  // no ground at all
}

void Lattice::sample_node(const Ground& ground, size_t k, std::vector<double>& breaks) {
  const Point p = grid.node(k);
  const double top = own(kGround)[k];
  ground.find_breaks(p, top, breaks);
  // Where ru changes, the pressure has a step, which a thin band stands in for.
  const bool stepped = has_own_ru(ground.stack_at(p));
  for (size_t n = breaks.size(); stepped && n-- > 0;)
    breaks.insert(breaks.begin() + static_cast<std::ptrdiff_t>(n) + 1,
                  std::max(breaks[n] - 0.05,
                           n + 1 < breaks.size() ? (breaks[n] + breaks[n + 1]) / 2 : -kInfinity));
  breaks.insert(breaks.begin(), top);
  breaks.push_back(breaks.back() - 30);
  for (; bands + 1 < breaks.size(); ++bands) {
    for (size_t which = 0; which < kBandPlanes; ++which) add_plane(which == kStart ? kNever : 0);
  }
  const bool graded = ground.is_graded();
  Profile rate;
  Ground::Passed passed;
  double reached = kNaN;  // the pore pressure at the foot of the last band
  for (size_t number = 0; number + 1 < breaks.size(); ++number) {
    const double third = (breaks[number] - breaks[number + 1]) / 3;
    const Profile upper = ground.next_profile(p, top, breaks[number] - third, passed);
    const Profile lower = ground.next_profile(p, top, breaks[number] - 2 * third, passed);
    const auto set = [&](BandPlane which, double value) {
      own(kFirstBand + number * kBandPlanes + which)[k] = static_cast<float>(value);
    };
    set(kStart, top - breaks[number]);
    if (std::isnan(upper.weight + lower.weight)) {
      set(kCohesion, kUnknown);
      return;
    }
    const double foot = 2 * lower.pore_pressure - upper.pore_pressure;
    const auto bend = [&](BandPlane which, double Profile::*stress) {
      const bool bridges = (stepped || graded) && which == kPressureRate && number > 0;
      const double slope =
          bridges ? (foot - reached) / (3 * third) : (lower.*stress - upper.*stress) / third;
      set(which, slope - rate.*stress);
      rate.*stress = slope;
    };
    bend(kWeightRate, &Profile::weight);
    bend(kShakenRate, &Profile::shaken_weight);
    bend(kPressureRate, &Profile::pore_pressure);
    reached = foot;
    set(kCohesion, (upper.strength.cohesion + lower.strength.cohesion) / 2);
    set(kFriction, (upper.strength.tan_friction + lower.strength.tan_friction) / 2);
    if (number > 0) continue;
    own(kKh)[k] = static_cast<float>(upper.kh);
    own(kSurfacePressure)[k] = static_cast<float>(2 * upper.pore_pressure - lower.pore_pressure);
  }
}

void Lattice::sample_bedding(const Ground& ground) {
  while (beds_.size() < kBedPlanes) beds_.push_back(filled(0));
  for (size_t k = 0; k < grid.size(); ++k) {
    const double top = own(kGround)[k];
    const Stack* stack = top < kUnknown ? ground.stack_at(grid.node(k)) : nullptr;
    double from = 0;
    for (size_t n = 0; stack != nullptr && n < stack->size(); ++n) {
      const auto& [soil, bottom, horizon] = (*stack)[n];
      const double to =
          bottom ? std::max(from, top - bottom->elevation(grid.node(k), top)) : kNever;
      if (soil.model && soil.model->bedding && to > from) {
        const auto& [gradient, least_cosine, strength] = *soil.model->bedding;
        const double scale = 1 / (least_cosine * std::sqrt(1 + dot(gradient, gradient)));
        size_t which = 0;
        for (const double value : {from, to, strength.cohesion, strength.tan_friction,
                                   scale * gradient.x, scale * gradient.y, scale})
          (*beds_[which++])[k] = static_cast<float>(value);
        break;
      }
      from = to;
    }
  }
}

void Lattice::sample_floor(const Ground& ground) {
  for (size_t which = kFloorDepth; which <= kFloorFriction; ++which) planes_[which] = filled(0);
  std::vector<float> elevations(grid.size(), kUnknown);
  std::vector<double> floors(grid.size(), kNaN);
  for (size_t k = 0; k < grid.size(); ++k) {
    const double top = plane(kGround)[k];
    if (top < kUnknown) floors[k] = ground.cutoff(grid.node(k), top);
    own(kFloorDepth)[k] = std::isnan(floors[k]) ? kNever : static_cast<float>(top - floors[k]);
    if (!std::isnan(floors[k])) elevations[k] = static_cast<float>(floors[k]);
  }
  differentiate(grid, elevations, own(kFloorGradientX), own(kFloorGradientY));
  for (size_t k = 0; k < grid.size(); ++k) {
    if (std::isnan(floors[k])) continue;
    Profile profile = ground.profile(grid.node(k), plane(kGround)[k], floors[k]);
    profile.orient(1 / grid.dx * Point{plane(kFloorGradientX)[k], plane(kFloorGradientY)[k]});
    own(kFloorCohesion)[k] =
        std::isnan(profile.weight) ? kUnknown : static_cast<float>(profile.strength.cohesion);
    own(kFloorFriction)[k] = static_cast<float>(profile.strength.tan_friction);
  }
}

double Lattice::floor_at(Point p) const {
  if (!has_floor) return kNaN;
  const auto [u, v] = grid.locate(p);
  const double i = std::round(u);
  const double j = std::round(v);
  if (!(i >= 0 && j >= 0 && i < grid.nx && j < grid.ny)) return kNaN;
  const size_t k = grid.index(static_cast<int>(i), static_cast<int>(j));
  if (plane(kFloorDepth)[k] >= kNever) return kNaN;
  return plane(kGround)[k] - plane(kFloorDepth)[k] + (u - i) * plane(kFloorGradientX)[k] +
         (v - j) * plane(kFloorGradientY)[k];
}

}  // namespace slipmap
