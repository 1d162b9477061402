// 2D sections, on one core.
#include "tests/support/sections.h"

#include "core/base/parallel.h"
#include "core/section/circle_search.h"
#include "core/section/simple_methods.h"
#include "tests/bench/measure.h"

namespace slipmap::test {
namespace {

/// Each circle is met with the ground, sliced, weighed and solved.
void section_circles(benchmark::State& state, const Section& section, Circle circle) {
  const double radius = circle.r;
  int64_t count = 0;
  for ([[maybe_unused]] auto step : state) {
    circle.r = radius * (1 + 1e-3 * static_cast<double>(++count % 50));
    const Slip slip{circle};
    benchmark::DoNotOptimize(
        beta_method(slice_mass(section, slip, masses_above(section, slip)[0], {50}), 0).fs);
  }
  state.SetItemsProcessed(count);
}
BENCHMARK_CAPTURE(section_circles, one_soil, fredlund_section(), kFredlundCircle);
BENCHMARK_CAPTURE(section_circles, three_strata, acads_section(), {34.4, 42.7, 18.4});

void section_search(benchmark::State& state) {
  const Section section = acads_section();
  for ([[maybe_unused]] auto step : state)
    with_threads(1, [&] { state.counters["fs"] = search_circles(section, {"spencer"}).best.fs; });
}
BENCHMARK(section_search)->Apply(in_seconds);

}  // namespace
}  // namespace slipmap::test
