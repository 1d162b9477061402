#include "core/search/sweep.h"

#include <deque>
#include <utility>

#include "core/ground/beds.h"
#include "core/search/bidder.h"
#include "core/search/climb.h"
#include "core/search/tuning.h"

namespace slipmap {
namespace {

using namespace tuning;
using Cell = CellField::Cell;

double radius_for(double volume) {
  return std::cbrt(volume / (std::numbers::pi * kTypicalDepthRatio));
}

/// In each round, on the square of a mass's radius.
double variations_for(const Quality& quality, const SearchLimits& limits, double radius_in_cells) {
  return quality.variations *
         std::clamp(std::pow(radius_in_cells / kSmoothCells, kRoughnessPower), 1.0,
                    kMostRoughness) *
         (limits.spheres ? kSphereWork : 1);
}

/// The share of the work on a place that falls to a box with that core. Its neighbour has the rest.
double share_at(Point p, const Box& core, const Box& box) {
  const auto fade = [](double inside, double overlap) {
    return overlap > 0 ? std::clamp(0.5 + inside / (2 * overlap), 0.0, 1.0) : 1;
  };
  return fade(p.x - core.west, core.west - box.west) * fade(core.east - p.x, box.east - core.east) *
         fade(p.y - core.south, core.south - box.south) *
         fade(core.north - p.y, box.north - core.north);
}

/// The masses of one class of sizes, over one part of a box.
struct Plot {
  const Quality& quality;
  Interval volumes;
  Grid part;
  Box core;
  Box box;
  double variations;
  Bidder bidder;
  Stream random;
};

/// Lowers the cells of one field, with trials of one space.
class Growth {
 public:
  Growth(Plot& plot, CellField& field, Minimisation space, std::vector<MapTrial>& found)
      : plot_(plot),
        random_(plot.random),
        field_(field),
        space_(std::move(space)),
        found_(found),
        before_(field.size(), std::numeric_limits<float>::infinity()) {}

  /// Random trials, in bands of volume from the largest down.
  void scatter(double share) {
    const Quality& quality = plot_.quality;
    const Box box = plot_.part.bounds().grown(plot_.part.dx / 2);
    for (int band = 0;; ++band) {
      const double high = plot_.volumes.high / std::pow(quality.volume_step, band);
      if (high <= plot_.volumes.low) return;
      const double spacing =
          quality.spacing * radius_for(high) / plot_.part.dx * (band == 0 ? kLargestSpacing : 1);
      const double count = share * std::max(static_cast<double>(plot_.part.size()) /
                                                square(std::max(spacing, kLeastSpacing)),
                                            kLeastDraws / quality.spacing);
      for (int n = 0; n < count; ++n) {
        const Cell cell = any_cell(box);
        if (field_.fs(cell) >= 0 && random_.uniform() <= share_at(cell.p, plot_.core, plot_.box))
          draw(cell, {high / quality.volume_step, high});
      }
    }
  }

  /// One round of variations. `late` runs from 0 in the first to 1 in the last.
  void vary(double late, double share) {
    const Grid& part = plot_.part;
    double credit = random_.uniform();
    std::vector<float> remembered(before_.size());
    for (size_t k = 0; k < remembered.size(); ++k) {
      const double fs = field_.fs({k, {}});
      remembered[k] = static_cast<float>(std::isinf(before_[k]) ? fs : (fs + before_[k]) / 2);
    }
    for (int j = 0; j < part.ny; j += CellField::kPatch) {
      for (int i = 0; i < part.nx; i += CellField::kPatch) {
        const Box patch =
            part.part_from(i, j, CellField::kPatch, CellField::kPatch).bounds().grown(part.dx / 2);
        credit += share * need_of(any_cell(patch)) * patch.width() * patch.height();
        while (credit >= 1) {
          credit -= 1;
          step_ = kFirstStep * std::exp(-random_.uniform(0, kStepSpread) - kStepDecay * late);
          if (const Cell cell = any_cell(patch); field_.fs(cell) >= 0) vary_for(cell);
        }
      }
    }
    before_ = std::move(remembered);
  }

