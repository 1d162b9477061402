// Differential evolution (Storn and Price 1997). NLopt's global methods cannot be handed a first
// population, and the searches here depend on starting from a well-spread one.
#pragma once

#include <random>

#include "core/surface/minimise.h"

namespace slipmap {

/// From 0 up to 1, and the same with every standard library.
inline double unit_random(std::mt19937& random) {
  return static_cast<double>(random()) / 4294967296.0;
}

/// Tries one child for each member, within the bounds of `space`, and keeps the better of the two.
void evolve(std::vector<Minimum>& population,
            const std::function<double(const Parameters&)>& objective, const Minimisation& space,
            std::mt19937& random);

}  // namespace slipmap
