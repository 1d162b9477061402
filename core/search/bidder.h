// Turns a sketch into a trial that covers a cell, and offers it to a map's field.
#pragma once

#include "core/search/cell_field.h"
#include "core/search/stream.h"
#include "core/search/sweep.h"

namespace slipmap {

class Bidder {
 public:
  /// For masses over the box. The arguments must outlive it.
  Bidder(const SearchSite& site, const SearchLimits& limits, const Box& box, double least_reach,
         const std::vector<Ground>& on_beds);

  /// Of the round trials, or of those on a bed.
  Prober& prober(size_t bed);

  /// Leaves the sketch as it was tried, within the limits. If it wins, it joins `found`.
  Gain bid(Sketch& sketch, CellField& field, std::vector<MapTrial>& found);

  /// The beds that lie under the target and that the sketch could reach, in a random order.
  std::vector<size_t> beds_in_reach(const Sketch& sketch, Stream& random);

  [[nodiscard]] Effort effort() const;

 private:
  /// What weighs the trials of one kind: round, or cut off at one bed.
  struct Scales {
    Scales(SearchSite own_site, const SearchLimits& limits, const Box& box, double least_reach,
           const Scales* round)
        : site(std::move(own_site)),
          lattices(site, box, round != nullptr ? &round->lattices : nullptr, least_reach),
          prober(site, limits, lattices) {}

    SearchSite site;
    Lattices lattices;
    Prober prober;
  };

  SearchLimits bed_limits_;
  Box box_;
  double least_reach_;
  const std::vector<Ground>& on_beds_;
  std::vector<std::unique_ptr<Scales>> scales_;  ///< by bed, made when first wanted
};

}  // namespace slipmap
