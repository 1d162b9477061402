// RBSM as Tsukada (2005, 4.2.3) has it: each column has three translations and cannot rotate.
#include "core/columns/rbsm_springs.h"

#include <fmt/format.h>

#include <Eigen/SparseCholesky>
#include <Eigen/SparseCore>
#include <utility>

namespace slipmap {
namespace {

using Eigen::Vector3d;

struct BaseSpring {
  Vector3d normal;
  double normal_stiffness;
  double shear_stiffness;
};

struct SideSpring {
  double normal_stiffness;
  double elastic_shear_stiffness;
  double shear_factor = 1;
};

class SpringModel {
 public:
  SpringModel(const Mass& mass, Point direction, const Springs& springs)
      : mass_(mass), loads_(3 * mass.columns.size()), stiffness_(loads_.size(), loads_.size()) {
    const auto [kn, ks] = SpringConstants(springs.poisson_ratio);
    const double thickness = mass.volume() / mass.slip_area();
    for (const Column& column : mass.columns) {
      const double kb = ks * column.base_area() / thickness;
      const Pull& pull = mass.pull(bases_.size());
      const Point push = column.seismic_force() * direction + pull.level;
      loads_.segment<3>(row(bases_.size())) =
          Vector3d(push.x, push.y, -column.weight() - pull.down);
      bases_.push_back({Vector3d(-column.gradient.x, -column.gradient.y, 1) / column.secant,
                        springs.normal_ratio * kb, kb});
      limit_shear_sum_ += kb / springs.softening;
    }
    for (const Side& side : mass.sides) {
      const double shape =
          side.area / length(mass.columns[side.second].centre - mass.columns[side.first].centre);
      sides_.push_back({kn * shape, ks * shape});
    }
    assemble();
    solver_.analyzePattern(stiffness_);
  }

  void solve() {
    assemble();
    solver_.factorize(stiffness_);
    if (solver_.info() != Eigen::Success)
      throw NoResult("rbsm-singular", "RBSM's equations have no solution");
    moves_ = solver_.solve(loads_);
    // The stiffnesses span many orders of magnitude; one refinement restores the force balance.
    moves_ += solver_.solve(loads_ - stiffness_.selfadjointView<Eigen::Lower>() * moves_);
  }

  /// ΣR / Σ τ·s, with s the base's tangent in the vertical plane of the mean displacement.
  [[nodiscard]] double elastic_fs() const {
    Vector3d mean = Vector3d::Zero();
    for (size_t k = 0; k < bases_.size(); ++k) mean += mass_.columns[k].plan_area * move(k);
    const Point direction = 1 / mean.head<2>().norm() * Point{mean.x(), mean.y()};
    double resisting = 0;
    double driving = 0;
    for (size_t k = 0; k < bases_.size(); ++k) {
      const Vector3d tangent(direction.x, direction.y, -mass_.columns[k].fall(direction));
      resisting += resistance(k);
      driving += shear(k).dot(tangent.normalized());
    }
    if (!(driving > 0))
      throw NoResult("undriven", "nothing drives the mass in RBSM's elastic stage");
    return resisting / driving;
  }

  /// ΣR / Σ|τ|.
  [[nodiscard]] double limit_fs() const {
    double resisting = 0;
    double driving = 0;
    for (size_t k = 0; k < bases_.size(); ++k) {
      resisting += resistance(k);
      driving += shear(k).norm();
    }
    return resisting / driving;
  }

  [[nodiscard]] std::vector<double> local_factors() const {
    std::vector<double> local(bases_.size());
    for (size_t k = 0; k < bases_.size(); ++k) {
      local[k] = local_factor(resistance(k), shear(k).norm());
    }
    return local;
  }

  [[nodiscard]] RbsmStage stage(double fs) const {
    RbsmStage result{fs, {}, {}};
    for (size_t k = 0; k < bases_.size(); ++k) {
      const Vector3d force = normal_force(k) * bases_[k].normal - shear(k);
      result.displacements.push_back({move(k).x(), move(k).y(), move(k).z()});
      result.shares.push_back({resistance(k), shear(k).norm()});
      result.base_forces.push_back({force.x(), force.y(), force.z()});
    }
    return result;
  }

  /// Moves each base's shear spring by `step` toward R / |slip|, at a fixed total stiffness.
  void soften_bases(double step) {
    double largest_slip = 0;
    for (size_t k = 0; k < bases_.size(); ++k)
      largest_slip = std::max(largest_slip, slip(k).norm());
    std::vector<double> aims(bases_.size());
    double sum = 0;
    for (size_t k = 0; k < bases_.size(); ++k) {
      aims[k] = resistance(k) / std::max(slip(k).norm(), 1e-9 * largest_slip);
      sum += aims[k];
    }
    const double area = mass_.slip_area();
    for (size_t k = 0; k < bases_.size(); ++k) {
      // A base with no strength keeps a trace of stiffness, or its column could float away.
      const double least = 1e-6 * mass_.columns[k].base_area() / area;
      const double aim = limit_shear_sum_ * std::max(aims[k] / sum, least);
      bases_[k].shear_stiffness += step * (aim - bases_[k].shear_stiffness);
    }
  }

