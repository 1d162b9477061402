#include "core/search/evolution.h"

#include <algorithm>

namespace slipmap {

void evolve(std::vector<Minimum>& population,
            const std::function<double(const Parameters&)>& objective, const Minimisation& space,
            std::mt19937& random) {
  if (population.size() < 4) return;
  const auto anyone = [&]() -> const Minimum& { return population[random() % population.size()]; };
  Parameters child = space.lower;
  for (Minimum& parent : population) {
    // The child moves toward the best of three, and along the difference of two others.
    const Minimum* leader = &anyone();
    for (int k = 0; k < 2; ++k) {
      const Minimum& rival = anyone();
      if (rival.value < leader->value) leader = &rival;
    }
    const Parameters& from = anyone().at;
    const Parameters& to = anyone().at;
    const double scale = 0.3 + 0.6 * unit_random(random);
    for (size_t k = 0; k < child.size(); ++k) {
      const double own = parent.at[k];
      const double moved =
          random() % 10 == 0 ? own : own + scale * (leader->at[k] - own + to[k] - from[k]);
      // Going only part of the way to a bound keeps the population from piling up on it.
      const double bounded = std::clamp(moved, space.lower[k], space.upper[k]);
      child[k] = bounded == moved ? moved : own + 0.7 * (bounded - own);
    }
    if (const double value = objective(child); value < parent.value) {
      parent.at = child;
      parent.value = value;
    }
  }
}

}  // namespace slipmap
