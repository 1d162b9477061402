#include "core/search/sweep.h"

#include <atomic>
#include <bit>

#include "core/base/parallel.h"

namespace slipmap {
namespace {

constexpr int kBlockSeeds = 16;
constexpr double kTypicalDepthRatio = 0.12;
constexpr double kVolumeMargin = 1.012;  // for the kernel's error
constexpr double kUnusable = 1e9;

double radius_for(double volume) {
  return std::cbrt(volume / (std::numbers::pi * kTypicalDepthRatio));
}

int fine_positions(const SizeBand& band, const Quality& quality, double dem_cell) {
  return std::clamp(static_cast<int>(std::lround(band.spacing / dem_cell)), 1, quality.positions);
}

/// SplitMix64: each seed has a stream of its own, and std::mt19937 takes too long to start.
class Stream {
 public:
  explicit Stream(uint64_t state) : state_(state) {}

  /// From −1 up to 1.
  double next() {
    uint64_t z = state_ += 0x9e3779b97f4a7c15;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
    z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
    return static_cast<double>((z ^ (z >> 31)) >> 11) * 0x1p-52 - 1;
  }

 private:
  uint64_t state_;
};

/// Works through some seeds of one band, on lattices that cover only them.
class BlockSearch {
 public:
  BlockSearch(const SearchSite& site, const SearchLimits& limits, const Quality& quality,
              const SizeBand& band, const Grid& seeds, const Box& wanted)
      : site_(site),
        quality_(quality),
        band_(band),
        seeds_(seeds),
        wanted_(wanted),
        allowed_{limits.volume.low * kVolumeMargin, limits.volume.high / kVolumeMargin},
        own_{std::max(allowed_.low, band.volume.low), std::min(allowed_.high, band.volume.high)},
        pyramid_(site.terrain),
        kernel_(steering_for(site.method), site.direction_deg, site.for_yield),
        p_(band.space.lower),
        best_(p_),
        stride_(p_) {
    for (size_t k = 0; k < kWays; ++k) {
      const Point way = heading(360.0 * static_cast<double>(k) / kWays);
      ways_[0][k] = static_cast<float>(way.x);
      ways_[1][k] = static_cast<float>(way.y);
    }
  }

  void run(const Monitor& monitor) {
    for (int j = 0; j < seeds_.ny; ++j) {
      monitor.check();
      for (int i = 0; i < seeds_.nx; ++i) {
        seed_ = seeds_.node(i, j);
        if (std::isnan(site_.terrain.at(seed_))) continue;
        Stream random((static_cast<uint64_t>(seeds_.i0 + i) * 2654435761) ^
                      (static_cast<uint64_t>(seeds_.j0 + j) << 32));
        if (find_shape(random)) spread_out(random);
        keep_frontier();
      }
    }
  }

  std::vector<MapTrial> found;
  Effort effort;

 private:
  static constexpr size_t kWays = 16;
  using Extents = std::array<float, kWays>;
  struct Tried {
    MapTrial trial;
    Extents extents;  ///< from the seed, toward each of the ways
  };

  /// Returns F, with a penalty outside the band's own volumes and for an overhang.
  double attempt() {
    for (size_t k = 0; k < p_.size(); ++k)
      p_[k] = std::clamp(p_[k], band_.space.lower[k], band_.space.upper[k]);
    const TrialSize size = size_of(p_);
    const Point centre = seed_ + band_.spacing / 2 * Point{p_[kEast], p_[kNorth]};
    last_ = {};
    if (!band_.reach.contains(size.reach)) return kUnusable;
    lattice_ = &pyramid_.require(site_.ground, pyramid_.level_for(size.reach),
                                 seeds_.bounds().grown(band_.spacing / 2));
    if (place_trial(*lattice_, centre, p_, size, trial_) != Estimate::Status::ok) return kUnusable;
    // In a hollow the surface may not reach the ground at its centre, which the mass must hold.
    const double depth = size.radius * std::exp(p_[kLogDepthRatio]);
    const double cover = lattice_->ground_at(trial_.seed) -
                         EllipsoidSurface(trial_.ellipsoid).elevation(trial_.seed);
    trial_.ellipsoid.z -= std::clamp(0.5 * depth - cover, 0.0, size.radius);
    last_ = kernel_.estimate(*lattice_, trial_);
    effort += {1, static_cast<double>(last_.columns)};
    if (last_.status != Estimate::Status::ok || last_.columns < 80) {
      last_ = {};
      return kUnusable;
    }
    const double overhang = std::max(0.0, last_.wall + 0.1 * lattice_->grid.dx) / depth;
    return last_.fs * (1 + own_.excess(last_.volume) + overhang);
  }

