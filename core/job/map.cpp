#include "core/job/run.h"

#include <fmt/format.h>

#include <chrono>
#include <fstream>
#include <mutex>

#include "core/base/parallel.h"
#include "core/base/table_text.h"
#include "core/region/tile_store.h"
#include "core/results/map_files.h"
#include "core/results/result_json.h"
#include "core/settings/job_file.h"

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

double seconds_for(const Region& region, const Shard& shard) {
  double seconds = 0;
  for (size_t k = shard.index - 1; k < region.tile_count(); k += shard.count)
    seconds += region.expected_seconds(k);
  return seconds;
}

void announce_length(const Region& region, const Shard& shard, const Monitor& monitor) {
  const double seconds = seconds_for(region, shard);
  const int threads = thread_count();
  if (seconds / threads < 3600) return;
  monitor.notify(coded(
      "long-run",
      "this map will take roughly {} on {} threads; --quality draft, a larger least --volume, a "
      "--mask or "
      "'slipmap slurm' would shorten it, and a run that is stopped goes on where it was",
      duration_text(seconds / threads), threads));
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
    throw InputError("shard-needs-out", "--shard needs --out, a folder of its own for each shard");
  announce_length(region, shard, monitor);
  if (!folder)
    return assemble_map(
        region, {[&](size_t k) { return region.compute(k, monitor.silent()); }, {}, stopwatch},
        nullptr, monitor);

  const std::vector<Checksum> inputs = checksums_of(region.inputs().files(), monitor);
  const std::string fingerprint = fingerprint_of(job, inputs);
  const fs::path store = open_tile_store(folder->path(), fingerprint, job.overwrite);
  fill_tile_store(region, shard, store, monitor);

  const TileSource source{[&](size_t k) { return MapTile::load(store / tile_file_name(k)); },
                          inputs, stopwatch};
  Outcome outcome = job.shard.empty()
                        ? assemble_map(region, source, &*folder, monitor.part(0.97, 1))
                        : publish_shard(region, shard, fingerprint, source, store, *folder);
  fs::remove_all(store);
  return outcome;
}

}  // namespace

double expected_map_seconds(const Job& job) {
  return seconds_for(Region(job), {}) / thread_count();
}

std::optional<CellMass> mass_of_cell(const std::string& folder, Point p, const Monitor& monitor) {
  const Region region(without_shaking(read_job_file(fs::path(folder) / kJobFile, map_settings())));
  const std::optional<MapMass> mass = region.mass_at(p, monitor);
  return mass ? std::optional(CellMass{mass->ellipsoid, mass->inside, mass->fs}) : std::nullopt;
}

Outcome run_map(const Job& job, const Monitor& monitor) {
  return with_job_threads(map_with_threads, job, monitor);
}

}  // namespace slipmap
