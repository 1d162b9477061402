// Threads, by oneTBB. An exception in any item cancels the rest and is rethrown.
#pragma once

#include <functional>
#include <optional>

namespace slipmap {

/// Does the work with at most that many threads, or with all cores.
void with_threads(std::optional<double> threads, const std::function<void()>& work);

/// How many threads the work in hand may use.
int thread_count();

/// Calls work(k) for every k below count, in any order.
void in_parallel(size_t count, const std::function<void(size_t)>& work);

/// The same, and calls the functions that `work` returns one at a time, in order. Only a few wait
/// at once, so memory does not grow with the count.
void in_parallel_in_order(size_t count, const std::function<std::function<void()>(size_t)>& work);

}  // namespace slipmap