  /// The same, and again at another size if the volume was not within `range`.
  double attempt_within(const Interval& range) {
    double value = attempt();
    for (int round = 0;
         round < 2 && last_.status == Estimate::Status::ok && !range.contains(last_.volume);
         ++round) {
      const double aim = last_.volume > range.high ? range.high / 1.02 : range.low * 1.02;
      p_[kLogVolume] += std::log(aim / last_.volume);
      value = attempt();
    }
    return value;
  }

  void keep_last() {
    if (last_.status != Estimate::Status::ok || last_.wall > 0 || !allowed_.contains(last_.volume))
      return;
    const Box bounds = kernel_.footprint().bounds(lattice_->grid);
    if (!Box::around(seed_, band_.extent()).contains(bounds)) return;
    Tried& tried = tried_.emplace_back(
        Tried{{trial_.ellipsoid, trial_.seed, bounds, static_cast<float>(last_.fs),
               static_cast<float>(last_.plan_area)},
              {}});
    const Footprint& body = kernel_.footprint();
    const Point corner = lattice_->grid.node(body.i0, body.j0) - seed_;
    const auto cell = static_cast<float>(lattice_->grid.dx);
    tried.extents.fill(-1e30F);
    for (int j = body.first; j <= body.last; ++j) {
      const auto y = static_cast<float>(corner.y) + cell * static_cast<float>(j);
      const auto west =
          static_cast<float>(corner.x) + cell * static_cast<float>(std::countr_zero(body.rows[j]));
      const auto east = static_cast<float>(corner.x) +
                        cell * static_cast<float>(63 - std::countl_zero(body.rows[j]));
      for (size_t k = 0; k < kWays; ++k) {
        tried.extents[k] = std::max(
            tried.extents[k], std::max(west * ways_[0][k], east * ways_[0][k]) + y * ways_[1][k]);
      }
    }
    for (float& extent : tried.extents)
      extent -= cell;  // the footprint is a node wider than the mass
  }

  /// Of a seed's trials, only those that reach further some way than all its worse ones can win a
  /// cell.
  void keep_frontier() {
    std::sort(tried_.begin(), tried_.end(),
              [](const Tried& a, const Tried& b) { return a.trial.estimate < b.trial.estimate; });
    const auto further = static_cast<float>(0.05 * band_.spacing);
    Extents reached;
    reached.fill(-1e30F);
    for (const Tried& tried : tried_) {
      bool adds = false;
      for (size_t k = 0; k < kWays; ++k) adds = adds || tried.extents[k] > reached[k] + further;
      if (!adds) continue;
      for (size_t k = 0; k < kWays; ++k) reached[k] = std::max(reached[k], tried.extents[k]);
      if (!tried.trial.bounds.clipped(wanted_).empty()) found.push_back(tried.trial);
    }
    tried_.clear();
  }

  /// A few depths, then a walk that changes one parameter at a time: it strides on where F falls,
  /// and turns back with a shorter step where it does not.
  bool find_shape(Stream& random) {
    double least = kUnusable;
    const auto consider = [&](double value) {
      if (!(value < least)) return false;
      least = value;
      best_ = p_;
      return true;
    };
    for (const double ratio : {0.04, 0.1, 0.2}) {
      std::fill(p_.begin(), p_.end(), 0.0);
      p_[kLogVolume] = std::log(own_.high) - 0.2;
      p_[kLogDepthRatio] = std::log(ratio);
      consider(attempt_within(own_));
      keep_last();
    }
    if (least >= kUnusable) return false;
    for (size_t k = 0; k < p_.size(); ++k)
      stride_[k] = (random.next() < 0 ? -1 : 1) * (k <= kNorth ? 0.7 : 1.5 * band_.space.step[k]);
    int tries = p_.size() > kLogAspect ? quality_.shape_tries : quality_.shape_tries / 2;
    if (least > 5) tries /= 4;  // far too safe to matter
    for (int n = 0; n < tries; ++n) {
      const size_t k = (n + kLogDepthRatio) % p_.size();
      p_ = best_;
      p_[k] += stride_[k];
      const bool moved = std::clamp(p_[k], band_.space.lower[k], band_.space.upper[k]) != best_[k];
      stride_[k] *= moved && consider(attempt_within(own_)) ? 1.3 : -0.6;
    }
    p_ = best_;
    attempt();
    keep_last();
    return true;
  }

  /// A cell on the fringe of a weak slope gets its F from a mass that only just reaches it, so the
  /// variations lean toward wide, shallow ones.
  void spread_out(Stream& random) {
    const int count = fine_positions(band_, quality_, site_.terrain.cell_size());
    for (int n = 0; n < band_.variations * count * count; ++n) {
      p_ = best_;
      const int column = n % count;
      const int row = n / count % count;
      p_[kEast] = (2.0 * column + 1 + random.next()) / count - 1;
      p_[kNorth] = (2.0 * row + 1 + random.next()) / count - 1;
      if (n >= count * count) {
        p_[kLogDepthRatio] += 0.55 * random.next() - 0.3;
        for (size_t k = kLogAspect; k < p_.size(); ++k)
          p_[k] += band_.space.step[k] * random.next();
        p_[kLogVolume] += 0.6 * random.next();
      }
      attempt_within(allowed_);
      keep_last();
    }
  }

