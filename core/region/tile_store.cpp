#include "core/region/tile_store.h"

#include <fstream>

#include "core/base/parallel.h"
#include "core/io/output_folder.h"

namespace slipmap {
namespace {

namespace fs = std::filesystem;

bool is_whole(const fs::path& tile) {
  try {
    return fs::exists(tile) && MapTile::load(tile).cells >= 0;
  } catch (const InputError&) {
    return false;
  }
}

void compute_tiles(const TiledMap& region, const std::vector<size_t>& numbers,
                   const fs::path& store, const Monitor& monitor) {
  double total = 0;
  for (const size_t number : numbers) total += region.expected_seconds(number);
  std::mutex mutex;
  double done = 0;
  in_parallel_in_order(numbers.size(), [&](size_t k) {
    double own = 0;
    const auto advance = [&](double fraction) {
      const std::lock_guard lock(mutex);
      done += std::max(0.0, fraction - own) * region.expected_seconds(numbers[k]);
      own = std::max(own, fraction);
      monitor.report(done / total);
    };
    region.compute(numbers[k], {advance, monitor.is_cancelled})
        .save(store / tile_file_name(numbers[k]));
    advance(1);
    return [] {};
  });
}

}  // namespace

fs::path open_tile_store(const fs::path& out, const std::string& fingerprint, bool overwrite) {
  fs::path store = out / ".slipmap-tiles";
  std::string earlier;
  std::ifstream(store / "fingerprint") >> earlier;
  if (earlier == fingerprint) return store;
  const auto is_tile = [](const fs::directory_entry& entry) {
    return entry.path().extension() == ".cbor";
  };
  if (!overwrite && fs::exists(store) && std::any_of(fs::directory_iterator(store), {}, is_tile)) {
    throw InputError("cannot-resume",
                     "'{}' holds an unfinished map, but its inputs or settings have changed, so it "
                     "cannot be resumed; "
                     "start again with --overwrite, or choose another --out",
                     out.string());
  }
  fs::remove_all(store);
  fs::create_directory(store);
  replace_file(store / "fingerprint", fingerprint);
  return store;
}

void fill_tile_store(const TiledMap& region, const Shard& shard, const fs::path& store,
                     const Monitor& monitor) {
  std::vector<size_t> missing;
  size_t resumed = 0;
  for (size_t k = shard.index - 1; k < region.tile_count(); k += shard.count) {
    if (is_whole(store / tile_file_name(k))) {
      ++resumed;
    } else {
      missing.push_back(k);
    }
  }
  if (resumed > 0)
    monitor.notify(coded("resuming", "resuming: {} of {} tiles are already finished", resumed,
                         resumed + missing.size()));
  compute_tiles(region, missing, store, monitor.part(0, 0.97));
}

}  // namespace slipmap
