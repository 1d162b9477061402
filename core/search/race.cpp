#include "core/search/race.h"

#include "core/base/parallel.h"
#include "core/ground/beds.h"
#include "core/search/tuning.h"
#include "core/surface/compound.h"

namespace slipmap {
namespace {

using namespace tuning;

struct Score {
  double fs = kInfinity;
  double breach = 0;

  [[nodiscard]] double value(double strictness) const {
    return std::log(fs + kLeastFs) + strictness * breach;
  }
};

/// Scores the sketch that the prober has placed. It may stop early where the value would be above
/// the bar.
using Scales = std::function<Score(Prober&, Sketch&, double bar)>;

Scales by_kernel(Detail detail, double strictness) {
  return [=](Prober& prober, Sketch& sketch, double bar) {
    const Probe& probe = sketch.probe = prober.weigh(detail, sketch.probe);
    Score score{probe.fs, probe.breach + kCostOfVolume * prober.volumes().excess(probe.volume)};
    if (!probe.ok()) return Score();
    if (score.value(strictness) < bar) score.breach += prober.mobility_breach();
    if (prober.has_floor() && score.value(strictness) < bar)
      score.fs = std::max(score.fs, prober.fs_on_other_nodes());
    return score;
  };
}

/// On wide real columns, for a method that the kernel does not have.
Scales by_method(const SearchSite& site, const Monitor& monitor) {
  return [&](Prober& prober, Sketch& sketch, double /*bar*/) {
    monitor.check();
    const Score rough = by_kernel(Detail::finest, 0)(prober, sketch, kInfinity);
    if (std::isinf(rough.fs) || rough.breach > kHopelessBreach) return Score();
    const double cell = std::sqrt(sketch.probe.plan_area / kMethodColumns);
    const auto found = judge(site, prober.ellipsoid(), sketch.probe.plan.origin,
                             prober.bounds().grown(cell), cell);
    return found ? Score{found->fs, rough.breach} : Score();
  };
}

/// The placed trial, cut as a result is. Nothing if it has no F, unless it is the user's columns
/// that are too many.
std::optional<Judgement> as_result(const SearchSite& site, const Prober& prober, Point target,
                                   const Cutting& cutting) {
  const auto surface = floored(std::make_shared<EllipsoidSurface>(normalised(prober.ellipsoid())),
                               site.ground, site.terrain);
  try {
    const Mass mass = cut_mass(site.terrain, *surface, cutting, {nullptr, target});
    return judge(site, *surface,
                 columns_for(method_named(site.method), site.terrain, *surface, mass, cutting));
  } catch (const OverLimit&) {
    throw;
  } catch (const NoResult&) {
    return std::nullopt;
  }
}

Scales as_results_are(const SearchSite& site, const Interval& volumes, const Monitor& monitor) {
  return [&](Prober& prober, Sketch& sketch, double /*bar*/) {
    monitor.check();
    const Probe probe = prober.weigh(Detail::fine, sketch.probe);
    const auto found = probe.ok() ? as_result(site, prober, sketch.target, {}) : std::nullopt;
    if (!found) return Score();
    sketch.probe = probe;
    const Mass& mass = found->mass;
    return Score{found->fs,
                 kCostOfVolume * volumes.excess(mass.volume()) +
                     mobility_breach(*found, prober.ellipsoid(), core_of(mass), sketch.target) +
                     (mass.covers(sketch.target) ? 0 : kNearMiss)};
  };
}

Sketch sketch_at(const Parameters& trial, Point target) {
  Sketch sketch{{}, target};
  std::copy(trial.begin(), trial.end(), sketch.p.begin());
  return sketch;
}

}  // namespace

struct Race::Runner {
  Sketch best;
  Stream random;
  double value = kInfinity;  ///< the logarithm of F, with the cost of its breach
  Sketch allowed{};          ///< the best without a breach
  double allowed_fs = kInfinity;

  /// So many steps of about that scale, after a fresh look at its best. Some of them are as long
  /// as that from one of the `others` to another.
  void climb(Prober& prober, const Scales& scales, double strictness, int steps, double scale,
             const std::vector<Sketch::Values>& others = {}) {
    const std::function wins = [&](Sketch& sketch) {
      if (prober.place(sketch) != Estimate::Status::ok) return false;
      const Score score = scales(prober, sketch, std::max(value, Score{allowed_fs}.value(0)));
      if (score.breach == 0 && score.fs < allowed_fs)
        std::tie(allowed, allowed_fs) = std::pair(sketch, score.fs);
      if (!(score.value(strictness) < value)) return false;
      best = sketch;
      value = score.value(strictness);
      return true;
    };
    Sketch again = best;
    value = allowed_fs = kInfinity;
    wins(again);
    for (int n = 0; n < steps; ++n) press_on(best, step(prober, scale, others), wins);
  }