  /// Tries for its cells the masses that have won them elsewhere, the weakest first. The others
  /// of those `tried` are kept in case real columns refuse all that cover a cell.
  void adopt(const std::deque<CellField>& fields, std::vector<MapTrial>& tried) {
    std::vector<std::tuple<double, Point, const Sketch*>> won;
    for (const CellField& field : fields) {
      for (int j = 0; j < plot_.part.ny; j += kAdoptionStride) {
        for (int i = 0; i < plot_.part.nx; i += kAdoptionStride) {
          const Cell cell = field.cell_at(plot_.part.node(i, j));
          if (field.owner(cell) != nullptr)
            won.emplace_back(field.fs(cell), cell.p, field.owner(cell).get());
        }
      }
    }
    std::stable_sort(won.begin(), won.end(),
                     [](const auto& a, const auto& b) { return std::get<0>(a) < std::get<0>(b); });
    for (const auto& [fs, p, owner] : won) {
      Sketch sketch = *owner;
      if (fs * kLeastGain < field_.fs(field_.cell_at(p)))
        plot_.bidder.bid(sketch, field_, found_);
      else if (std::exchange(tried[owner->found].is_beaten, false))
        found_.emplace_back(tried[owner->found]).is_beaten = true;
    }
  }

 private:
  /// Two draws in one call would come in the compiler's order.
  Cell any_cell(const Box& box) {
    const double x = random_.uniform(box.west, box.east);
    return field_.cell_at({x, random_.uniform(box.south, box.north)});
  }
  Point any_way() { return {random_.bell(), random_.bell()}; }

  /// Null unless it is of this class of sizes.
  [[nodiscard]] Sketch* owner_of(const Cell& cell) const {
    Sketch* owner = field_.owner(cell).get();
    return owner != nullptr && owner->probe.volume <= kClassOverlap * plot_.volumes.high ? owner
                                                                                         : nullptr;
  }
  [[nodiscard]] double radius_of(const Sketch* owner) const {
    return owner != nullptr ? std::sqrt(owner->probe.plan_area / std::numbers::pi)
                            : radius_for(plot_.volumes.high);
  }

  /// The variations that a square metre gets in a round.
  double need_of(const Cell& cell) {
    const double fs = field_.fs(cell);
    const Sketch* owner = owner_of(cell);
    if (owner == nullptr && std::isfinite(fs)) return 0;
    const double radius =
        std::max({radius_of(owner), radius_of(nullptr) / 2, kLeastRadius * plot_.part.dx});
    // Within one mass's own ground there is one optimum to find, and on the fringe there are many.
    const double beside = field_.fs(field_.cell_at(cell.p + kFringeSpan * radius * any_way()));
    const double fringe = kLevelNeed + std::min(1.0, std::abs(beside / fs - 1) / kFringeRise);
    const double stir =
        kSettled + std::fmin(kMostStirred, (before_[cell.number] / fs - 1) / kStirring);
    const double need = owner == nullptr
                            ? kBareNeed
                            : fringe * stir * std::min(1.0, std::pow(kSafe / fs, 3) + kSafeNeed);
    return need * share_at(cell.p, plot_.core, plot_.box) * plot_.variations / square(radius);
  }

  /// Whether it has won a cell.
  bool bid(Sketch& sketch) {
    for (size_t k = kLogAspect; k < space_.step.size(); ++k)
      sketch.p[k] = std::clamp(sketch.p[k], space_.lower[k], space_.upper[k]);
    const Gain gain = plot_.bidder.bid(sketch, field_, found_);
    if (gain.share > 0 && gain.share < 1) fresh_.push_back(gain);
    return gain.share > 0;
  }

  /// A random trial: round, and then cut off at some beds.
  void draw(const Cell& cell, const Interval& volumes) {
    const Sketch round =
        drawn(space_, cell.p, {volumes.low / 2, volumes.high}, kDrawOffset, random_);
    std::vector<size_t> beds = plot_.bidder.beds_in_reach(round, random_);
    beds.resize(std::min(beds.size(), kBedsDrawn));
    beds.push_back(0);
    for (const size_t bed : beds) {
      Sketch sketch = round;
      move_to_bed(sketch, bed);
      bid(sketch);
    }
    fresh_.clear();
  }

  /// A round one keeps much the same rim, but goes deeper.
  void move_to_bed(Sketch& sketch, size_t bed) {
    if (sketch.bed == 0 && bed > 0) {
      const double room =
          plot_.bidder.prober(bed).space().upper[kLogDepthRatio] - sketch.p[kLogDepthRatio];
      const double deeper = std::min(random_.uniform(0, kMostSinking), room);
      sketch.p[kLogDepthRatio] += deeper;
      sketch.p[kLogVolume] += deeper;
    }
    sketch.bed = bed;
  }

