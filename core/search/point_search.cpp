#include "core/search/point_search.h"

#include <fmt/core.h>

#include <random>

#include "core/base/parallel.h"
#include "core/search/evolution.h"
#include "core/surface/compound.h"

namespace slipmap {
namespace {

using Status = Estimate::Status;

constexpr double kRejected = 1e6;
constexpr double kWander = 1.2;  // how far a trial's centre may lie from the point, in its reach
constexpr size_t kMembers = 20;

bool is_lower(const Minimum& a, const Minimum& b) { return a.value < b.value; }

struct Finalist {
  Parameters at;
  Ellipsoid ellipsoid;
  double fs = kInfinity;
  double volume = 0;
};

struct Polished {
  Minimum best;
  std::vector<Minimum> allowed;  ///< the tries that kept to the limits
};

using Outcomes = std::array<size_t, 5>;  ///< counts by Status

class PointSearcher {
 public:
  PointSearcher(const SearchSite& site, const PointSearch& search, const Monitor& monitor)
      : site_(site),
        cheap_(site),
        search_(search),
        monitor_(monitor),
        pyramid_(site.terrain),
        ground_z_(site.terrain.at(search.point)) {
    cheap_.method = method_named(site.method).searcher();
    const Interval reach = reach_range(trial_space(search.limits));
    std::map<int, Box> centres;
    const double most = std::min(reach.high, site.terrain.heights.grid.bounds().span());
    for (int level = pyramid_.level_for(reach.low); level <= pyramid_.level_for(most); ++level) {
      centres[level] = Box::around(search.point, kWander * 17 * pyramid_.cell_of(level));
    }
    pyramid_.build(site.ground, centres);
  }

  /// The best of that shape that keeps to every limit on the final columns.
  Finalist run(bool spheres, const Monitor& progress) {
    SearchLimits limits = search_.limits;
    limits.spheres = spheres;
    space_ = trial_space(limits);
    for (const size_t k : {kEast, kNorth}) {
      space_.lower[k] = -kWander;
      space_.upper[k] = kWander;
    }
    const double effort = search_.effort * (spheres ? 0.4 : 1);
    std::vector<Minimum> starts(spheres ? 27 : 54);
    std::vector<Outcomes> outcomes(starts.size());
    in_parallel(starts.size(),
                [&](size_t k) { starts[k] = search_island(k, effort, outcomes[k]); });
    for (const Outcomes& counts : outcomes) {
      std::transform(counts.begin(), counts.end(), outcomes_.begin(), outcomes_.begin(),
                     std::plus<>());
    }
    std::erase_if(starts, [](const Minimum& start) { return start.value >= kRejected; });
    progress.report(0.6);

    // The kernel's errors are about the size of the differences between the islands, so real
    // columns choose among them, with more tries as fewer remain.
    std::vector<Polished> field(starts.size());
    for (size_t k = 0; k < starts.size(); ++k) field[k].best = starts[k];
    struct Round {
      size_t keep;
      double tries;
      double strictness;
    };
    for (const Round round :
         {Round{field.size(), 1, 0.5}, {8, 50, 2}, {4, 100, 5}, {2, 120, 10}, {2, 120, 10}}) {
      in_parallel(std::min(field.size(), round.keep), [&](size_t k) {
        polish(cheap_, field[k], 600.0, static_cast<int>(std::ceil(round.tries * effort)),
               round.strictness);
      });
      std::stable_sort(field.begin(), field.end(), [](const Polished& a, const Polished& b) {
        return is_lower(a.best, b.best);
      });
    }
    Finalist best;
    for (size_t first = 0; first < field.size() && std::isinf(best.fs); first += 6) {
      std::vector<Finalist> finalists(std::min<size_t>(6, field.size() - first));
      in_parallel(finalists.size(), [&](size_t k) {
        if (first > 0) polish(cheap_, field[first + k], 1500, 100, 10);
        finalists[k] = confirm_best(cheap_, field[first + k]);
      });
      for (const Finalist& finalist : finalists) best = finalist.fs < best.fs ? finalist : best;
    }
    if (site_.method == cheap_.method || std::isinf(best.fs)) return best;
    std::array<Finalist, 2> pair;
    in_parallel(2, [&](size_t k) {
      Polished refined{{best.at, 0}, {}};
      if (k == 1) polish(site_, refined, 400, spheres ? 30 : 70, 10);
      pair[k] = k == 0 ? confirm(site_, best.at) : confirm_best(site_, refined);
    });
    return pair[1].fs < pair[0].fs ? pair[1] : pair[0];
  }

