#include "core/surface/outline_fit.h"

#include <numeric>

#include "core/surface/footprint_match.h"
#include "core/surface/minimise.h"

namespace slipmap {
namespace {

/// The parameters, all of order one. The eighth, the centre's height, follows from the target.
enum : size_t {
  kAlong,      ///< shift of the deepest point, in half-lengths of the outline
  kAcross,     ///< the same, in half-widths
  kLogLength,  ///< of the footprint, over the outline's
  kLogWidth,
  kLogSunk,  ///< the depth over the semi-axis c: 1 for half an ellipsoid, 0 for a paraboloid
  kTurn,     ///< radians from the start's azimuth
  kTip,      ///< radians from the plane's apparent dip
};

/// The ellipsoids around one starting direction.
class Family {
 public:
  Family(const Moments& shape, const Plane& plane, double depth, Point direction)
      : shape_(shape), plane_(plane), depth_(depth), direction_(direction) {}

  [[nodiscard]] Ellipsoid member(const Parameters& p) const {
    Ellipsoid ellipsoid;
    ellipsoid.azimuth_deg = azimuth_of(direction_) + degrees(p[kTurn]);
    const double dip = apparent_dip(heading(ellipsoid.azimuth_deg));
    ellipsoid.tilt_deg = degrees(dip + p[kTip]);
    const double sunk = std::exp(p[kLogSunk]);
    const double chord = std::sqrt(sunk * (2 - sunk));
    ellipsoid.a = half_length() * std::exp(p[kLogLength]) / std::cos(dip) / chord;
    ellipsoid.b = half_width() * std::exp(p[kLogWidth]) / chord;
    ellipsoid.c = depth_ * std::cos(dip) / sunk;
    // The deepest point lies on the normal through the footprint's centre, upslope of it in plan.
    const Point deepest = shape_.centroid + p[kAlong] * half_length() * direction_ +
                          p[kAcross] * half_width() * right_of(direction_) +
                          depth_ / (1 + dot(plane_.gradient, plane_.gradient)) * plane_.gradient;
    return touching(ellipsoid, deepest, plane_.at(deepest) - depth_, plane_.gradient);
  }

  /// The depth over c that makes the long section a circle.
  [[nodiscard]] double circular_sunk() const {
    return std::min(0.9, 2 * square(steepness()) / (1 + square(steepness())));
  }

  /// Small beside any real difference in overlap.
  [[nodiscard]] double preference(const Parameters& p) const {
    const Point along = heading(azimuth_of(direction_) + degrees(p[kTurn]));
    const double slope = length(plane_.gradient);
    const double askew = slope > 0 ? 1 + dot(along, plane_.gradient) / slope : 0;
    return 0.02 * square(std::exp(p[kLogSunk]) - circular_sunk()) + 0.02 * square(p[kTip]) +
           0.005 * askew;
  }

  [[nodiscard]] Minimisation minimisation(double scale, int evaluations) const {
    const double least_sunk = std::log(std::min(circular_sunk(), 0.04) / 8);
    Parameters step{0.15, 0.15, 0.15, 0.15, 0.6, 0.2, std::min(0.15, 0.5 * steepness())};
    for (double& value : step) value *= scale;
    return {Minimiser::smooth,
            {-1.5, -1.5, -1.2, -1.2, least_sunk, -1.6, -0.7},
            {1.5, 1.5, 1.5, 1.5, 0.4, 1.6, 0.7},
            step,
            evaluations,
            2e-3};
  }

 private:
  [[nodiscard]] double half_length() const { return shape_.reach(direction_); }
  [[nodiscard]] double half_width() const { return shape_.reach(right_of(direction_)); }
  [[nodiscard]] double apparent_dip(Point along) const {
    return std::atan(-dot(plane_.gradient, along));
  }
  /// Depth over half-length, both measured in the plane's own axes.
  [[nodiscard]] double steepness() const {
    return depth_ * square(std::cos(apparent_dip(direction_))) / half_length();
  }

