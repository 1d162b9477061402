#include "core/search/strategy.h"

#include <algorithm>

#include "core/base/plan.h"

namespace slipmap {

Strategy::Strategy(Parameters start, Minimisation space, double scale, uint64_t seed)
    : mean_(std::move(start)), space_(std::move(space)), scale_(scale), random_(seed) {
  for (size_t k = 0; k < kMost; ++k) covariance_[k][k] = 1;
}

void Strategy::reopen(double scale) { scale_ = std::max(scale_, scale); }

Strategy::Matrix Strategy::factor() const {
  Matrix lower{};
  for (size_t i = 0; i < mean_.size(); ++i) {
    for (size_t j = 0; j <= i; ++j) {
      double rest = covariance_[i][j];
      for (size_t k = 0; k < j; ++k) rest -= lower[i][k] * lower[j][k];
      lower[i][j] = j < i ? rest / lower[j][j] : std::sqrt(std::max(rest, 1e-12));
    }
  }
  return lower;
}

void Strategy::advance(const std::function<double(const Parameters&)>& objective, int generations) {
  Parameters at = mean_;
  std::array<Child, kBrood> brood{};
  for (int generation = 0; generation < generations; ++generation) {
    const Matrix lower = factor();
    for (Child& child : brood) {
      double outside = 0;
      for (size_t i = 0; i < at.size(); ++i) {
        child.plain[i] = random_.bell();
        child.shaped[i] = 0;
        for (size_t k = 0; k <= i; ++k) child.shaped[i] += lower[i][k] * child.plain[k];
        const double wanted = mean_[i] + scale_ * space_.step[i] * child.shaped[i];
        at[i] = std::clamp(wanted, space_.lower[i], space_.upper[i]);
        outside += square((wanted - at[i]) / space_.step[i]);
      }
      child.value = objective(at) + 0.01 * outside;
    }
    std::stable_sort(brood.begin(), brood.end(),
                     [](const Child& a, const Child& b) { return a.value < b.value; });
    learn(brood);
  }
}

void Strategy::learn(const std::array<Child, kBrood>& ranked) {
  // The usual weights for the better half, and the number of parents that they amount to.
  constexpr std::array kWeights{0.4024, 0.2534, 0.1662, 0.1044, 0.0564, 0.0172};
  constexpr double kParents = 3.73;
  const size_t count = mean_.size();
  const auto n = static_cast<double>(count);
  const double forgetting = (kParents + 2) / (n + kParents + 5);
  const double gain = std::sqrt(forgetting * (2 - forgetting) * kParents);
  double path_squared = 0;
  for (size_t i = 0; i < count; ++i) {
    double plain = 0;
    double shaped = 0;
    for (size_t k = 0; k < kWeights.size(); ++k) {
      plain += kWeights[k] * ranked[k].plain[i];
      shaped += kWeights[k] * ranked[k].shaped[i];
    }
    mean_[i] += scale_ * space_.step[i] * shaped;
    path_[i] += gain * shaped - forgetting * path_[i];
    scale_path_[i] += gain * plain - forgetting * scale_path_[i];
    path_squared += square(scale_path_[i]);
  }
  // Twice the usual rates, since the runs are short.
  const double by_path = 4 / (square(n + 1.3) + kParents);
  const double by_brood = 4 * (kParents - 2 + 1 / kParents) / (square(n + 2) + kParents);
  for (size_t i = 0; i < count; ++i) {
    for (size_t j = 0; j <= i; ++j) {
      double spread = 0;
      for (size_t k = 0; k < kWeights.size(); ++k)
        spread += kWeights[k] * ranked[k].shaped[i] * ranked[k].shaped[j];
      double& entry = covariance_[i][j];
      entry += by_path * (path_[i] * path_[j] - entry) + by_brood * (spread - entry);
    }
  }
  scale_ = std::min(3.0, scale_ * std::exp(forgetting / (1 + forgetting) *
                                           (std::sqrt(path_squared / (n - 0.5)) - 1)));
}

}  // namespace slipmap