  [[nodiscard]] Notes limits_met(const Finalist& best) const {
    Notes met;
    const auto meet = [&](const Message& limit) { met.add(Note(Severity::info, limit)); };
    const Interval volume = search_.limits.volume;
    if (best.volume > 0.97 * volume.high) meet(say("the largest {}", phrase("--volume")));
    if (best.volume < 1.03 * volume.low) meet(say("the smallest {}", phrase("--volume")));
    const Minimisation space = trial_space(search_.limits);
    const std::array<const char*, 5> names{"--depth-ratio", "--aspect", "--flatness",
                                           "turn from the slope's direction",
                                           "tilt from the slope's dip"};
    for (size_t k = kLogDepthRatio; k < best.at.size(); ++k) {
      const double share = (best.at[k] - space.lower[k]) / (space.upper[k] - space.lower[k]);
      if (share < 0.02 || share > 0.98) {
        const Message name = phrase(names[k - kLogDepthRatio]);
        meet(share > 0.5 || k >= kTurnOff ? say("the largest {}", name)
                                          : say("the smallest {}", name));
      }
    }
    if (is_beside_unknown_ground(best)) meet(say("the edge of the DEM or of other data"));
    return met;
  }

  [[noreturn]] void explain_failure() const {
    const std::string place = site_.terrain.frame.place(search_.point);
    const auto count = [&](Status status) { return outcomes_[static_cast<size_t>(status)]; };
    if (count(Status::ok) == 0 && count(Status::undriven) > 0) {
      throw NoResult("undriven", "nothing drives any mass at {}: the ground there is flat", place);
    }
    throw NoResult("no-mass-fits",
                   "no mass of {:g} to {:g} m³ that covers {} fits {}; try another --volume",
                   search_.limits.volume.low, search_.limits.volume.high, place,
                   count(Status::unknown_ground) > count(Status::ok)
                       ? say("without touching nodata or the edge of the DEM or of other data")
                       : say("the limits on its shape"));
  }

 private:
  /// The trial, lowered if need be until it covers the point.
  Status place(const Parameters& p, Trial& trial, const Lattice*& lattice) const {
    const TrialSize size = size_of(p);
    lattice = pyramid_.lattice(pyramid_.level_for(size.reach));
    if (lattice == nullptr) return Status::unknown_ground;
    const Status status = place_trial(
        *lattice, search_.point + size.reach * Point{p[kEast], p[kNorth]}, p, size, trial);
    if (status != Status::ok) return status;
    const EllipsoidSurface surface(trial.ellipsoid);
    if (surface.half_chord_squared(search_.point) <= 0) return Status::missed;
    const double cover = 0.005 * size.radius * std::exp(p[kLogDepthRatio]);
    double lack = cover - (ground_z_ - surface.elevation(search_.point));
    // Covering the ground just inward too keeps the point from sitting on an islet beside the mass.
    const Point inward = trial.seed - search_.point;
    const Point near =
        search_.point + std::min(1.0, 0.7 * lattice->grid.dx / length(inward)) * inward;
    lack = std::max(lack, cover - (site_.terrain.at(near) - surface.elevation(near)));
    trial.ellipsoid.z -= std::max(0.0, lack);
    return Status::ok;
  }

  /// The logarithm of F, plus `strictness` times the breaches of the limits.
  double estimate(Kernel& kernel, const Parameters& p, double strictness, Status& status) const {
    Trial trial;
    const Lattice* lattice = nullptr;
    status = place(p, trial, lattice);
    if (status != Status::ok) return kRejected;
    // The point may lie just outside the lattice's idea of the mass, so the seed is a little
    // inward.
    const Point inward = trial.seed - search_.point;
    const auto estimate_on = [&](const Lattice& nodes) {
      trial.seed = search_.point + std::min(1.0, 0.5 * nodes.grid.dx / length(inward)) * inward;
      return kernel.estimate(nodes, trial);
    };
    Estimate found = estimate_on(*lattice);
    if (found.status == Status::ok &&
        found.columns < 200) {  // a hollow has left less than was expected
      const Box box = kernel.footprint().bounds(lattice->grid);
      const Lattice* finer = pyramid_.lattice(pyramid_.level_for(0.35 * box.span()));
      trial.centre = box.centre();
      trial.reach = {box.width() / 2, box.height() / 2};
      if (finer != nullptr && finer != lattice) found = estimate_on(*(lattice = finer));
    }
    status = found.status == Status::ok && found.columns < 40 ? Status::missed : found.status;
    if (status != Status::ok) return kRejected;
    return std::log(found.fs + 1e-3) +
           strictness * (search_.limits.volume.excess(found.volume) +
                         std::max(0.0, found.wall + 0.1 * lattice->grid.dx) * found.plan_area /
                             (2 * found.volume));
  }

