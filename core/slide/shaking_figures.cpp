#include "core/slide/shaking_figures.h"

#include "core/seismic/newmark.h"
#include "core/seismic/yield.h"

namespace slipmap {
namespace {

using Stroke = Series::Kind;

/// A few hundred pairs of points, which keep every peak.
std::vector<Point> thinned(const std::vector<double>& times, const std::vector<double>& values) {
  const auto size = static_cast<std::ptrdiff_t>(times.size());
  const std::ptrdiff_t stride = size / 600 + 1;
  std::vector<Point> points;
  for (std::ptrdiff_t k = 0; k < size; k += stride) {
    const auto [low, high] =
        std::minmax_element(values.begin() + k, values.begin() + std::min(size, k + stride));
    for (const auto at : {std::min(low, high), std::max(low, high)})
      points.push_back({times[at - values.begin()], *at});
  }
  points.erase(std::unique(points.begin(), points.end()), points.end());
  return points;
}

Record typical_record(const Shaking& shaking, const Movement& movement) {
  if (!shaking.sine.empty()) return sine_record(shaking.sine[0], shaking.sine[1], 3, 200);
  const auto distance = [&](const std::array<double, 2>& both) {
    return std::abs(std::max(both[0], both[1]) - movement.greater);
  };
  const auto nearest =
      std::min_element(movement.each.begin(), movement.each.end(),
                       [&](const auto& a, const auto& b) { return distance(a) < distance(b); });
  return shaking.records[nearest - movement.each.begin()];
}

Figure plot_motion(const Shaking& shaking, double ky, const Movement& movement, double gravity) {
  if (std::isnan(movement.greater)) return {};
  ky = std::isinf(ky) ? kHighestKy : ky;
  const Record record = typical_record(shaking, movement);
  Panel ground{"Acceleration (g)",
               {{Stroke::line, thinned(record.times, record.accelerations), "#555555",
                 shaking.sine.empty() ? record.name : "", 0.8, true}},
               1.3};
  Panel velocity{"Velocity (m/s)"};
  Panel displacement{"Sliding (m)"};
  for (const double polarity : {1, -1}) {
    SlidingHistory history;
    newmark(record, ky, polarity, gravity, &history);
    const std::string colour = series_colour(polarity > 0 ? 0 : 1);
    ground.series.push_back(
        {Stroke::dashed,
         {{record.times.front(), polarity * ky}, {record.times.back(), polarity * ky}},
         colour,
         polarity > 0 ? "ky" : "−ky",
         1});
    velocity.series.push_back(
        {Stroke::line, thinned(record.times, history.velocities), colour, {}, 1});
    displacement.series.push_back({Stroke::line, thinned(record.times, history.displacements),
                                   colour, polarity > 0 ? "Normal" : "Inverse"});
  }
  return {"Time (s)", {ground, velocity, displacement}};
}

}  // namespace

Figure motion_figure(const Shaking& shaking, double ky, double gravity) {
  return plot_motion(shaking, ky, movement_of(shaking, ky, gravity), gravity);
}

Figure period_figure(const Shaking& shaking, double ky, double gravity) {
  if (shaking.sine.empty()) return {};
  const double own = movement_of(shaking, ky, gravity).greater;
  if (std::isnan(own)) return {};
  const double period = 1 / shaking.sine[1];
  Series curve{Stroke::line, {}, series_colour(0)};
  for (int k = 0; k <= 40; ++k) curve.points.push_back({period * k / 20, own * square(k / 20.0)});
  return {"Period (s)",
          {{"Sliding in a cycle (m)", {curve, {Stroke::dots, {{period, own}}, series_colour(1)}}}}};
}

std::vector<Plot> shaking_plots(const Shaking& shaking, double ky, const Movement& movement,
                                double gravity) {
  std::vector<Plot> plots{
      {"motion", "Shaking and sliding", plot_motion(shaking, ky, movement, gravity)},
      {"period", "Sliding against period", period_figure(shaking, ky, gravity)}};
  std::erase_if(plots, [](const Plot& plot) { return plot.figure.panels.empty(); });
  return plots;
}

std::vector<Plot> shaking_plots(const Shaking& shaking, double ky, double gravity) {
  return shaking_plots(shaking, ky, movement_of(shaking, ky, gravity), gravity);
}

}  // namespace slipmap
