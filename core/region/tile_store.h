// The finished tiles of a map that is under way, from which a run that was stopped goes on.
#pragma once

#include "core/region/region.h"
#include "core/region/shards.h"

namespace slipmap {

/// The folder of finished tiles, emptied only if `overwrite` allows it.
std::filesystem::path open_tile_store(const std::filesystem::path& out,
                                      const std::string& fingerprint, bool overwrite);

/// Works those of the shard's tiles that the store lacks, which is 97 % of the progress.
void fill_tile_store(const TiledMap& region, const Shard& shard, const std::filesystem::path& store,
                     const Monitor& monitor);

}  // namespace slipmap