  Moments shape_;
  Plane plane_;
  double depth_;
  Point direction_;
};

/// Missing the boreholes by a tenth of the depth costs as much as 0.04 of overlap.
constexpr double kBoreholeWeight = 4;

/// How far the ellipsoid lies below each borehole's point.
std::vector<double> borehole_misses(const Terrain& terrain, const Ellipsoid& ellipsoid,
                                    const SizeTarget& target) {
  const EllipsoidSurface surface(ellipsoid);
  std::vector<double> misses;
  misses.reserve(target.boreholes.size());
  for (const Borehole& hole : target.boreholes) {
    misses.push_back(terrain.at(hole.p) - hole.depth - surface.elevation(hole.p));
  }
  return misses;
}

struct Candidate {
  Family family;
  Minimum best;
};

/// Down the plane with a circular and with a fuller section; then along the outline's own axes,
/// which an oblique outline needs because b stays horizontal.
std::vector<Candidate> starts(const Moments& shape, const Plane& plane, double depth) {
  const auto downhill = [&](Point axis) {
    return dot(axis, plane.gradient) > 0 ? -1 * axis : axis;
  };
  const double slope = length(plane.gradient);
  const Point fall = slope > 1e-9 ? -1 / slope * plane.gradient : shape.long_axis();
  std::vector<Candidate> candidates;
  const auto add = [&](const Family& family, double sunk) {
    candidates.push_back({family, {{0, 0, 0, 0, std::log(sunk), 0, 0}, 0}});
  };
  const Family down(shape, plane, depth, fall);
  add(down, down.circular_sunk());
  add(down, 0.6);
  for (const Point axis : {shape.long_axis(), right_of(shape.long_axis())}) {
    const Family oblique(shape, plane, depth, downhill(axis));
    add(oblique, std::min(oblique.circular_sunk(), 0.04));
  }
  return candidates;
}

}  // namespace

Ellipsoid fit_ellipsoid(const Terrain& terrain, const Polygon& outline, const SizeTarget& target,
                        const Monitor& monitor) {
  const Moments shape = moments(outline);
  const Plane plane = ground_plane(terrain, boundary_points(outline, 360));
  const double depth = target.depth(shape);

  const auto held = [&](FootprintMatch& match, Ellipsoid ellipsoid) {
    if (target.kind != SizeTarget::Kind::boreholes) return match.holding(ellipsoid, target);
    const std::vector<double> misses = borehole_misses(terrain, ellipsoid, target);
    ellipsoid.z +=
        std::accumulate(misses.begin(), misses.end(), 0.0) / static_cast<double>(misses.size());
    return ellipsoid;
  };
  const auto improve = [&](Candidate& candidate, FootprintMatch& match, double scale, int budget) {
    const Family& family = candidate.family;
    candidate.best = minimise(
        [&](const Parameters& p) {
          monitor.check();
          const Ellipsoid ellipsoid = held(match, family.member(p));
          double misses = 0;
          for (const double miss : borehole_misses(terrain, ellipsoid, target)) {
            misses += square(miss / depth) / static_cast<double>(target.boreholes.size());
          }
          return match.misfit(ellipsoid, depth) + kBoreholeWeight * misses + family.preference(p);
        },
        candidate.best.at, family.minimisation(scale, budget));
  };
  const auto better = [](const Candidate& a, const Candidate& b) {
    return a.best.value < b.best.value;
  };

  std::vector<Candidate> candidates = starts(shape, plane, depth);
  FootprintMatch coarse(terrain, outline, plane, 20);
  for (Candidate& candidate : candidates) improve(candidate, coarse, 1, 130);
  for (Candidate& candidate : candidates) improve(candidate, coarse, 0.7, 200);
  std::stable_sort(candidates.begin(), candidates.end(), better);
  // The coarse samples cannot rank close rivals, whose safety factors may lie well apart.
  const double close = candidates.front().best.value + 0.03;
  std::erase_if(candidates, [&](const Candidate& rival) { return rival.best.value > close; });
  FootprintMatch fine(terrain, outline, plane, 44);
  for (Candidate& candidate : candidates) improve(candidate, fine, 0.5, 300);
  Candidate& winner = *std::min_element(candidates.begin(), candidates.end(), better);
  // A fresh model gets it out of the dents that the samples make.
  for (const double scale : {0.25, 0.5, 0.12, 0.3, 0.06}) improve(winner, fine, scale, 300);
  return normalised(held(fine, winner.family.member(winner.best.at)));
}

}  // namespace slipmap