  /// Moves each side's shear factor by `step` toward `scale` times the one at which it just yields.
  void soften_sides(double fs, double step, double scale) {
    for (size_t k = 0; k < sides_.size(); ++k) {
      const Side& side = mass_.sides[k];
      SideSpring& spring = sides_[k];
      Vector3d closing = move(side.first) - move(side.second);
      const double strength =
          side_strength(mass_, side, spring.normal_stiffness * closing[side.axis]) / fs;
      closing[side.axis] = 0;
      const double force = spring.elastic_shear_stiffness * closing.norm();
      const double aim = strength >= force ? 1 : strength / force;
      spring.shear_factor += step * (scale * aim - spring.shear_factor);
    }
  }

 private:
  static Eigen::Index row(size_t column) { return 3 * static_cast<Eigen::Index>(column); }

  [[nodiscard]] Vector3d move(size_t k) const { return moves_.segment<3>(row(k)); }
  [[nodiscard]] Vector3d slip(size_t k) const {
    return move(k) - move(k).dot(bases_[k].normal) * bases_[k].normal;
  }
  [[nodiscard]] Vector3d shear(size_t k) const { return bases_[k].shear_stiffness * slip(k); }
  [[nodiscard]] double normal_force(size_t k) const {
    return -bases_[k].normal_stiffness * move(k).dot(bases_[k].normal);
  }
  [[nodiscard]] double resistance(size_t k) const {
    return mass_.columns[k].resistance(normal_force(k));
  }

  /// Fills the lower triangle.
  void assemble() {
    entries_.clear();
    for (size_t k = 0; k < bases_.size(); ++k) {
      const BaseSpring& base = bases_[k];
      const double extra = base.normal_stiffness - base.shear_stiffness;
      for (int i = 0; i < 3; ++i) {
        for (int j = 0; j <= i; ++j) {
          entries_.emplace_back(
              row(k) + i, row(k) + j,
              extra * base.normal[i] * base.normal[j] + (i == j ? base.shear_stiffness : 0));
        }
      }
    }
    for (size_t k = 0; k < sides_.size(); ++k) {
      const Side& side = mass_.sides[k];
      const SideSpring& spring = sides_[k];
      for (int i = 0; i < 3; ++i) {
        const double value = i == side.axis ? spring.normal_stiffness
                                            : spring.shear_factor * spring.elastic_shear_stiffness;
        entries_.emplace_back(row(side.first) + i, row(side.first) + i, value);
        entries_.emplace_back(row(side.second) + i, row(side.second) + i, value);
        entries_.emplace_back(row(side.second) + i, row(side.first) + i, -value);
      }
    }
    stiffness_.setFromTriplets(entries_.begin(), entries_.end());
  }

  const Mass& mass_;
  std::vector<BaseSpring> bases_;
  std::vector<SideSpring> sides_;
  double limit_shear_sum_ = 0;
  Eigen::VectorXd loads_;
  Eigen::VectorXd moves_;
  std::vector<Eigen::Triplet<double, Eigen::Index>> entries_;
  Eigen::SparseMatrix<double> stiffness_;
  Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> solver_;
};

}  // namespace

Rbsm rbsm_translation(const Mass& mass, double azimuth_deg, const Monitor& monitor,
                      const Springs& springs) {
  require_rbsm_size(static_cast<double>(mass.columns.size()));
  SpringModel model(mass, heading(azimuth_deg), springs);
  model.solve();
  Rbsm result;
  result.elastic = model.stage(model.elastic_fs());
  result.local = model.local_factors();

  double fs = result.elastic.fs;
  int calm = 0;
  int swings = 0;
  double step = 0.5;  // whole steps oscillate
  double change = 0;
  for (; fs > 0 && calm < 3 && result.solves < springs.max_solves; ++result.solves) {
    monitor.report(result.solves / (result.solves + 20.0));
    const bool first = result.solves == 0;
    model.soften_sides(fs, first ? 1 : step, first ? 1 / springs.softening : 1);
    model.soften_bases(first ? 1 : step);
    model.solve();
    const double last_change = std::exchange(change, model.limit_fs() - fs);
    fs += change;
    // On deep bowls half steps oscillate too. The tolerance shrinks with the step, so that a
    // shorter step cannot pass for having settled.
    calm = std::abs(change) < 1e-4 * fs * 2 * step ? calm + 1 : 0;
    swings = change * last_change < 0 ? swings + 1 : 0;
    if (swings == 6 && step > 0.1) {
      step /= 2;
      swings = 0;
    }
  }
  if (!std::isfinite(fs)) throw NoResult("rbsm-diverged", "RBSM's limit stage diverged");
  result.settled = calm == 3 || fs == 0;
  result.limit = model.stage(fs);
  return result;
}

}  // namespace slipmap