  Sketch step(Prober& prober, double scale, const std::vector<Sketch::Values>& others) {
    scale *= std::exp(-random.uniform(0, kClickSpread));
    if (best.probe.ok() && random.uniform() < kBendChance)
      return bent(best, best.target, prober, scale, random);
    if (others.empty() || random.uniform() > kCrossChance)
      return nudged(best, prober.space(), scale, random);
    Sketch next = best;
    const auto& from = others[random.bits() % others.size()];
    const auto& to = others[random.bits() % others.size()];
    const double share = random.uniform();
    for (size_t k = 0; k < next.p.size(); ++k) next.p[k] += share * (to[k] - from[k]);
    return next;
  }

  static void rank(std::vector<Runner>& field, double Runner::*by) {
    std::stable_sort(field.begin(), field.end(),
                     [&](const Runner& a, const Runner& b) { return a.*by < b.*by; });
  }
};

Race::Race(const SearchSite& site, const std::optional<Bed>& bed, const PointSearch& search,
           const Monitor& monitor, const Race* round)
    : ground_(following(site.ground, bed)),
      site_{site.terrain, ground_, site.method, site.direction_deg},
      cheap_{site.terrain, ground_, method_named(site.method).searcher(), site.direction_deg},
      search_(search),
      monitor_(monitor),
      lattices_(cheap_, Box::around(search.point, 0),
                round != nullptr ? &round->lattices_ : nullptr) {
  search_.limits.on_bed = bed.has_value();
}

SearchLimits Race::limits_for(bool spheres) const {
  SearchLimits limits = search_.limits;
  limits.spheres = spheres;
  return limits;
}

std::vector<Race::Runner> Race::start(const SearchLimits& limits, double trials) {
  // A niche has a band of volume, one of eight ways out, and a way of turning.
  constexpr size_t kPlaces = size_t{8} * 3;
  const Minimisation space = trial_space(limits);
  const double range = space.upper[kLogVolume] - space.lower[kLogVolume];
  const double bands = std::ceil(range / std::log(kBandRatio));
  std::vector<Runner> field(static_cast<size_t>(bands) * kPlaces, {{}, Stream(0)});
  in_parallel(field.size() / kPlaces, [&](size_t band) {
    Prober prober(cheap_, limits, lattices_);
    const Scales scales = by_kernel(Detail::coarse, kFirstStrictness);
    Stream random(search_.seed * 1000 + band);
    const double low =
        std::exp(space.lower[kLogVolume] + range * static_cast<double>(band) / bands);
    for (int n = 0; n < trials / bands; ++n) {
      if (n % 256 == 0) monitor_.check();
      Sketch sketch =
          drawn(space, search_.point, {low, low * std::exp(range / bands)}, kDrawnAway, random);
      sketch.probe.status = prober.place(sketch);
      const auto way =
          static_cast<size_t>(azimuth_of({sketch.p[kEast], sketch.p[kNorth]}) / 45) % 8;
      const long turn = std::lround(1 + 1.49 * sketch.p[kTurnOff] / radians(kMostTurnDeg));
      Runner& niche = field[band * kPlaces + 3 * way + turn];
      if (sketch.probe.ok()) {
        sketch.probe = {};
        const double value = scales(prober, sketch, niche.value).value(kFirstStrictness);
        if (value < niche.value) niche = {sketch, Stream(random.bits()), value};
      }
      ++outcomes_[static_cast<size_t>(sketch.probe.status)];
    }
  });
  std::erase_if(field, [](const Runner& runner) { return std::isinf(runner.value); });
  Runner::rank(field, &Runner::value);
  return field;
}

/// Leaves the finalists, and gives those that dropped out, the last at the end.
std::vector<Race::Runner> Race::narrow(std::vector<Runner>& field, const SearchLimits& limits,
                                       double trials, int rounds) const {
  const double first =
      std::min(static_cast<double>(field.size()), kRunnersByRoot * std::sqrt(trials));
  std::vector<Runner> dropped;
  for (int round = 0; round < rounds && !field.empty(); ++round) {
    const double late = round / (rounds - 1.0);
    const auto kept = static_cast<size_t>(std::ceil(first * std::pow(kFinalists / first, late)));
    for (; field.size() > kept; field.pop_back()) dropped.push_back(std::move(field.back()));
    std::vector<Sketch::Values> others(field.size());
    std::transform(field.begin(), field.end(), others.begin(),
                   [](const Runner& each) { return each.best.p; });
    const Detail detail = late < kCoarseUntil   ? Detail::coarse
                          : late < kMediumUntil ? Detail::medium
                          : late < kFineUntil   ? Detail::fine
                                                : Detail::finest;
    const double strictness = kFirstStrictness * std::pow(kStrictness / kFirstStrictness,
                                                          std::min(1.0, late / kStrictFrom));
    const double share = detail == Detail::finest ? kFinestShare : 1;
    const auto steps =
        static_cast<int>(share * trials / rounds / static_cast<double>(field.size()));
    in_parallel(field.size(), [&](size_t k) {
      monitor_.check();
      Prober prober(cheap_, limits, lattices_);
      field[k].climb(prober, by_kernel(detail, strictness), strictness, steps,
                     kClickStep * std::exp(-kClickDecay * late), others);
    });
    Runner::rank(field, &Runner::value);
  }
  return dropped;
}

/// Holds a runner to the result's columns. Those mostly refuse a mass for a gully across its neck,
/// which the nodes have bridged, so it may then climb again with ever more caution.
void Race::settle(Runner& runner, Prober& prober, int most_caution) const {
  for (prober.caution = 0;;) {
    if (std::isfinite(runner.allowed_fs)) runner.best = runner.allowed;
    runner.climb(prober, as_results_are(cheap_, search_.limits.volume, monitor_), kStrictness, 0,
                 0);
    if (std::isfinite(runner.allowed_fs) || ++prober.caution > most_caution) break;
    runner.climb(prober, by_kernel(Detail::finest, kStrictness), kStrictness, kCautiousSteps,
                 kCautiousStep);
  }
  prober.caution = 0;
}

/// Settles the finalists that could win, and puts the best first.
void Race::settle_all(std::vector<Runner>& field, std::vector<Runner> dropped,
                      const SearchLimits& limits) const {
  const double promise = std::exp(field[0].value);
  // Where F falls steeply beyond a limit, a breach pays. So its cost is raised until it does not.
  in_parallel(field.size(), [&](size_t k) {
    Prober own(cheap_, limits, lattices_);
    Runner& runner = field[k];
    for (double strictness = kStrictness;
         strictness < kMostStrictness && !(runner.allowed_fs < kAgreed * std::exp(runner.value));) {
      strictness *= kStricter;
      runner.climb(own, by_kernel(Detail::finest, strictness), strictness, kCautiousSteps,
                   kCautiousStep);
    }
  });
  Runner::rank(field, &Runner::allowed_fs);
  Prober prober(cheap_, limits, lattices_);
  double least = kInfinity;
  for (Runner& runner : field) {
    if (runner.allowed_fs >
        least * (site_.method == cheap_.method ? kWorthSettling : kOtherRanking)) {
      runner.allowed_fs = kInfinity;
      continue;
    }
    settle(runner, prober, kMostCaution);
    least = std::min(least, runner.allowed_fs);
  }
  // Where real columns have disappointed all the finalists, those that they beat may do better.
  for (int tries = kReserves; tries > 0 && !dropped.empty() && !(least < kAgreed * promise);
       dropped.pop_back()) {
    Runner& runner = dropped.back();
    if (!(kAgreed * runner.allowed_fs < least)) continue;
    --tries;
    runner.best = runner.allowed;
    runner.climb(prober, by_kernel(Detail::finest, kStrictness), kStrictness, kCautiousSteps,
                 kCautiousStep);
    if (!(runner.allowed_fs < least)) continue;
    settle(runner, prober, kMostCaution);
    least = std::min(least, field.emplace_back(std::move(runner)).allowed_fs);
  }
  Runner::rank(field, &Runner::allowed_fs);
  if (least < kAgreed * promise) return;
  in_parallel(std::min<size_t>(field.size(), kUnsettled), [&](size_t k) {
    Prober own(cheap_, limits, lattices_);
    field[k].climb(own, as_results_are(cheap_, limits.volume, monitor_), kStrictness,
                   kSettlingSteps, kSettlingStep);
  });
  Runner::rank(field, &Runner::allowed_fs);
}

/// The best of the settled runners by the site's method, which may rank them otherwise than its
/// searcher does, and whose best shape is not quite the same.
Contender Race::finish(std::vector<Runner> field, const SearchLimits& limits, int steps) const {
  std::erase_if(field, [](const Runner& runner) { return std::isinf(runner.allowed_fs); });
  std::vector<Contender> found(field.size());
  const auto confirm = [&](const Runner& runner) {
    Prober prober(cheap_, limits, lattices_);
    Sketch sketch = runner.allowed;
    if (std::isinf(runner.allowed_fs) || prober.place(sketch) != Estimate::Status::ok)
      return Contender();
    double fs = runner.allowed_fs;
    if (site_.method != cheap_.method || !search_.cutting.is_default()) {
      const auto judged = as_result(site_, prober, sketch.target, search_.cutting);
      fs = judged ? judged->fs : kInfinity;
    }
    return Contender{ground_.bed,
                     normalised(prober.ellipsoid()),
                     fs,
                     {sketch.p.begin(), sketch.p.begin() + std::ssize(prober.space().step)}};
  };
  const bool is_slow = method_named(site_.method).is_slow();
  for (size_t k = 0; k < field.size(); ++k) {
    found[k] = confirm(field[k]);
    if (is_slow && std::isfinite(found[k].fs)) break;
  }
  const auto lower = [](const Contender& a, const Contender& b) { return a.fs < b.fs; };
  const auto best = std::min_element(found.begin(), found.end(), lower);
  if (best == found.end()) return {};
  if (site_.method == cheap_.method) return *best;

  Runner& runner = field[best - found.begin()];
  runner.best = runner.allowed;
  Prober prober(cheap_, limits, lattices_);
  runner.climb(prober, by_method(site_, monitor_), kStrictness, steps, kMethodStep);
  settle(runner, prober, 0);
  return std::min(*best, confirm(runner), lower);
}

Contender Race::run(bool spheres, const Parameters& hint) {
  const SearchLimits limits = limits_for(spheres);
  const double bands = std::log(limits.volume.high / limits.volume.low) / std::log(kUsualVolumes);
  const double trials = kClickTrials * search_.effort * std::max(1.0, bands) *
                        (spheres ? kSphereShare : 1) * (limits.on_bed ? kBedShare : 1);
  std::vector<Runner> field = start(limits, kDrawnShare * trials);
  if (!hint.empty())
    field.insert(field.begin(), {sketch_at(hint, search_.point), Stream(search_.seed)});
  std::vector<Runner> dropped = narrow(field, limits, trials, kRounds);
  if (field.empty()) return {};
  settle_all(field, dropped, limits);
  const double promise = field[0].allowed_fs;
  Contender best = finish(std::move(field), limits, kMethodSteps);
  if (site_.method == cheap_.method || best.fs < kDisputed * promise) return best;

  // The finalists are much alike, so the site's method may fail on them all.
  std::vector<Runner> others;
  for (size_t k = 0; k < dropped.size(); k += 1 + k / kOthersThinning)
    others.push_back(dropped[dropped.size() - 1 - k]);
  in_parallel(others.size(), [&](size_t k) {
    Prober prober(cheap_, limits, lattices_);
    settle(others[k], prober, 1);
  });
  Runner::rank(others, &Runner::allowed_fs);
  const Contender other = finish(std::move(others), limits, kMethodSteps);
  return other.fs < best.fs ? other : best;
}

Minimum Race::glance() {
  const double trials = kClickTrials * kGlanceShare;
  std::vector<Runner> field = start(search_.limits, trials / 2);
  narrow(field, search_.limits, trials, kGlanceRounds);
  if (field.empty()) return {{}, kInfinity};
  return {{field[0].best.p.begin(), field[0].best.p.end()}, field[0].value};
}

Contender Race::refine(const Parameters& start) const {
  const SearchLimits limits = limits_for(start.size() <= kLogAspect);
  Prober prober(cheap_, limits, lattices_);
  Runner runner{sketch_at(start, search_.point), Stream(search_.seed)};
  settle(runner, prober, 0);
  return finish({runner}, limits,
                method_named(site_.method).is_slow() ? kSlowMethodSteps : kMethodSteps);
}

double Race::least_within(const SearchLimits& limits, const Parameters& start) const {
  Prober prober(cheap_, limits, lattices_);
  Runner runner{sketch_at(start, search_.point), Stream(search_.seed)};
  runner.climb(prober, by_kernel(Detail::fine, kStrictness), kStrictness, kPassingSteps,
               kClickStep);
  return std::exp(runner.value);
}

Probe Race::probe(const Parameters& trial) const {
  Prober prober(cheap_, limits_for(trial.size() <= kLogAspect), lattices_);
  Sketch sketch = sketch_at(trial, search_.point);
  const Estimate::Status status = prober.place(sketch);
  return status == Estimate::Status::ok ? prober.weigh(Detail::fine) : Probe{status};
}

}  // namespace slipmap
