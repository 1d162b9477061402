#include "core/columns/wedge.h"

namespace slipmap {

std::optional<Wedge> wedge_of(const Mass& mass, double azimuth_deg) {
  const Point right = right_of(heading(azimuth_deg));
  std::vector<Point> gradients;
  gradients.reserve(mass.columns.size());
  for (const Column& column : mass.columns) gradients.push_back(column.gradient);
  const auto at_share = [&](double share) {
    const auto place = gradients.begin() +
                       static_cast<std::ptrdiff_t>(share * static_cast<double>(gradients.size()));
    std::nth_element(gradients.begin(), place, gradients.end(),
                     [&](Point a, Point b) { return dot(a - b, right) < 0; });
    return *place;
  };
  Wedge wedge{0, {at_share(0.1), at_share(0.9)}};
  const Point fold = wedge.gradients[1] - wedge.gradients[0];
  const auto on_a_plane = std::count_if(gradients.begin(), gradients.end(), [&](Point gradient) {
    return std::min(length(gradient - wedge.gradients[0]), length(gradient - wedge.gradients[1])) <
           0.03 * length(fold);
  });
  const double turn = std::remainder(azimuth_of(right_of(fold)) - azimuth_deg, 180);
  if (length(fold) < 0.2 || std::abs(turn) > 30 ||
      static_cast<double>(on_a_plane) < 0.8 * static_cast<double>(gradients.size()))
    return std::nullopt;
  wedge.azimuth_deg = azimuth_deg + turn;
  return wedge;
}

Mass Wedge::sharpened(Mass mass) const {
  const Point fold = gradients[1] - gradients[0];
  const auto secant = [](Point gradient) { return std::sqrt(1 + dot(gradient, gradient)); };
  for (Column& column : mass.columns) {
    const double share =
        std::clamp(dot(column.gradient - gradients[0], fold) / dot(fold, fold), 0.0, 1.0);
    column.gradient = gradients[0] + share * fold;
    column.secant = std::lerp(secant(gradients[0]), secant(gradients[1]), share);
  }
  return mass;
}

}  // namespace slipmap