  /// Evolves a small population from the best of some random trials. Each island keeps to its own
  /// part of the positions, sizes and shapes, so that a wide basin does not draw them all away from
  /// a narrow, deeper one.
  Minimum search_island(size_t number, double effort, Outcomes& outcomes) const {
    Kernel kernel(steering_for(site_.method), site_.direction_deg);
    std::mt19937 random(search_.seed * 1000 + number);
    Minimisation space = space_;
    const auto narrow = [&](size_t k, size_t part, size_t parts, double width) {
      const double range = space.upper[k] - space.lower[k];
      space.lower[k] +=
          range * (1 - width) * static_cast<double>(part) / static_cast<double>(parts - 1);
      space.upper[k] = space.lower[k] + range * width;
    };
    narrow(kEast, number % 3, 3, 0.45);
    narrow(kNorth, number / 3 % 3, 3, 0.45);
    narrow(kLogVolume, number / 9 % 3, 3, 0.4);
    if (space.lower.size() > kLogFlatness) narrow(kLogFlatness, number / 27 % 2, 2, 0.5);

    std::vector<Minimum> population(kMembers, {{}, kRejected});
    Parameters p = space.lower;
    Status status = Status::ok;
    for (size_t n = 0; n < static_cast<size_t>(400 * effort); ++n) {
      for (size_t k = 0; k < p.size(); ++k)
        p[k] = space.lower[k] + unit_random(random) * (space.upper[k] - space.lower[k]);
      const double value = estimate(kernel, p, 1, status);
      ++outcomes[static_cast<size_t>(status)];
      Minimum& member = population[n % kMembers];
      if (value < member.value) member = {p, value};
    }
    std::erase_if(population, [](const Minimum& bin) { return bin.at.empty(); });
    if (population.empty()) return {{}, kRejected};

    const auto objective = [&](const Parameters& at) { return estimate(kernel, at, 4, status); };
    for (Minimum& member : population) member.value = objective(member.at);
    for (int generation = 0; generation < 90 * effort; ++generation) {
      monitor_.check();
      evolve(population, objective, space, random);
    }
    const Minimum& best = *std::min_element(population.begin(), population.end(), is_lower);
    return minimise(objective, best.at, steps(0.5, static_cast<int>(500 * effort)));
  }

  [[nodiscard]] Minimisation steps(double scale, int evaluations) const {
    Minimisation how = space_;
    for (double& step : how.step) step *= scale;
    how.max_evaluations = evaluations;
    return how;
  }

  /// Improves a trial on that many real columns.
  void polish(const SearchSite& site, Polished& trial_so_far, double columns, int evaluations,
              double strictness) const {
    // The limits are drawn in a little, since the final columns will differ from these.
    const Interval given = search_.limits.volume;
    const double margin = std::min(1 + 3 / columns, std::sqrt(std::sqrt(given.high / given.low)));
    const Interval volume{given.low * margin, given.high / margin};
    std::vector<Minimum>& allowed = trial_so_far.allowed;
    const auto objective = [&](const Parameters& p) {
      monitor_.check();
      Trial trial;
      const Lattice* lattice = nullptr;
      if (place(p, trial, lattice) != Status::ok) return kRejected;
      const Point reach = 1.2 * trial.reach;
      const Box box{trial.centre.x - reach.x, trial.centre.y - reach.y, trial.centre.x + reach.x,
                    trial.centre.y + reach.y};
      const auto found = judge(site, trial.ellipsoid, search_.point, box,
                               size_of(p).radius * std::sqrt(3 / columns));
      if (!found) return kRejected;
      const double breach = volume.excess(found->mass.volume()) +
                            std::max(0.0, found->mass.wall_height / found->mass.max_depth - 0.002);
      const double value = std::log(found->fs + 1e-3) + strictness * breach;
      if (breach < 0.002) allowed.push_back({p, found->fs * (1 + breach)});
      return value;
    };
    trial_so_far.best = minimise(objective, trial_so_far.best.at, steps(0.12, evaluations));
  }

