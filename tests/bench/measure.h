#pragma once

#include <benchmark/benchmark.h>
#include <sys/resource.h>

namespace slipmap::test {

/// Wall-clock seconds, since the work is threaded.
inline void in_seconds(benchmark::internal::Benchmark* benchmark) {
  benchmark->UseRealTime()->Unit(benchmark::kSecond);
}

/// The peak of the whole process, so run such a benchmark alone.
inline void count_peak_memory(benchmark::State& state) {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  state.counters["peak_MB"] = static_cast<double>(usage.ru_maxrss) / 1024;
}

}  // namespace slipmap::test
