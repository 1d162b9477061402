// The evolution strategy with covariance matrix adaptation (Hansen and Ostermeier 2001). It follows
// the narrow ridges along which a search's limits lie, and is not caught by the kernel's roughness.
// NLopt has nothing like it.
#pragma once

#include <array>

#include "core/search/stream.h"
#include "core/surface/minimise.h"

namespace slipmap {

class Strategy {
 public:
  /// The first steps are those of the space, times `scale`.
  Strategy(Parameters start, Minimisation space, double scale, uint64_t seed);

  static constexpr size_t kBrood = 12;

  /// Tries kBrood points within the space's bounds in each generation.
  void advance(const std::function<double(const Parameters&)>& objective, int generations);

  /// Goes on with steps of at least that scale.
  void reopen(double scale);

 private:
  static constexpr size_t kMost = 8;
  using Vector = std::array<double, kMost>;
  using Matrix = std::array<Vector, kMost>;

  struct Child {
    Vector plain;   ///< the random numbers
    Vector shaped;  ///< the same, through the covariance's factor
    double value;
  };

  [[nodiscard]] Matrix factor() const;
  void learn(const std::array<Child, kBrood>& ranked);

  Parameters mean_;
  Minimisation space_;
  double scale_;
  Stream random_;
  Matrix covariance_{};
  Vector path_{};
  Vector scale_path_{};
};

}  // namespace slipmap
