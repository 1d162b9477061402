#include "core/search/bidder.h"

#include "core/search/tuning.h"

namespace slipmap {

Bidder::Bidder(const SearchSite& site, const SearchLimits& limits, const Box& box,
               double least_reach, const std::vector<Ground>& on_beds)
    : bed_limits_(limits),
      box_(box),
      least_reach_(least_reach),
      on_beds_(on_beds),
      scales_(1 + on_beds.size()) {
  bed_limits_.on_bed = true;
  scales_[0] = std::make_unique<Scales>(site, limits, box, least_reach, nullptr);
}

Prober& Bidder::prober(size_t bed) {
  if (!scales_[bed]) {
    const SearchSite& round = scales_[0]->site;
    scales_[bed] =
        std::make_unique<Scales>(SearchSite{round.terrain, on_beds_[bed - 1], round.method,
                                            round.direction_deg, round.for_yield},
                                 bed_limits_, box_, least_reach_, scales_[0].get());
  }
  return scales_[bed]->prober;
}

Gain Bidder::bid(Sketch& sketch, CellField& field, std::vector<MapTrial>& found) {
  Prober& own = prober(sketch.bed);
  const Interval& allowed = own.volumes();
  const Interval aimed{tuning::kVolumeAim * allowed.low, allowed.high / tuning::kVolumeAim};
  Probe& probe = sketch.probe;
  // Scaled about the target, it still reaches it. On a bed it grows in plan only.
  const auto weigh = [&](Detail detail, double growth) {
    sketch.p[kLogVolume] += std::log(growth) * (1 + probe.on_bed / 2);
    const bool is_placed = growth == 1;
    probe =
        is_placed || own.place(sketch) == Estimate::Status::ok ? own.weigh(detail, probe) : Probe();
    return probe.ok();
  };

  // One that comes of a mass on the limit of volume is brought back to that limit, from either
  // side.
  const bool is_on_limit = probe.volume * tuning::kNearLimit > allowed.high;
  if (own.place(sketch) != Estimate::Status::ok || !weigh(Detail::coarse, 1)) return {};
  double volume = std::clamp(probe.volume, aimed.low, aimed.high);
  if (is_on_limit && 2 * volume > aimed.high) volume = aimed.high;
  const double hope = probe.fs * std::pow(probe.volume / volume, tuning::kFallWithVolume);
  if (!field.could_lower(own, hope / tuning::kCoarseError)) return {};
  if (!weigh(Detail::medium, volume / probe.volume) || !field.could_lower(own, probe.fs)) return {};
  if (!allowed.contains(probe.volume) &&
      !(weigh(Detail::medium, std::clamp(probe.volume, aimed.low, aimed.high) / probe.volume) &&
        allowed.contains(probe.volume) && field.could_lower(own, probe.fs)))
    return {};
  if (probe.breach > 0 || probe.side < tuning::kLeastSide) return {};

  const Inspection seen = own.inspection();
  if (seen.breach > 0) return {};
  sketch.found = found.size();
  const Gain gain = field.offer(own, seen.carried, sketch);
  if (gain.share > 0)
    found.push_back({own.ellipsoid(), seen.deepest, own.bounds(), static_cast<float>(probe.fs),
                     static_cast<float>(probe.plan_area),
                     sketch.bed > 0 ? &on_beds_[sketch.bed - 1] : nullptr, true});
  return gain;
}

std::vector<size_t> Bidder::beds_in_reach(const Sketch& sketch, Stream& random) {
  std::vector<size_t> beds;
  for (size_t k = 0; k < on_beds_.size(); ++k) {
    const auto depth_at = [&](Point p) {
      const double top = scales_[0]->site.terrain.at(p);
      return top - on_beds_[k].cutoff(p, top);
    };
    const double depth = depth_at(sketch.target);
    const TrialSize size = size_of(sketch.p);
    const Point centre = sketch.target + size.reach * Point{sketch.p[kEast], sketch.p[kNorth]};
    if (!(depth > 0 && std::fmin(depth, depth_at(centre)) < tuning::kBedReach * size.radius))
      continue;
    beds.push_back(k + 1);
    std::swap(beds.back(), beds[random.bits() % beds.size()]);
  }
  return beds;
}

Effort Bidder::effort() const {
  Effort effort;
  for (const auto& scales : scales_) {
    if (scales) effort += {scales->prober.trials, scales->prober.columns};
  }
  return effort;
}

}  // namespace slipmap
