#include "core/columns/rbsm.h"

#include <utility>

#include "core/columns/rigid_bodies.h"
#include "core/columns/wedge.h"

namespace slipmap {
namespace {

/// The misfit of the forces below which a run is taken to have reached the limit state.
constexpr double kNearEnough = 0.15;
constexpr double kReached = 0.07;

struct LimitProblem {
  const Mass& mass;
  double azimuth_deg;
  bool fixed;
};

struct LimitRun {
  RbsmStage stage;
  double misfit = kInfinity;
  int solves = 0;
  bool settled = false;
};

/// Every solve is in equilibrium. If the last has drifted from the limit state, the nearest counts.
/// Friction allows more than one such state, since a mass can go on to wedge itself. Of those that
/// are reached, the lowest counts, each with its misfit added.
LimitRun run_limit_stage(const LimitProblem& problem, const Springs& springs,
                         const Monitor& monitor) {
  constexpr int kPatience = 25;  // solves without coming nearer
  RigidBodies bodies(problem.mass, springs);
  RigidBodies::Softness softness = bodies.first_guess();
  Point direction = heading(problem.azimuth_deg);
  std::pair nearest{softness, direction};
  std::pair lowest = nearest;
  double least = kInfinity;
  LimitRun run;
  double fs = 0;
  double misfit = 0;
  int calm = 0;
  for (int idle = 0; calm < 3 && idle < kPatience && run.solves < springs.max_solves;
       ++run.solves) {
    monitor.report(run.solves / (run.solves + 20.0));
    if (run.solves > 0) {
      softness += bodies.steps(fs) * (bodies.aims(fs) - softness);
      if (!problem.fixed) direction = heading(azimuth_of(direction + bodies.heading_of_weight()));
    }
    bodies.solve(softness, direction);
    const double before = std::exchange(fs, bodies.fs());
    misfit = fs > 0 ? bodies.misfit(fs) : 0;
    calm = std::abs(fs - before) < 1e-4 * fs ? calm + 1 : 0;
    if (fs == 0) calm = 3;
    idle = misfit < 0.99 * run.misfit ? 0 : idle + 1;
    if (misfit < kReached && fs * (1 + misfit) < least) {
      least = fs * (1 + misfit);
      lowest = {softness, direction};
    }
    if (!(misfit < run.misfit)) continue;
    run.misfit = misfit;
    nearest = {softness, direction};
  }
  if (fs * (1 + misfit) > 1.005 * least) {
    direction = lowest.second;
    bodies.solve(lowest.first, direction);
  } else if (!(misfit < 1.2 * run.misfit + 0.02)) {
    direction = nearest.second;
    bodies.solve(nearest.first, direction);
    calm = 0;
  }
  bodies.refine();
  run.settled = run.misfit < (calm == 3 ? 0.5 : kNearEnough);
  run.stage = bodies.stage();
  run.stage.azimuth_deg = azimuth_of(direction);
  return run;
}

/// A base that the grid has tilted off a wedge's crease would be a key that only the body's
/// strength could break. One that spans the crease has the strength of its two planes.
std::optional<Mass> as_true_wedge(const Mass& mass, double azimuth_deg) {
  const std::optional<Wedge> wedge = wedge_of(mass, azimuth_deg);
  if (!wedge) return std::nullopt;
  Mass sharp = wedge->sharpened(mass);
  for (Column& column : sharp.columns) {
    const double flat = std::sqrt(1 + dot(column.gradient, column.gradient));
    column.profile.strength.cohesion *= column.secant / flat;
    column.profile.strength.tan_friction *= column.secant / flat;
    column.secant = flat;
  }
  return sharp;
}

}  // namespace

void require_rbsm_size(double columns) {
  if (columns <= kMaxRbsmColumns) return;
  throw OverLimit("too-many-columns",
                  "the mass has about {:.0f} columns, and RBSM's limit is {}; use a larger "
                  "--cell-size or fewer --divisions",
                  columns, kMaxRbsmColumns);
}

Stability stability_of(const Rbsm& result) {
  Stability stability{result.limit.fs,     result.local,      {},
                      result.limit.shares, result.elastic.fs, result.limit.displacements};
  if (!result.settled) {
    stability.warnings.add(Note::doubt(
        "rbsm-unsettled", "RBSM had not settled after {} solves: its F is that of the last one",
        result.solves));
  }
  return stability;
}

Rbsm rbsm(const Mass& mass, double azimuth_deg, const Monitor& monitor, const Springs& springs,
          bool fixed) {
  Springs elastic_only = springs;
  elastic_only.max_solves = 0;
  Rbsm result = rbsm_translation(mass, azimuth_deg, {}, elastic_only);
  if (!(result.elastic.fs > 0) || springs.max_solves == 0) return result;
  const std::optional<Mass> wedge = as_true_wedge(mass, azimuth_deg);
  const LimitProblem problem{wedge ? *wedge : mass, azimuth_deg, fixed};
  LimitRun run = run_limit_stage(problem, springs, monitor.part(0, 0.7));
  result.solves = run.solves;
  if (run.misfit > kNearEnough) {
    // Where friction feeds on its own normal forces, a milder contrast of stiffness holds it
    // steady.
    Springs milder = springs;
    milder.softening /= 10;
    milder.least_side = 1;
    LimitRun second = run_limit_stage(problem, milder, monitor.part(0.7, 1));
    result.solves += second.solves;
    if (second.misfit < run.misfit) run = std::move(second);
  }
  if (!std::isfinite(run.misfit)) throw NoResult("rbsm-diverged", "RBSM's limit stage diverged");
  result.settled = run.settled;
  result.limit = std::move(run.stage);
  return result;
}

}  // namespace slipmap