  Sketch varied(Sketch& parent, const Cell& cell) {
    Prober& prober = plot_.bidder.prober(parent.bed);
    const Point target = random_.uniform() < kLiftChance ? cell.p : parent.target;
    return random_.uniform() < kMapBend
               ? bent(parent, target, prober, kBendStep * step_, random_)
               : nudged(parent.toward(target), prober.space(), step_, random_);
  }

  void vary_for(const Cell& cell) {
    Sketch* own = owner_of(cell);
    const double away =
        plot_.part.dx + radius_of(own) * std::exp(-random_.uniform(0, kNeighbourSpread));
    const Cell other = field_.cell_at(cell.p + away * any_way());
    Sketch* parent = owner_of(other);
    const bool borrows =
        parent != nullptr && parent != own && (own == nullptr || random_.uniform() < kBorrowChance);
    if (!borrows) parent = own;
    if (parent == nullptr) return draw(cell, plot_.volumes);
    Prober& prober = plot_.bidder.prober(parent->bed);
    Sketch sketch;
    if (!borrows) {
      sketch = varied(*parent, cell);
    } else if (field_.fs(other) < field_.fs(cell)) {  // a weaker neighbour is stretched to the cell
      sketch = bent(*parent, cell.p, prober, kBorrowStep * step_, random_);
    } else {  // a stronger one may have the better shape, and is moved toward it
      sketch = nudged(parent->toward(cell.p - random_.uniform() * (cell.p - other.p)),
                      prober.space(), kJiggle * step_, random_);
      sketch.target = cell.p;
    }
    if (random_.uniform() < kBedChanges) {
      const std::vector<size_t> beds = plot_.bidder.beds_in_reach(sketch, random_);
      move_to_bed(sketch, beds.empty() || beds[0] == sketch.bed ? 0 : beds[0]);
    }
    const std::function wins = [this](Sketch& tried) { return bid(tried); };
    press_on(*parent, sketch, wins);

    // Where much was gained there is more to gain, so a new winner is followed up at once.
    for (int n = 0; n < kMostFollowed && !fresh_.empty(); ++n) {
      const Gain gain = fresh_.back();
      fresh_.pop_back();
      const Cell won = field_.cell_at(gain.at);
      const double tries = std::min<double>(plot_.quality.shape_tries, kTriesPerGain * gain.share) *
                           share_at(won.p, plot_.core, plot_.box);
      for (int k = static_cast<int>(tries + random_.uniform()); k > 0; --k)
        press_on(*field_.owner(won), varied(*field_.owner(won), won), wins);
    }
    fresh_.clear();
  }

