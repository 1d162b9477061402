#include "core/job/map/map.h"

#include <fmt/core.h>

#include <chrono>
#include <fstream>
#include <mutex>

#include "core/job/job_file.h"
#include "core/job/json.h"
#include "core/job/map/assemble.h"
#include "core/job/setting_groups.h"
#include "core/job/table_text.h"
#include "core/parallel.h"
#include "core/text.h"

namespace slipmap {
namespace {

namespace fs = std::filesystem;

class Stopwatch {
 public:
  double operator()() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

struct Shard {
  size_t index = 1;  ///< from 1
  size_t count = 1;

  [[nodiscard]] bool owns(size_t tile) const { return tile % count == index - 1; }
};

/// Job arrays count from 0 as often as from 1, so 0/N is another name for N/N.
Shard shard_of(const std::string& text) {
  if (text.empty()) return {};
  const std::vector<std::string> parts = split(text, '/');
  const double index = parts.size() == 2 ? parse_number(parts[0]).value_or(-1) : -1;
  const double count = parts.size() == 2 ? parse_number(parts[1]).value_or(0) : 0;
  if (index < 0 || index > count || count < 1 || count > 1e6 || index != std::floor(index) ||
      count != std::floor(count)) {
    throw InputError(
        fmt::format("--shard is '{}', but must be I/N with I from 1 to N, such as 3/8", text));
  }
  return {static_cast<size_t>(index == 0 ? count : index), static_cast<size_t>(count)};
}

/// Changes with anything that changes a tile: the version, the settings and the inputs' contents.
std::string fingerprint_of(Job job, const std::vector<Checksum>& inputs) {
  job.shard.clear();
  Json json = json_header("map", job);
  for (const Setting& setting : map_settings()) {
    if (setting.is_path() && setting.is_given(job) && setting.shapes_result())
      json["settings"][setting.name] = true;
  }
  for (const Checksum& input : inputs) {
    json["inputs"].push_back(input.sha256);
  }
  return sha256_of(json.dump(-1, ' ', false, Json::error_handler_t::replace));
}

/// The folder of finished tiles, emptied only if `overwrite` allows it.
fs::path open_tile_store(const fs::path& out, const std::string& fingerprint, bool overwrite) {
  fs::path store = out / ".slipmap-tiles";
  std::string earlier;
  std::ifstream(store / "fingerprint") >> earlier;
  if (earlier == fingerprint) return store;
  const auto is_tile = [](const fs::directory_entry& entry) {
    return entry.path().extension() == ".cbor";
  };
  if (!overwrite && fs::exists(store) && std::any_of(fs::directory_iterator(store), {}, is_tile)) {
    throw InputError(
        fmt::format("'{}' holds an unfinished map, but its inputs or settings have changed, so it "
                    "cannot be resumed; "
                    "start again with --overwrite, or choose another --out",
                    out.string()));
  }
  fs::remove_all(store);
  fs::create_directory(store);
  replace_file(store / "fingerprint", fingerprint);
  return store;
}

bool is_whole(const fs::path& tile) {
  try {
    return fs::exists(tile) && MapTile::load(tile).cells >= 0;
  } catch (const InputError&) {
    return false;
  }
}

void announce_length(const Region& region, const Shard& shard, const Monitor& monitor) {
  double seconds = 0;
  for (size_t k = shard.index - 1; k < region.tile_count(); k += shard.count)
    seconds += region.expected_seconds(k);
  const int threads = thread_count();
  if (seconds / threads < 3600) return;
  monitor.notify(fmt::format(
      "this map will take roughly {} on {} threads; --quality draft, a larger least --volume, a "
      "--mask or "
      "'slipmap slurm' would shorten it, and a run that is stopped goes on where it was",
      duration_text(seconds / threads), threads));
}

void compute_tiles(const Region& region, const std::vector<size_t>& numbers, const fs::path& store,
                   const Monitor& monitor) {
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

Outcome publish_shard(const Region& region, const Shard& shard, const std::string& fingerprint,
                      const TileSource& source, const fs::path& store, ResultsFolder& folder) {
  MapMass lowest;
  Effort effort;
  size_t tiles = 0;
  for (size_t k = shard.index - 1; k < region.tile_count(); k += shard.count, ++tiles) {
    const MapTile tile = source.tile(k);
    if (tile.lowest.fs < lowest.fs) lowest = tile.lowest;
    effort += tile.effort;
    fs::copy_file(store / tile_file_name(k), folder.staged(tile_file_name(k)));
  }
  Json json = json_header("map", region.job(), source.inputs);
  json.update({{"min_fs", lowest.fs},
               {"ellipsoid", std::isfinite(lowest.fs) ? json_of(lowest.ellipsoid) : Json()},
               {"surfaces", static_cast<uint64_t>(effort.surfaces)},
               {"columns", static_cast<uint64_t>(effort.columns)},
               {"seconds", source.seconds()}});
  json["shard"] = {{"index", shard.index},
                   {"count", shard.count},
                   {"tiles", tiles},
                   {"fingerprint", fingerprint}};
  Outcome outcome{
      {},
      fmt::format(
          "Shard {} of {} has {} of the {} tiles. 'slipmap merge' puts the shards together.\n",
          shard.index, shard.count, tiles, region.tile_count()),
      region.warnings()};
  set_json(outcome, std::move(json));
  folder.publish(region.job(), "map", outcome.json);
  return outcome;
}

Outcome map_with_threads(const Job& given, const Monitor& monitor) {
  const Stopwatch stopwatch;
  const Region region(given);
  const Job& job = region.job();
  const Shard shard = shard_of(job.shard);
  std::optional<ResultsFolder> folder;
  if (!job.out.empty()) folder.emplace(job, region.inputs().files());
  if (!folder && !job.shard.empty())
    throw InputError("--shard needs --out, a folder of its own for each shard");
  announce_length(region, shard, monitor);
  if (!folder)
    return assemble_map(
        region, {[&](size_t k) { return region.compute(k, monitor.silent()); }, {}, stopwatch},
        nullptr, monitor);

  const std::vector<Checksum> inputs = checksums_of(region.inputs().files(), monitor);
  const std::string fingerprint = fingerprint_of(job, inputs);
  const fs::path store = open_tile_store(folder->path(), fingerprint, job.overwrite);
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
    monitor.notify(fmt::format("resuming: {} of {} tiles are already finished", resumed,
                               resumed + missing.size()));
  compute_tiles(region, missing, store, monitor.part(0, 0.97));

  const TileSource source{[&](size_t k) { return MapTile::load(store / tile_file_name(k)); },
                          inputs, stopwatch};
  Outcome outcome = job.shard.empty()
                        ? assemble_map(region, source, &*folder, monitor.part(0.97, 1))
                        : publish_shard(region, shard, fingerprint, source, store, *folder);
  fs::remove_all(store);
  return outcome;
}

struct ShardSet {
  std::vector<fs::path> folders;  ///< by index
  std::string fingerprint;
  double seconds = 0;
};

ShardSet read_shards(const std::vector<std::string>& folders) {
  ShardSet set;
  for (const std::string& folder : folders) {
    const Json json = Json::parse(std::ifstream(fs::path(folder) / kResultFile), nullptr, false);
    const Json shard = json.is_object() ? json.value("shard", Json()) : Json();
    if (!shard.is_object() ||
        shard.value("index", size_t{0}) - 1 >= shard.value("count", size_t{0})) {
      throw InputError(fmt::format(
          "'{}' is not a finished shard of a map; run its 'slipmap map --shard' again", folder));
    }
    const size_t index = shard.at("index");
    const size_t count = shard.at("count");
    if (set.folders.empty()) set = {std::vector<fs::path>(count), shard.value("fingerprint", "")};
    if (count != set.folders.size() || shard.value("fingerprint", "") != set.fingerprint) {
      throw InputError(fmt::format(
          "the shards '{}' and '{}' do not match: their {} differ", folders.front(), folder,
          count != set.folders.size() ? "numbers of shards" : "inputs, settings or versions"));
    }
    if (!set.folders[index - 1].empty())
      throw InputError(fmt::format("shard {} of {} is given twice", index, count));
    set.folders[index - 1] = folder;
    set.seconds += json.value("seconds", 0.0);
  }
  std::vector<std::string> missing;
  for (size_t k = 0; k < set.folders.size(); ++k) {
    if (set.folders[k].empty()) missing.push_back(std::to_string(k + 1));
  }
  if (!missing.empty())
    throw InputError(fmt::format("of the {} shards, these are missing: {}", set.folders.size(),
                                 shortened(join(missing, ", "), 200)));
  return set;
}

Outcome merge_with_threads(const Job& merge, const Monitor& monitor) {
  const ShardSet set = read_shards(merge.shards);
  Job job = read_job_file(set.folders.front() / kJobFile, map_settings());
  job.shard.clear();
  job.job_file.clear();
  job.out = merge.out;
  job.overwrite = merge.overwrite;
  const Region region(job);
  const std::vector<Checksum> inputs = checksums_of(region.inputs().files(), monitor);
  if (fingerprint_of(region.job(), inputs) != set.fingerprint) {
    throw InputError(
        "the inputs, or SlipMap's version, have changed since the shards were made; run them "
        "again");
  }
  std::vector<std::string> files = region.inputs().files();
  for (const fs::path& folder : set.folders) files.push_back(folder / kResultFile);
  std::optional<ResultsFolder> folder;
  if (!job.out.empty()) folder.emplace(region.job(), files);
  const auto tile = [&](size_t k) {
    return MapTile::load(set.folders[k % set.folders.size()] / tile_file_name(k));
  };
  return assemble_map(region, {tile, inputs, [&] { return set.seconds; }},
                      folder ? &*folder : nullptr, monitor);
}

}  // namespace

const Settings& merge_settings() {
  static const Settings settings = joined({shard_list_settings(), output_settings()});
  return settings;
}

Outcome run_map(const Job& job, const Monitor& monitor) {
  return with_job_threads(map_with_threads, job, monitor);
}

Outcome run_merge(const Job& job, const Monitor& monitor) {
  std::vector<std::string> idle;
  return merge_with_threads(completed(job, merge_settings(), idle), monitor);
}

}  // namespace slipmap
