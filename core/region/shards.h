// Shares of a map's tiles, which separate runs work and a merge joins.
#pragma once

#include <filesystem>

#include "core/io/checksum.h"
#include "core/io/json.h"
#include "core/settings/job.h"

namespace slipmap {

struct Shard {
  size_t index = 1;  ///< from 1
  size_t count = 1;

  [[nodiscard]] bool owns(size_t tile) const { return tile % count == index - 1; }
};

/// From "I/N", or the whole map from empty text. Throws InputError.
Shard shard_of(const std::string& text);

/// Changes with anything that changes a tile: the version, the settings and the inputs' contents.
std::string fingerprint_of(Job job, const std::vector<Checksum>& inputs,
                           const std::string& command_name = "map");

struct ShardSet {
  std::vector<std::filesystem::path> folders;  ///< by index
  std::string fingerprint;
  double seconds = 0;
  std::shared_ptr<const Json> first{};  ///< the result.json of the first that was named

  [[nodiscard]] std::string command_name() const { return first->value("command", "map"); }

  /// Whether the shards were made from this job and these inputs, by whichever version.
  [[nodiscard]] bool is_of(Job job, const std::vector<Checksum>& inputs) const;
};

/// Throws InputError if any is missing, or of another map.
ShardSet read_shards(const std::vector<std::string>& folders);

}  // namespace slipmap