  Plot& plot_;
  Stream& random_;
  CellField& field_;
  Minimisation space_;
  std::vector<MapTrial>& found_;
  std::vector<Gain> fresh_;
  std::vector<float>
      before_;  ///< by cell: a mean of its F in past rounds, of which the last counts most
  double step_ = 1;
};

/// The least F mostly lies at a corner of the limits on shape, and no small step leads from one
/// corner to another. So each has a field of its own at first, and their winners then compete.
void search_plot(Plot& plot, const Terrain& terrain, CellField& field, std::vector<MapTrial>& found,
                 const Monitor& monitor) {
  const Minimisation& whole = plot.bidder.prober(0).space();
  const int corners = whole.step.size() > kLogAspect ? 4 : 1;
  std::deque<CellField> apart;
  std::vector<MapTrial> tried;
  for (int corner = 0; corner < corners; ++corner) {
    Minimisation space = whole;
    for (size_t k = kLogAspect; k <= kLogFlatness && corners > 1; ++k)
      space.lower[k] = space.upper[k] =
          (corner >> (k - kLogAspect) & 1) != 0 ? whole.upper[k] : whole.lower[k];
    Growth growth(plot, apart.emplace_back(terrain, plot.part, field, kHeadStart), space, tried);
    growth.scatter(1.0 / corners);
    for (int round = 0; round < kRoundsApart * plot.quality.positions; ++round) {
      monitor.check();
      growth.vary(0, kWorkApart);
    }
  }
  Growth growth(plot, field, whole, found);
  growth.adopt(apart, tried);
  apart.clear();
  tried = std::vector<MapTrial>();
  for (int round = 0; round < plot.quality.positions; ++round) {
    monitor.check();
    growth.vary((round + 1.0) / plot.quality.positions, 1);
  }
}

}  // namespace

Quality Quality::named(const std::string& name) {
  if (name == "draft") return {0.6, 4, 6, 4, 32};
  return name == "fine" ? Quality{0.15, 3, 20, 16, 330} : Quality{0.26, 3, 12, 8, 80};
}

RegionSweep::RegionSweep(const SearchLimits& limits, const Quality& quality, double dem_cell)
    : limits_(limits), quality_(quality), dem_cell_(dem_cell) {}

double RegionSweep::margin() const {
  return kGroundReach * reach_range(trial_space(limits_)).high + 3 * dem_cell_;
}

double RegionSweep::typical_radius() const { return radius_for(limits_.volume.high); }

int RegionSweep::block_cells() const {
  int cells = kLeastBlock;
  while (cells < kMostBlock && cells * dem_cell_ < kBlockRadii * typical_radius()) cells *= 2;
  return cells;
}

int RegionSweep::overlap_cells() const {
  return static_cast<int>(std::ceil(kOverlap * block_cells()));
}

double RegionSweep::trials_per_m2() const {
  const double random = 1 / square(std::max(kLeastSpacing * dem_cell_,
                                            quality_.spacing * radius_for(limits_.volume.low)));
  return 3 * (random + quality_.positions *
                           variations_for(quality_, limits_, typical_radius() / dem_cell_) /
                           square(std::max(typical_radius(), 2 * kLeastRadius * dem_cell_)));
}

std::vector<Ground> RegionSweep::grounds_on_beds(const SearchSite& site, const Box& box) const {
  std::vector<Ground> grounds;
  if (all_bottoms(site.ground).empty()) return grounds;
  const Box around = box.grown(typical_radius()).clipped(site.terrain.extent);
  const double step = std::max(dem_cell_, around.span() / kBedSoundings);
  const Grid grid = Grid::covering(around, box.centre(), step, step);
  std::vector<Sounded> places;
  for (size_t k = 0; k < grid.size(); ++k)
    places.push_back({grid.node(k), site.terrain.at(grid.node(k))});
  for (const Bed& bed : beds_under(site.ground, places, deepest_mass(limits_)))
    grounds.push_back(following(site.ground, bed));
  return grounds;
}

std::vector<MapTrial> RegionSweep::run(const SearchSite& site, const Box& box, Effort& effort,
                                       const Monitor& monitor, const std::vector<Ground>& on_beds,
                                       const Box& core) const {
  CellField field(site.terrain, site.terrain.heights.grid.part_around(box));
  std::vector<MapTrial> found;
  const Grid& cells = field.grid();
  // Each class of sizes has lattices only for a part of the box that suits it.
  double parts = 1;
  for (double high = limits_.volume.high; cells.size() > 0;
       high /= kClassRatio, parts *= std::cbrt(kClassRatio)) {
    const bool last = high / kClassRatio < kLeastClass * limits_.volume.low;
    const Interval volumes{last ? limits_.volume.low : high / kClassRatio, high};
    const int side = std::max(
        kLeastPart, static_cast<int>(std::ceil(std::max(cells.nx, cells.ny) / std::round(parts))));
    for (int j = 0; j < cells.ny; j += side) {
      for (int i = 0; i < cells.nx; i += side) {
        const Grid part = cells.part_from(i, j, side, side);
        const uint64_t seed =
            Stream::of_place(part.i0, part.j0).bits() ^ static_cast<uint64_t>(high);
        Plot plot{quality_,
                  volumes,
                  part,
                  core.empty() ? box : core,
                  box,
                  variations_for(quality_, limits_, radius_for(high) / dem_cell_),
                  {site, limits_, part.bounds(), radius_for(volumes.low), on_beds},
                  Stream(seed)};
        search_plot(plot, site.terrain, field, found, monitor);
        effort += plot.bidder.effort();
      }
    }
    if (last) break;
  }
  for (size_t k = 0; k < cells.size(); ++k) {
    // Far into a neighbour, too little work was done for a winner to be worth its real columns.
    const auto& owner = field.owner(field.cell_at(cells.node(k)));
    if (owner != nullptr && (core.empty() || share_at(cells.node(k), core, box) >= kLeastShare))
      found[owner->found].is_beaten = false;
  }
  return found;
}

}  // namespace slipmap
