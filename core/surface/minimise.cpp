#include "core/surface/minimise.h"

#include <nlopt.h>

#include <algorithm>
#include <exception>
#include <limits>
#include <memory>

namespace slipmap {
namespace {

struct Run {
  const std::function<double(const Parameters&)>& objective;
  nlopt_opt optimiser;
  Minimum best;
  std::exception_ptr failure;
  Parameters at;  ///< kept, so that no evaluation allocates
  const Parameters& step;
};

nlopt_algorithm algorithm_for(Minimiser method) {
  if (method == Minimiser::sloped) return NLOPT_LD_SLSQP;
  return method == Minimiser::smooth ? NLOPT_LN_BOBYQA : NLOPT_LN_NELDERMEAD;
}

double call(unsigned size, const double* values, double* gradient, void* data) {
  Run& run = *static_cast<Run*>(data);
  try {
    run.at.assign(values, values + size);
    const double value = run.objective(run.at);
    if (value < run.best.value) {
      run.best.at = run.at;
      run.best.value = value;
    }
    for (unsigned k = 0; gradient != nullptr && k < size; ++k) {
      run.at[k] += 1e-6 * run.step[k];
      gradient[k] = (run.objective(run.at) - value) / (1e-6 * run.step[k]);
      run.at[k] = values[k];
    }
    return value;
  } catch (...) {
    run.failure = std::current_exception();
    nlopt_force_stop(run.optimiser);
    return 0;
  }
}

}  // namespace

Minimum minimise(const std::function<double(const Parameters&)>& objective, Parameters start,
                 const Minimisation& how) {
  const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> optimiser(
      nlopt_create(algorithm_for(how.method), static_cast<unsigned>(start.size())), nlopt_destroy);
  Parameters step = how.step;
  Parameters tolerance = how.step;
  for (size_t k = 0; k < start.size(); ++k) {
    start[k] = std::clamp(start[k], how.lower[k], how.upper[k]);
    // BOBYQA refuses a step of more than half the range.
    if (how.upper[k] > how.lower[k]) step[k] = std::min(step[k], (how.upper[k] - how.lower[k]) / 3);
    tolerance[k] = step[k] * how.tolerance;
  }
  Run run{objective, optimiser.get(), {start, std::numeric_limits<double>::infinity()}, {},
          {},        how.step};
  nlopt_set_min_objective(optimiser.get(), call, &run);
  nlopt_set_lower_bounds(optimiser.get(), how.lower.data());
  nlopt_set_upper_bounds(optimiser.get(), how.upper.data());
  nlopt_set_initial_step(optimiser.get(), step.data());
  nlopt_set_xtol_abs(optimiser.get(), tolerance.data());
  nlopt_set_maxeval(optimiser.get(), how.max_evaluations);
  double value = 0;
  nlopt_optimize(optimiser.get(), start.data(), &value);  // any way of stopping leaves a best point
  if (run.failure) std::rethrow_exception(run.failure);
  return run.best;
}

}  // namespace slipmap