  [[nodiscard]] Finalist confirm_best(const SearchSite& site, Polished& polished) const {
    std::vector<Minimum>& allowed = polished.allowed;
    std::stable_sort(allowed.begin(), allowed.end(), is_lower);
    for (size_t k = 0; k < allowed.size(); k += 1 + k) {
      Finalist finalist = confirm(site, allowed[k].at);
      if (std::isfinite(finalist.fs)) return finalist;
    }
    return {};
  }

  /// The trial on the columns that the result will have. Its F is infinite if it breaks a limit.
  [[nodiscard]] Finalist confirm(const SearchSite& site, const Parameters& p) const {
    monitor_.check();
    Trial trial;
    const Lattice* lattice = nullptr;
    place(p, trial, lattice);
    const Ellipsoid ellipsoid = normalised(trial.ellipsoid);
    const auto surface =
        floored(std::make_shared<EllipsoidSurface>(ellipsoid), site.ground, site.terrain);
    const Pick pick{nullptr, search_.point};
    try {
      Mass mass = cut_mass(site.terrain, *surface, {}, pick);
      const double volume = mass.volume();
      if (mass.has_wall() || !search_.limits.volume.contains(volume) || !mass.covers(search_.point))
        return {};
      if (!search_.cutting.is_default()) {
        mass = cut_mass(site.terrain, *surface, search_.cutting, pick);
      } else if (const Method& method = method_named(site.method); method.is_slow()) {
        mass = coarsened(site.terrain, *surface, mass, method.own_columns);
      }
      const auto found = judge(site, *surface, std::move(mass));
      return found ? Finalist{p, ellipsoid, found->fs, volume} : Finalist();
    } catch (const OverLimit&) {
      throw;
    } catch (const NoResult&) {
      return {};
    }
  }

  /// Whether the same mass, shifted a little, would lack ground.
  [[nodiscard]] bool is_beside_unknown_ground(const Finalist& best) const {
    Kernel kernel(Steering::hovland, {});
    for (const double azimuth : {0, 90, 180, 270}) {
      Parameters p = best.at;
      p[kEast] += 0.12 * heading(azimuth).x;
      p[kNorth] += 0.12 * heading(azimuth).y;
      Status status = Status::ok;
      estimate(kernel, p, 0, status);
      if (status == Status::unknown_ground) return true;
    }
    return false;
  }

  const SearchSite& site_;
  SearchSite cheap_;
  const PointSearch& search_;
  const Monitor& monitor_;
  Pyramid pyramid_;
  double ground_z_;
  Minimisation space_;
  Outcomes outcomes_{};  ///< of the random trials
};

void require_ground_at(const SearchSite& site, Point p) {
  const Terrain& terrain = site.terrain;
  const std::string place = terrain.frame.place(p);
  if (!terrain.extent.contains(p)) {
    throw NoResult("point-outside-dem", "the point {} lies outside the DEM, which spans {}", place,
                   terrain.span_text());
  }
  const double z = terrain.at(p);
  if (std::isnan(z)) throw NoResult("point-on-nodata", "the DEM has nodata at the point {}", place);
  GroundNotes notes;
  site.ground.profile(p, z, z - 0.01, &notes);
  notes.require_known(terrain.frame);
  if (site.ground.floor && site.ground.floor->level.elevation(p, z) >= z) {
    throw NoResult("base-at-ground",
                   "the firm base is at or above the ground at {}, so no mass covers that point",
                   place);
  }
}

}  // namespace

double search_reach(const SearchLimits& limits) {
  return 3.2 * reach_range(trial_space(limits)).high;
}

Critical search_point(const SearchSite& site, const PointSearch& search, const Monitor& monitor) {
  require_ground_at(site, search.point);
  const SearchLimits& limits = search.limits;
  const Monitor silent = monitor.silent();
  PointSearcher searcher(site, search, silent);
  Finalist best;
  const double split = limits.spheres ? 1 : 0.3;
  if (limits.spheres || (limits.aspect.contains(1) && limits.flatness.contains(1))) {
    best = searcher.run(true, monitor.part(0, split));
  }
  if (!limits.spheres) {
    Finalist other = searcher.run(false, monitor.part(split, 1));
    if (other.fs < best.fs) best = std::move(other);
  }
  if (std::isinf(best.fs)) searcher.explain_failure();
  return {best.ellipsoid, best.fs, searcher.limits_met(best)};
}

}  // namespace slipmap
