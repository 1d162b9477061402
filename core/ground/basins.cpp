#include "core/ground/basins.h"

#include <deque>

namespace slipmap {
namespace {

/// Spreads from the queued cells to each neighbour that `enter` takes.
template <class Enter>
void spread_from(std::deque<size_t> queue, const Grid& grid, const Enter& enter) {
  for (; !queue.empty(); queue.pop_front()) {
    const size_t k = queue.front();
    const auto visit = [&](bool exists, size_t other) {
      if (exists && enter(k, other)) queue.push_back(other);
    };
    visit(k % grid.nx > 0, k - 1);
    visit((k + 1) % grid.nx > 0, k + 1);
    visit(k >= static_cast<size_t>(grid.nx), k - grid.nx);
    visit(k + grid.nx < grid.size(), k + grid.nx);
  }
}

}  // namespace

Basins::Basins(const Raster& heights, double level)
    : grid_(heights.grid), numbers_(grid_.size(), -1) {
  struct Hollow {
    double volume;
    size_t deepest;
  };
  const std::vector<double>& z = heights.values;
  std::vector<Hollow> hollows;
  double largest = 0;
  for (size_t start = 0; start < z.size(); ++start) {
    if (!(z[start] < level) || numbers_[start] >= 0) continue;
    numbers_[start] = static_cast<int32_t>(hollows.size());
    Hollow& hollow = hollows.emplace_back(Hollow{level - z[start], start});
    spread_from({start}, grid_, [&](size_t from, size_t to) {
      if (!(z[to] < level) || numbers_[to] >= 0) return false;
      numbers_[to] = numbers_[from];
      hollow = {hollow.volume + level - z[to], z[to] < z[hollow.deepest] ? to : hollow.deepest};
      return true;
    });
    largest = std::max(largest, hollow.volume);
  }
  const auto is_puddle = [&](const Hollow& hollow) {
    return hollow.volume < largest &&
           (level - z[hollow.deepest] < 0.5 ||
            (hollow.volume < 0.002 * largest && level - z[hollow.deepest] < 5));
  };
  for (const Hollow& hollow : hollows) puddles_.push_back(is_puddle(hollow));
  std::erase_if(hollows, is_puddle);
  std::stable_sort(hollows.begin(), hollows.end(),
                   [](const Hollow& a, const Hollow& b) { return a.volume > b.volume; });
  for (const Hollow& hollow : hollows) deepest_.push_back(grid_.node(hollow.deepest));
}

size_t Basins::cell_at(Point p) const {
  const auto [u, v] = grid_.locate(p);
  const auto within = [](double place, int count) {
    return static_cast<int>(std::fmin(std::fmax(place + 0.5, 0), count - 1));
  };
  return grid_.index(within(u, grid_.nx), within(v, grid_.ny));
}

std::optional<int> Basins::holding(Point p) const {
  const bool within = grid_.bounds().grown(std::max(grid_.dx, grid_.dy)).contains(p);
  return within && nearest(p) >= 0 ? std::optional(nearest(p)) : std::nullopt;
}

void Basins::share_out(int kept) {
  std::deque<size_t> queue;
  for (size_t k = 0; k < numbers_.size(); ++k) {
    if (numbers_[k] >= 0 && numbers_[k] != kept && puddles_[numbers_[k]]) numbers_[k] = -1;
    if (numbers_[k] >= 0) queue.push_back(k);
  }
  spread_from(std::move(queue), grid_, [&](size_t from, size_t to) {
    if (numbers_[to] >= 0) return false;
    numbers_[to] = numbers_[from];
    return true;
  });
}

}  // namespace slipmap
