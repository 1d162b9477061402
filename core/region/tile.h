// One finished tile of a regional map, and the file that holds it until the map is put together.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/base/note.h"
#include "core/search/claim.h"

namespace slipmap {

struct MapTile {
  enum Layer : size_t {
    kFs,
    kVolume,
    kDepth,
    kProbability,
    kShallow,
    kYield,
    kDisplacement,
    kLayers
  };

  /// In rows from the north, with NaN for no value. A layer that was not asked for is empty.
  /// Those after the named ones are the map's own.
  std::vector<std::vector<float>> layers = std::vector<std::vector<float>>(kLayers);

  /// The masses that are the worst at their own middle, and the worst of all. Their points are in
  /// map coordinates.
  std::vector<MapMass> masses;
  MapMass lowest;

  Effort effort;
  double cells = 0;  ///< that have ground and lie within the mask
  double cell_area = 0;
  Notes warnings;  ///< about the ground data

  /// It appears whole or not at all.
  void save(const std::filesystem::path& path) const;

  /// Throws InputError if the file is missing or damaged.
  static MapTile load(const std::filesystem::path& path);
};

std::string tile_file_name(size_t number);

}  // namespace slipmap
