// Trials that are made to cover a point, weighed by the kernel and held to a search's limits.
#pragma once

#include <atomic>
#include <mutex>

#include "core/search/inspection.h"
#include "core/search/judge.h"
#include "core/search/trials.h"

namespace slipmap {

/// Lattices of any level around a box of targets, each built when it is first wanted. Any thread
/// may ask.
class Lattices {
 public:
  /// Those of a ground with a bed may be made from the `round` ones, which must outlive them.
  /// None is finer than suits a trial of the least reach.
  Lattices(const SearchSite& site, const Box& targets, const Lattices* round = nullptr,
           double least_reach = 0)
      : site_(site), targets_(targets), round_(round), least_reach_(least_reach) {}

  [[nodiscard]] int level_for(double reach) const {
    return lattice_level(site_.terrain, std::max(reach, least_reach_));
  }
  [[nodiscard]] const Lattice& at(int level) const;

 private:
  static constexpr int kFinest = -40;

  const SearchSite& site_;
  Box targets_;
  const Lattices* round_;
  double least_reach_;
  mutable std::array<std::once_flag, 80> once_;
  mutable std::array<std::unique_ptr<Lattice>, 80> built_;
  mutable std::array<std::atomic<const Lattice*>, 80> ready_{};
};

/// How many levels coarser than the usual a lattice is. Each halves the columns.
enum class Detail { finest = -2, fine = 0, medium = 1, coarse = 2 };

struct Probe {
  Estimate::Status status = Estimate::Status::missed;
  double fs = kInfinity;
  double volume = 0;
  double plan_area = 0;
  Affine plan{};  ///< takes the unit disc to the ellipse that is most like its plan
  double breach =
      0;  ///< of the limits on overhang and on a bed, on the scale of the logarithm of F
  double on_bed = 0;        ///< the share of its plan that follows the bed
  double side = kInfinity;  ///< on a bed, roughly the width of its steepest side over its depth

  [[nodiscard]] bool ok() const { return status == Estimate::Status::ok; }
};

struct Leverage;

/// A trial in the terms in which it is varied.
struct Sketch {
  using Values = std::array<double, kMostParameters>;

  Values p{};        ///< its centre is p[kEast], p[kNorth] reaches from the target
  Point target;      ///< it is lowered as far as it needs to cover this
  size_t bed = 0;    ///< in a map, that at which it is cut off, from 1
  size_t found = 0;  ///< in a map, its place among the winners

  // These are its parent's until it has been placed, weighed and bent.
  EllipsoidSurface surface{};
  Probe probe{};
  std::shared_ptr<const Leverage> leverage{};
  int generations = 0;  ///< since that was measured

  /// With the same centre.
  [[nodiscard]] Sketch toward(Point other) const;
};

/// Working space for one thread.
class Prober {
 public:
  Prober(const SearchSite& site, const SearchLimits& limits, const Lattices& lattices);

  /// Brings the sketch within the space, and gives it its surface.
  Estimate::Status place(Sketch& sketch);

  /// Of the sketch that was placed last, like all that follows. The nodes are chosen for a mass
  /// `like` another, if there is one.
  Probe weigh(Detail detail, const Probe& like = {});

  /// Once it is weighed. The breach is also for not carrying the target.
  [[nodiscard]] Inspection inspection() const;

  /// The same breach, but for a target whose remoteness is graded as on real columns.
  [[nodiscard]] double mobility_breach() const;

  /// A mass that is cut off has steep sides, and a long search finds those that slip between the
  /// nodes. This weighs it again on others, and nothing more can then be asked of it.
  double fs_on_other_nodes();

  [[nodiscard]] bool has_floor() const { return lattice_->has_floor; }
  [[nodiscard]] const Ellipsoid& ellipsoid() const { return trial_.ellipsoid; }
  [[nodiscard]] const EllipsoidSurface& surface() const { return surface_; }
  [[nodiscard]] const Minimisation& space() const { return space_; }
  [[nodiscard]] const Grid& nodes() const { return lattice_->grid; }
  [[nodiscard]] Box bounds() const { return kernel_.footprint().bounds(lattice_->grid); }

  /// The limits on volume, drawn in for the kernel's error.
  [[nodiscard]] const Interval& volumes() const { return volumes_; }

  int caution = 0;  ///< each step of it widens the margins for the kernel's errors
  double trials = 0;
  double columns = 0;

 private:
  [[nodiscard]] double breach_on_bed(const Estimate& found) const;

  const SearchSite& site_;
  const Lattices& lattices_;
  Minimisation space_;
  Interval volumes_;
  double deepest_ratio_;  ///< of an ellipsoid
  Interval cut_ratios_;   ///< of a mass on a bed
  double longest_reach_;  ///< for which the ground has been read
  double off_centre_;
  Kernel kernel_;
  Trial trial_;
  Trial weighed_;  ///< the same, with the plan that it turned out to have
  EllipsoidSurface surface_;
  Point target_;
  Point middle_;
  double area_ = 0;
  int level_ = 0;
  double size_ = 0;
  double length_ = 0;  ///< on plane ground
  const Lattice* lattice_ = nullptr;
};

}  // namespace slipmap
