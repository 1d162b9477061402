#include "core/ground/ground.h"

namespace slipmap {
namespace {

using Kind = GroundNotes::Kind;

/// Levels this close, in metres, are the same: Float32 heights differ by about this much.
constexpr double kTouching = 1e-3;

/// Works out one Profile, from the ground down.
class Sounding {
 public:
  Sounding(const Ground& ground, Point p, double top, double base, GroundNotes* notes)
      : ground_(ground),
        p_(p),
        top_(top),
        base_(base),
        notes_(notes),
        wet_(ground.water_elevation(p, top)),
        pool_(ground.water.reservoir.value_or(-kInfinity)) {}

  Profile run() {
    profile_.kh = ground_.kh.at(p_);
    const double floor = ground_.floor ? ground_.floor->level.elevation(p_, top_) : -kInfinity;
    const Stack* stack = ground_.stack_at(p_, notes_);
    if (!(profile_.kh >= 0 && profile_.kh <= 2)) lack(Kind::no_kh);
    if (std::isnan(wet_)) lack(Kind::no_water);
    if (std::isnan(floor)) lack(Kind::no_floor);
    if (stack == nullptr || !known_ || !descend(*stack)) return {.weight = kNaN};
    if (base_ < floor + kTouching && ground_.floor && ground_.floor->seam) {
      profile_.strength = *ground_.floor->seam;
    }
    add_water();
    return profile_;
  }

 private:
  void note(Kind kind, const std::string& subject, double amount = 0) const {
    if (notes_ != nullptr) notes_->add(kind, subject, p_, amount);
  }
  bool lack(Kind kind, const std::string& subject = {}) {
    note(kind, subject);
    return known_ = false;
  }

  void add_slice(const Soil& soil, double upper, double lower) {
    const double saturated = std::clamp(wet_, lower, upper) - lower;
    const double weight =
        soil.unit_weight * (upper - lower - saturated) + soil.saturated_unit_weight * saturated;
    profile_.shaken_weight += weight;
    const double share = top_ > base_ ? (upper - lower) / (top_ - base_) : 1;
    profile_.body_strength.cohesion += share * soil.strength.cohesion;
    profile_.body_strength.tan_friction += share * soil.strength.tan_friction;
  }

  /// A slip surface that runs along a boundary fails in the weaker of the two soils.
  void touch(const Soil& soil) {
    const double stress = profile_.shaken_weight / 2;
    if (!touched_ || soil.slip_strength.at(stress) < profile_.strength.at(stress)) {
      profile_.strength = soil.slip_strength;
    }
    touched_ = true;
  }

  bool descend(const Stack& stack) {
    double upper = top_;
    for (const Stratum& stratum : stack) {
      const double bottom = stratum.bottom ? stratum.bottom->elevation(p_, top_) : -kInfinity;
      if (std::isnan(bottom)) return touched_ || lack(Kind::no_bottom, stratum.soil.name);
      if (upper < top_ && bottom > upper + 10 * kTouching)
        note(Kind::crossing, stratum.soil.name, bottom - upper);
      if (bottom >= upper) continue;
      if (!touched_ || upper > base_)
        add_slice(stratum.soil, upper, std::clamp(bottom, base_, upper));
      if (bottom < base_ + kTouching) touch(stratum.soil);
      if (bottom < base_ - kTouching) return true;
      upper = bottom;
    }
    return touched_ || lack(Kind::below_strata, stack.back().soil.name);
  }

  /// The pore pressure at an elevation, less the reservoir's, under soil of that total weight.
  [[nodiscard]] double excess_pressure(double z, double weight) const {
    const Water& water = ground_.water;
    const double pressure = std::max(water.ru * weight, water.unit_weight * (wet_ - z));
    return std::max(0.0, pressure - water.unit_weight * std::max(0.0, pool_ - z));
  }

  void add_water() {
    const double total = profile_.shaken_weight;
    const double submerged = std::clamp(pool_, base_, top_) - base_;
    profile_.weight = total - ground_.water.unit_weight * submerged;
    profile_.seismic_z = (top_ + base_) / 2;
    profile_.pore_pressure = excess_pressure(base_, total);
    profile_.body_pore_pressure =
        (excess_pressure(top_, 0) + 4 * excess_pressure(profile_.seismic_z, total / 2) +
         profile_.pore_pressure) /
        6;
    if (wet_ > std::max(top_, pool_) + 10 * kTouching)
      note(Kind::artesian, {}, wet_ - std::max(top_, pool_));
  }

  const Ground& ground_;
  Point p_;
  double top_;
  double base_;
  GroundNotes* notes_;
  double wet_;
  double pool_;
  Profile profile_;
  bool known_ = true;
  bool touched_ = false;
};

}  // namespace

void Profile::add_surcharge(double pressure, double top) {
  if (pressure <= 0) return;
  seismic_z += (top - seismic_z) * pressure / (shaken_weight + pressure);
  surcharge += pressure;
  weight += pressure;
  shaken_weight += pressure;
}

Profile Ground::profile(Point p, double top, double base, GroundNotes* notes) const {
  return Sounding(*this, p, top, std::min(base, top), notes).run();
}

const Stack* Ground::stack_at(Point p, GroundNotes* notes) const {
  const int zone = zones.zone_at ? zones.zone_at(p) : -1;
  if (zone >= 0 && zones.zones[zone].stack >= 0) return &zones.stacks[zones.zones[zone].stack];
  if (notes != nullptr && zone >= 0) {
    notes->add(strata.empty() ? Kind::no_class : Kind::class_replaced, zones.zones[zone].name, p);
  } else if (notes != nullptr && strata.empty()) {
    notes->add(Kind::no_zone, {}, p);
  }
  return strata.empty() ? nullptr : &strata;
}

double Ground::water_elevation(Point p, double top) const {
  const double table = water.table ? water.table->elevation(p, top) - water.lowering : -kInfinity;
  return std::max(table, water.reservoir.value_or(-kInfinity));  // keeps a NaN table
}

void Ground::find_breaks(Point p, double top, std::vector<double>& levels) const {
  levels.clear();
  const auto add = [&](double z) {
    if (z < top && std::isfinite(z)) levels.push_back(z);
  };
  add(water_elevation(p, top));
  add(water.reservoir.value_or(top));
  if (floor) add(floor->level.elevation(p, top));
  if (const Stack* stack = stack_at(p)) {
    for (const Stratum& stratum : *stack)
      add(stratum.bottom ? stratum.bottom->elevation(p, top) : top);
  }
  std::sort(levels.rbegin(), levels.rend());
  levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
}

Raster Ground::surcharge_on(const Grid& cells) const {
  Raster sum(cells, 0.0);
  for (const Surcharge& surcharge : surcharges) {
    const Grid part = cells.part_around(bounds(surcharge.area));
    if (part.size() == 0) continue;
    const Raster share = coverage(surcharge.area, part, 16);
    for (int j = 0; j < part.ny; ++j) {
      for (int i = 0; i < part.nx; ++i) {
        sum.values[cells.index(i + part.i0 - cells.i0, j + part.j0 - cells.j0)] +=
            surcharge.pressure * share.values[part.index(i, j)];
      }
    }
  }
  return sum;
}

void Ground::for_each_soil(const std::function<void(Soil&)>& change) {
  for (Stratum& stratum : strata) change(stratum.soil);
  for (Stack& stack : zones.stacks) {
    for (Stratum& stratum : stack) change(stratum.soil);
  }
}

}  // namespace slipmap