  const SearchSite& site_;
  const Quality& quality_;
  const SizeBand& band_;
  Grid seeds_;
  Box wanted_;
  Interval allowed_;
  Interval own_;
  Pyramid pyramid_;
  Kernel kernel_;

  std::array<Extents, 2> ways_{};
  std::vector<Tried> tried_;
  Point seed_;
  Parameters p_;
  Parameters best_;
  Parameters stride_;
  Trial trial_;
  const Lattice* lattice_ = nullptr;
  Estimate last_;
};

}  // namespace

Quality Quality::named(const std::string& name) {
  if (name == "draft") return {0.9, 6, 16, 3, 2};
  return name == "fine" ? Quality{0.4, 2.2, 64, 6, 12} : Quality{0.6, 3.2, 32, 5, 8};
}

RegionSweep::RegionSweep(const SearchLimits& limits, const Quality& quality, double dem_cell)
    : limits_(limits), quality_(quality), dem_cell_(dem_cell) {
  const double ratio = limits.volume.high / limits.volume.low;
  const int count = static_cast<int>(std::ceil(std::log(ratio) / std::log(quality.volume_step)));
  for (int k = 0; k < count; ++k) {
    SearchLimits own = limits;
    own.volume = {limits.volume.low * std::pow(ratio, 1.0 * k / count),
                  limits.volume.low * std::pow(ratio, (k + 1.0) / count)};
    const double radius = radius_for(std::sqrt(own.volume.low * own.volume.high));
    // Large masses set most of a map, and are few, so they lie closer for their size.
    SizeBand band{
        own.volume,
        std::max(quality.spacing * std::min(radius, std::sqrt(3 * radius * dem_cell)), dem_cell),
        {},
        trial_space(own)};
    band.space.upper[kLogVolume] = std::log(1.6 * own.volume.high);
    // A mass smaller than a cell must stay on the cell's centre, or it would count for none.
    for (const size_t axis : {kEast, kNorth}) {
      band.space.upper[axis] = std::min(1.0, radius / band.spacing);
      band.space.lower[axis] = -band.space.upper[axis];
    }
    band.variations = quality.variations * (k + 1 == count ? 2 : 1);
    band.reach = reach_range(band.space);
    bands_.push_back(std::move(band));
  }
}

double RegionSweep::margin() const {
  const SizeBand& band = bands_.back();
  return band.extent() + 2 * band.spacing + 3.3 * band.reach.high + 3 * dem_cell_;
}

double RegionSweep::typical_radius() const { return radius_for(limits_.volume.high); }

double RegionSweep::trials_per_m2() const {
  double sum = 0;
  for (const SizeBand& band : bands_) {
    sum += 1.4 *
           (4 + quality_.shape_tries * (limits_.spheres ? 0.5 : 1) +
            band.variations * square(fine_positions(band, quality_, dem_cell_))) /
           square(band.spacing);
  }
  return sum;
}

std::vector<MapTrial> RegionSweep::run(const SearchSite& site, const Box& box, Effort& effort,
                                       const Monitor& monitor) const {
  std::vector<std::pair<const SizeBand*, Grid>> blocks;
  for (const SizeBand& band : bands_) {
    const Box reach = box.grown(band.extent()).clipped(site.terrain.extent);
    const Grid all =
        Grid::window(reach, site.terrain.heights.grid.origin, band.spacing, band.spacing);
    for (int j = 0; j < all.ny; j += kBlockSeeds) {
      for (int i = 0; i < all.nx; i += kBlockSeeds) {
        blocks.emplace_back(&band,
                            Grid{all.origin, all.dx, all.dy, std::min(kBlockSeeds, all.nx - i),
                                 std::min(kBlockSeeds, all.ny - j), all.i0 + i, all.j0 + j});
      }
    }
  }
  std::vector<std::vector<MapTrial>> parts(blocks.size());
  std::vector<Effort> efforts(blocks.size());
  std::atomic<size_t> done = 0;
  in_parallel(blocks.size(), [&](size_t k) {
    BlockSearch search(site, limits_, quality_, *blocks[k].first, blocks[k].second, box);
    search.run(monitor);
    parts[k] = std::move(search.found);
    parts[k].shrink_to_fit();
    efforts[k] = search.effort;
    monitor.report(static_cast<double>(++done) / static_cast<double>(blocks.size()));
  });

  std::vector<MapTrial> all;
  size_t count = 0;
  for (const auto& part : parts) count += part.size();
  all.reserve(count);
  for (size_t k = 0; k < parts.size(); ++k) {
    all.insert(all.end(), parts[k].begin(), parts[k].end());
    parts[k] = std::vector<MapTrial>();
    effort += efforts[k];
  }
  return all;
}

}  // namespace slipmap
