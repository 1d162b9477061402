#include "core/surface/fit_samples.h"

namespace slipmap {
namespace {

constexpr double kSampleMargin = 0.45;  // of the outline's radius

/// Takes the unit disc to the ellipse with the outline's moments, and its y axis as near to
/// `along` as that allows. It changes smoothly with the outline, even a round one.
Affine from_unit_disc(const Moments& shape, Point along) {
  const double root = std::sqrt(shape.xx * shape.yy - square(shape.xy));
  const double scale = 2 / std::sqrt(shape.xx + shape.yy + 2 * root);
  const Affine stretch{shape.centroid, scale * Point{shape.xx + root, shape.xy},
                       scale * Point{shape.xy, shape.yy + root}};
  return stretch.after({{}, right_of(along), along});
}

}  // namespace

FitSamples::FitSamples(const Terrain& terrain, const Polygon& outline, const Plane& plane,
                       const FitLimits& limits, double depth, int across)
    : limits_(limits), depth_(depth), softness_(5.0 / across) {
  const Affine to_plan = from_unit_disc(moments(outline), limits.sliding);
  const Polygon round = transformed(outline, to_plan.inverse());
  const double cell = 2.0 / across;
  Box box = bounds(round).grown(kSampleMargin);
  box.include(Box::around({}, 1 + kSampleMargin));
  const Raster inside = coverage(round, Grid::covering(box, {}, cell, cell), 4);
  const std::vector<Point> rim = boundary_points(round, 48);
  cell_area_ = square(cell) * std::abs(cross(to_plan.x_axis, to_plan.y_axis));
  for (size_t k = 0; k < inside.values.size(); ++k) {
    const Point node = inside.grid.node(k);
    const auto is_near = [&](Point p) { return dot(p - node, p - node) < square(kSampleMargin); };
    if (inside.values[k] == 0 && length(node) > 1 + kSampleMargin &&
        std::none_of(rim.begin(), rim.end(), is_near))
      continue;
    const Point p = to_plan(node);
    const double z = terrain.at(p);
    samples_.push_back({p, std::isnan(z) ? plane.at(p) : z, inside.values[k]});
    inside_squares_ += square(inside.values[k]);
  }
  chords_.resize(samples_.size());
}

FitFaults FitSamples::hold_and_charge(Ellipsoid& ellipsoid, const SizeTarget& target) {
  const EllipsoidSurface surface(ellipsoid);
  for (size_t k = 0; k < samples_.size(); ++k) {
    const double half_squared = surface.half_chord_squared(samples_[k].p);
    chords_[k] = {std::sqrt(std::max(0.0, half_squared)), half_squared,
                  samples_[k].ground - surface.middle(samples_[k].p)};
  }
  double drop = 0;
  if (target.kind == SizeTarget::Kind::depth) drop = drop_for_depth(target.value);
  if (target.kind == SizeTarget::Kind::volume) drop = drop_for_volume(target.value);
  ellipsoid.z -= drop;
  return charge(surface, drop);
}

/// The greatest depth is taken softly, so that it passes smoothly from one bump to another.
double FitSamples::drop_for_depth(double depth) const {
  double deepest = -kInfinity;
  for (size_t k = 0; k < samples_.size(); ++k) {
    if (samples_[k].inside > 0) deepest = std::max(deepest, chords_[k].cover + chords_[k].half);
  }
  const double blur = 0.01 * depth;
  double sum = 0;
  double weights = 0;
  for (size_t k = 0; k < samples_.size(); ++k) {
    const double lack = (deepest - chords_[k].cover - chords_[k].half) / blur;
    if (lack > 12 || samples_[k].inside == 0) continue;
    const double weight = std::exp(-lack);
    sum += weight * lack;
    weights += weight;
  }
  return depth - deepest + blur * (sum / weights - 0.7);
}

/// Volume is convex in the drop, so Newton's method converges from any drop that cuts the ground.
double FitSamples::drop_for_volume(double volume) const {
  const double wanted = volume / cell_area_;
  double drop = 0;
  for (int round = 0; round < 30; ++round) {
    double sum = 0;
    double count = 0;
    for (const Chord& chord : chords_) {
      const double depth = chord.half > 0 ? chord.cover + chord.half + drop : 0;
      sum += std::max(0.0, depth);
      count += depth > 0 ? 1 : 0;
    }
    drop += count > 0 ? (wanted - sum) / count : depth_;
    if (std::abs(wanted - sum) < 2e-3 * wanted) break;
  }
  return drop;
}

FitFaults FitSamples::charge(const EllipsoidSurface& surface, double drop) const {
  // On plane ground the level falls from 1 at the centre to 0 on the rim.
  const double height = std::sqrt(surface.half_height_squared());
  const double sunk = std::min(depth_, height);
  const double per_level = 1 / (sunk * (2 * height - sunk) * softness_);
  const Affine to_disc = surface.to_unit_disc();
  double common = 0;
  double squares = 0;
  FitFaults faults;
  for (size_t k = 0; k < samples_.size(); ++k) {
    const Chord& chord = chords_[k];
    const double level =
        (chord.half_squared - square(std::min(chord.cover + drop, 0.0))) * per_level;
    if (level <= -1) continue;
    const double share = level >= 1 ? 1 : 0.5 + level * (0.75 - 0.25 * level * level);
    common += share * samples_[k].inside;
    squares += square(share);
    // The base's gradient, times the half-chord.
    const Point disc = to_disc(samples_[k].p);
    const Point slope = surface.half_height_squared() *
                            Point{dot(disc, to_disc.x_axis), dot(disc, to_disc.y_axis)} +
                        chord.half * surface.middle_gradient();
    const double rise = dot(slope, limits_.sliding);
    const double flat = square(chord.half);
    if (rise > 0 && square(rise) > square(limits_.rise) * (square(rise) + flat))
      faults.hook += share * square(rise / std::sqrt(square(rise) + flat) - limits_.rise);
    if (const double steep = dot(slope, slope); steep > square(limits_.steepness) * (steep + flat))
      faults.wall += share * square(std::sqrt(steep / (steep + flat)) - limits_.steepness);
  }
  // Tanimoto's ratio is the overlap for whole cells, and is smooth where the match is perfect.
  return {1 - common / (squares + inside_squares_ - common), faults.hook / inside_squares_,
          faults.wall / inside_squares_};
}

}  // namespace slipmap
