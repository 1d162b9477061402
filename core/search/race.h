// A click's search among surfaces of one kind: round, or cut off at one bed.
//
// The best random sketch of each size and position becomes a runner. All climb on the kernel, and
// the worse drop out round by round, while the nodes come closer. The last few are then held to
// the columns that the result will have.
#pragma once

#include "core/search/climb.h"
#include "core/search/point_search.h"

namespace slipmap {

class Race {
 public:
  /// The monitor must outlive it. One on a bed shares the lattices of the `round` one.
  Race(const SearchSite& site, const std::optional<Bed>& bed, const PointSearch& search,
       const Monitor& monitor, const Race* round = nullptr);

  /// The best that keeps to every limit, by the site's method; its F is infinite if there is none.
  /// `hint` may be one more start.
  Contender run(bool spheres, const Parameters& hint = {});

  /// The least F by the kernel in a much shorter race, by which beds are compared.
  Minimum glance();

  /// The best near a trial that another method has found.
  [[nodiscard]] Contender refine(const Parameters& start) const;

  /// The least F by the kernel near a trial, within other limits.
  [[nodiscard]] double least_within(const SearchLimits& limits, const Parameters& start) const;

  [[nodiscard]] Probe probe(const Parameters& trial) const;

  /// How many of the random trials ended that way.
  [[nodiscard]] size_t count(Estimate::Status status) const {
    return outcomes_[static_cast<size_t>(status)];
  }

 private:
  struct Runner;

  [[nodiscard]] SearchLimits limits_for(bool spheres) const;
  std::vector<Runner> start(const SearchLimits& limits, double trials);
  std::vector<Runner> narrow(std::vector<Runner>& field, const SearchLimits& limits, double trials,
                             int rounds) const;
  void settle(Runner& runner, Prober& prober, int most_caution) const;
  void settle_all(std::vector<Runner>& field, std::vector<Runner> dropped,
                  const SearchLimits& limits) const;
  [[nodiscard]] Contender finish(std::vector<Runner> field, const SearchLimits& limits,
                                 int steps) const;

  Ground ground_;
  SearchSite site_;
  SearchSite cheap_;  ///< with its method's searcher
  PointSearch search_;
  const Monitor& monitor_;
  Lattices lattices_;
  std::array<std::atomic<size_t>, 5> outcomes_{};
};

}  // namespace slipmap
