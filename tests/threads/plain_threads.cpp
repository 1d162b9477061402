// core/parallel.h on std::thread, for ThreadSanitizer: see scripts/sanitize.
#include <atomic>
#include <future>
#include <mutex>
#include <vector>

#include "core/base/parallel.h"

namespace slipmap {

void with_threads(std::optional<double> /*threads*/, const std::function<void()>& work) { work(); }

int thread_count() { return 3; }

void in_parallel(size_t count, const std::function<void(size_t)>& work) {
  std::atomic<size_t> next = 0;
  std::vector<std::future<void>> threads(thread_count());
  for (auto& thread : threads) {
    thread = std::async(std::launch::async, [&] {
      for (size_t k = next.fetch_add(1, std::memory_order_relaxed); k < count;
           k = next.fetch_add(1, std::memory_order_relaxed))
        work(k);
    });
  }
  for (auto& thread : threads) thread.get();
}

void in_parallel_in_order(size_t count, const std::function<std::function<void()>(size_t)>& work) {
  std::mutex mutex;
  std::vector<std::function<void()>> waiting(count);
  size_t turn = 0;
  in_parallel(count, [&](size_t k) {
    std::function<void()> finish = work(k);
    const std::lock_guard lock(mutex);
    waiting[k] = std::move(finish);
    for (; turn < count && waiting[turn]; ++turn) waiting[turn]();
  });
}

}  // namespace slipmap
