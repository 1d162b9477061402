// Minimisation, by NLopt.
#pragma once

#include <functional>
#include <vector>

namespace slipmap {

using Parameters = std::vector<double>;

struct Minimum {
  Parameters at;
  double value = 0;
};

enum class Minimiser {
  smooth,  ///< BOBYQA, which fits quadratics
  rough,   ///< Nelder-Mead, which only compares values
  sloped,  ///< SLSQP, with slopes from differences of a millionth of the step
};

struct Minimisation {
  Minimiser method = Minimiser::smooth;
  Parameters lower;
  Parameters upper;
  Parameters step;  ///< a sensible first change in each parameter
  int max_evaluations = 100;
  double tolerance = 1e-3;  ///< stop when the changes are this share of `step`
};

/// The best point that was tried. An exception from the objective stops the search and is rethrown.
Minimum minimise(const std::function<double(const Parameters&)>& objective, Parameters start,
                 const Minimisation& how);

}  // namespace slipmap
