#include "core/base/parallel.h"

#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#include <algorithm>

namespace slipmap {

void with_threads(std::optional<double> threads, const std::function<void()>& work) {
  const int cores = tbb::info::default_concurrency();
  tbb::task_arena(static_cast<int>(std::clamp<double>(threads.value_or(cores), 1, cores)))
      .execute(work);
}

int thread_count() { return tbb::this_task_arena::max_concurrency(); }

// The loops have contexts of their own. A loop nested in one that is being cancelled would
// otherwise return early without an exception, and its caller would go on with half its results.

void in_parallel(size_t count, const std::function<void(size_t)>& work) {
  tbb::task_group_context context(tbb::task_group_context::isolated);
  // Isolation keeps a thread that waits here from starting on another item of an outer loop.
  tbb::this_task_arena::isolate(
      [&] { tbb::parallel_for(size_t{0}, count, work, tbb::simple_partitioner(), context); });
}

void in_parallel_in_order(size_t count, const std::function<std::function<void()>(size_t)>& work) {
  using Finish = std::function<void()>;
  size_t next = 0;
  const auto hand_out = [&](tbb::flow_control& flow) {
    if (next == count) flow.stop();
    return next++;
  };
  tbb::task_group_context context(tbb::task_group_context::isolated);
  tbb::parallel_pipeline(
      3 * static_cast<size_t>(thread_count()),
      tbb::make_filter<void, size_t>(tbb::filter_mode::serial_in_order, hand_out) &
          tbb::make_filter<size_t, Finish>(tbb::filter_mode::parallel, work) &
          tbb::make_filter<Finish, void>(tbb::filter_mode::serial_in_order,
                                         [](const Finish& finish) { finish(); }),
      context);
}

}  // namespace slipmap
