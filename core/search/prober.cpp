#include "core/search/prober.h"

#include <utility>

#include "core/search/tuning.h"

namespace slipmap {
namespace {

using namespace tuning;

/// A mantle makes masses thinner than any round one, so only a least depth that the user has raised
/// holds them.
Interval cut_ratios_of(const SearchLimits& limits) {
  const Interval& ratio = limits.depth_ratio;
  return {ratio.low > SearchLimits().depth_ratio.low ? ratio.low : 0, ratio.high};
}

double longest_reach_of(SearchLimits limits) {
  if (!std::exchange(limits.on_bed, false)) return kInfinity;
  return reach_range(trial_space(limits)).high;
}

}  // namespace

const Lattice& Lattices::at(int level) const {
  const int slot = std::clamp(level - kFinest, 0, static_cast<int>(built_.size()) - 1);
  if (const Lattice* ready = ready_[slot].load()) return *ready;
  std::call_once(once_[slot], [&] {
    const double cell = lattice_cell(site_.terrain, slot + kFinest);
    const Grid nodes = Grid::window(targets_.grown(kLatticeMargin * cell),
                                    site_.terrain.heights.grid.origin, cell, cell);
    built_[slot] = round_ != nullptr
                       ? std::make_unique<Lattice>(round_->at(level), site_.ground)
                       : std::make_unique<Lattice>(site_.terrain, site_.ground, nodes);
  });
  return *(ready_[slot] = built_[slot].get());
}

Sketch Sketch::toward(Point other) const {
  Sketch sketch = *this;
  if (other == target) return sketch;
  const Point shift = 1 / size_of(p).reach * (target - other);
  sketch.p[kEast] += shift.x;
  sketch.p[kNorth] += shift.y;
  sketch.target = other;
  return sketch;
}

Prober::Prober(const SearchSite& site, const SearchLimits& limits, const Lattices& lattices)
    : site_(site),
      lattices_(lattices),
      space_(trial_space(limits)),
      volumes_{limits.volume.low * kVolumeMargin, limits.volume.high / kVolumeMargin},
      deepest_ratio_((limits.on_bed ? SearchLimits() : limits).depth_ratio.high),
      cut_ratios_(cut_ratios_of(limits)),
      longest_reach_(longest_reach_of(limits)),
      off_centre_(limits.off_centre),
      kernel_(steering_for(site.method), site.direction_deg, site.for_yield) {
  for (const size_t k : {kEast, kNorth}) space_.lower[k] = -(space_.upper[k] = kWander);
}

Estimate::Status Prober::place(Sketch& sketch) {
  const std::span<double> p(sketch.p.data(), space_.step.size());
  for (size_t k = 0; k < p.size(); ++k) p[k] = std::clamp(p[k], space_.lower[k], space_.upper[k]);
  const TrialSize size = size_of(p);
  const Point target = sketch.target;
  if (size.radius > site_.terrain.extent.span()) return Estimate::Status::unknown_ground;
  if (size.reach > longest_reach_) return Estimate::Status::missed;
  size_ = std::sqrt(size.radius * size.reach);
  const Lattice& rough = lattices_.at(lattices_.level_for(size_) + 2);
  Point offset = size.reach * Point{p[kEast], p[kNorth]};
  if (length(offset) > off_centre_) offset = off_centre_ / length(offset) * offset;
  const Estimate::Status status = place_trial(rough, target + offset, p, size, trial_);
  if (status != Estimate::Status::ok) return status;
  const EllipsoidSurface& surface = surface_ = EllipsoidSurface(trial_.ellipsoid);
  if (surface.half_chord_squared(target) <= 0) return Estimate::Status::missed;
  const double ratio = std::exp(p[kLogDepthRatio]);
  const double depth = 2 * size.radius * ratio;
  target_ = target;
  middle_ = trial_.seed;
  // Covering the ground just inward too keeps the target from sitting on an islet beside the mass.
  const Point near =
      target + std::min(1.0, kInward * size_ / length(middle_ - target)) * (middle_ - target);
  const auto lack_at = [&](Point q) {
    return (surface.elevation(q) - site_.terrain.at(q)) / depth + kLeastCover;
  };
  double drop = std::max({0.0, lack_at(target), lack_at(near)});
  if (rough.has_bed) {
    const Point out = target - middle_;
    const Point beyond = target + kBeyondOnBed * size_ / (length(out) + 1e-9) * out;
    if (surface.half_chord_squared(beyond) <= 0) return Estimate::Status::missed;
    drop = std::max(drop, lack_at(beyond));
  }
  const double growth = std::sqrt(1 + drop);
  if (!(drop < kMostDrop && ratio * growth <= kDepthSlack * deepest_ratio_))
    return Estimate::Status::missed;
  trial_.ellipsoid.z -= drop * depth;
  surface_.lower(drop * depth);
  sketch.surface = surface_;
  area_ = std::numbers::pi * square(growth * size.radius);
  trial_.reach = growth * trial_.reach;
  size_ *= growth;
  length_ = 2 * growth * size.radius * std::sqrt(trial_.ellipsoid.a / trial_.ellipsoid.b);
  return Estimate::Status::ok;
}

Probe Prober::weigh(Detail detail, const Probe& like) {
  Trial& trial = weighed_ = trial_;
  double area = area_;
  const auto expect = [&](const Affine& plan, double plan_area) {
    trial.centre = plan.origin;
    trial.reach = {length({plan.x_axis.x, plan.y_axis.x}), length({plan.x_axis.y, plan.y_axis.y})};
    area = plan_area;
  };
  if (like.ok()) expect(like.plan, like.plan_area);
  const double wanted = kFineColumns * std::exp2(-static_cast<int>(detail));
  const auto level_now = [&] {
    const double cell =
        std::max({std::sqrt(area / wanted), std::sqrt(area_ / wanted) / kMostShrinking,
                  std::max(trial.reach.x, trial.reach.y) / kMostNodesInReach});
    return lattices_.level_for(kNodesInReach * cell) + 1;
  };
  Estimate found;
  Affine plan;
  for (int round = 0, level = level_now(); round < 3; ++round) {
    lattice_ = &lattices_.at(level_ = level);
    // The target may lie just outside the lattice's idea of the mass, so the seed is a little
    // inward.
    trial.seed = target_ + std::min(1.0, 0.6 * lattice_->grid.dx / length(middle_ - target_)) *
                               (middle_ - target_);
    found = kernel_.estimate(*lattice_, trial, surface_);
    ++trials;
    columns += found.columns;
    if (found.status == Estimate::Status::too_large && round == 0) {
      level += detail == Detail::finest ? 1 : 2;  // a spur has given more than was expected
      continue;
    }
    if (found.status != Estimate::Status::ok) return {found.status};
    expect(plan = kernel_.footprint().ellipse(lattice_->grid), found.plan_area);
    if (level_now() + 1 >= level || round == 2) break;
    level = level_now();
  }
  if (found.columns < kLeastColumns) return {};
  const double wall = std::max(0.0, found.wall + kWallMargin * lattice_->grid.dx) *
                      found.plan_area / (2 * found.volume);
  Probe probe{Estimate::Status::ok, found.fs, found.volume, found.plan_area, plan, wall};
  probe.breach += Interval{0, kMostSprawl * size_}.excess(std::max(trial.reach.x, trial.reach.y));
  if (!lattice_->has_bed) return probe;
  probe.breach += breach_on_bed(found);
  probe.on_bed = found.on_floor;
  // Near its silhouette the ellipsoid is a parabola, which the ground meets `wall` below its axis.
  const Affine disc = surface_.to_unit_disc();
  const double bend = surface_.half_height_squared() * length({disc.x_axis.x, disc.y_axis.x});
  probe.side = (found.depth / 2 - found.wall) / bend;
  return probe;
}

double Prober::fs_on_other_nodes() {
  for (const int level : {level_ - 1, level_ + 1}) {
    const Estimate found = kernel_.estimate(lattices_.at(level), weighed_, surface_);
    if (found.status == Estimate::Status::ok) return found.fs;
  }
  return kInfinity;
}

double Prober::breach_on_bed(const Estimate& found) const {
  const double ratio = found.depth * std::cos(radians(trial_.ellipsoid.tilt_deg)) / length_;
  return std::max(0.0, kLeastOnBed - found.on_floor) + cut_ratios_.excess(ratio);
}

Inspection Prober::inspection() const {
  Inspection found = Inspector(*lattice_, trial_.ellipsoid, kernel_.footprint(), kernel_.sliding())
                         .with(kCoreMargin, kHookMarginDeg);
  if (!found.carried.holds(lattice_->grid.locate(target_)))
    found.breach += 1 + length(found.deepest - target_) / size_;
  return found;
}

double Prober::mobility_breach() const {
  const Inspector inspector(*lattice_, trial_.ellipsoid, kernel_.footprint(), kernel_.sliding());
  const auto breach_at = [&](double share) {
    const Inspection found = inspector.with(share * kCoreMargin * std::pow(kCautionOnCore, caution),
                                            kHookMarginDeg + caution * kCautionOnHookDeg);
    const double remoteness = found.remoteness(lattice_->grid.locate(target_));
    return found.breach + kCostOfRemoteness * std::max(0.0, remoteness - kRemoteMargin);
  };
  double least = breach_at(1);
  Interval shares{0, 1};
  for (int n = 0; n < kNeckHalvings && least > kCostOfNeck * (1 - shares.high) + kNeckFrom; ++n) {
    const double share = (shares.low + shares.high) / 2;
    const double breach = breach_at(share);
    least = std::min(least, breach + kCostOfNeck * (1 - share));
    (breach > kNeckFrom ? shares.high : shares.low) = share;
  }
  return least;
}

}  // namespace slipmap
