#include "core/io/tiles.h"

#include <fmt/format.h>

#include <atomic>
#include <filesystem>
#include <set>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/gsi_dem.h"

namespace slipmap {
namespace {

/// A compressed GeoTIFF in memory, which lasts as long as the tile.
GDALDatasetUniquePtr new_copy(RasterTile& tile, int width, int height, GDALDataType type,
                              std::array<double, 6> transform) {
  static std::atomic<size_t> count = 0;
  tile.readable = fmt::format("/vsimem/slipmap/{}.tif", ++count);
  tile.copy = {nullptr, [name = tile.readable](void* /*none*/) { VSIUnlink(name.c_str()); }};
  CPLStringList options(CSLTokenizeString("TILED=YES COMPRESS=DEFLATE ZLEVEL=1 PREDICTOR=3"));
  GDALDatasetUniquePtr copy(
      driver("GTiff").Create(tile.readable.c_str(), width, height, 1, type, options.List()));
  if (!copy) throw std::bad_alloc();
  copy->SetGeoTransform(transform.data());
  return copy;
}

GDALDatasetUniquePtr copy_of_gsi(RasterTile& tile) {
  GsiDem dem = parse_gsi_dem(bytes_in(tile.file, 1'000'000'000),
                             say("the {} '{}'", phrase("DEM"), tile.file));
  const Box& box = dem.degrees;
  GDALDatasetUniquePtr copy =
      new_copy(tile, dem.width, dem.height, GDT_Float32,
               {box.west, box.width() / dem.width, 0, box.north, 0, -box.height() / dem.height});
  copy->SetSpatialRef(Crs::named(fmt::format("EPSG:{}", dem.epsg)).gdal());
  GDALRasterBand& band = *copy->GetRasterBand(1);
  band.SetUnitType("m");
  band.SetNoDataValue(kNaN);
  if (band.RasterIO(GF_Write, 0, 0, dem.width, dem.height, dem.heights.data(), dem.width,
                    dem.height, GDT_Float32, 0, 0, nullptr) != CE_None)
    throw std::bad_alloc();
  tile.from_gsi = true;
  return copy;
}

GDALDatasetUniquePtr turned_north_up(RasterTile& tile, GDALDataset& dataset,
                                     std::array<double, 6> t) {
  const int width = dataset.GetRasterXSize();
  const int height = dataset.GetRasterYSize();
  GDALDatasetUniquePtr copy =
      new_copy(tile, width, height, GDT_Float64, {t[0], t[1], 0, t[3] + height * t[5], 0, -t[5]});
  copy->SetSpatialRef(dataset.GetSpatialRef());
  GDALRasterBand& from = *dataset.GetRasterBand(1);
  GDALRasterBand& to = *copy->GetRasterBand(1);
  to.SetUnitType(from.GetUnitType());
  to.SetScale(from.GetScale());
  to.SetOffset(from.GetOffset());
  int has_nodata = 0;
  if (const double nodata = from.GetNoDataValue(&has_nodata); has_nodata != 0)
    to.SetNoDataValue(nodata);
  std::vector<double> row(width);
  for (int j = 0; j < height; ++j) {
    if (from.RasterIO(GF_Read, 0, j, width, 1, row.data(), width, 1, GDT_Float64, 0, 0, nullptr) !=
            CE_None ||
        to.RasterIO(GF_Write, 0, height - 1 - j, width, 1, row.data(), width, 1, GDT_Float64, 0, 0,
                    nullptr) != CE_None)
      throw InputError("damaged-file", "{} is damaged: {}", tile.file, CPLGetLastErrorMsg());
  }
  return copy;
}

std::string extension_of(const std::string& file) {
  return lower_case(std::filesystem::path(file).extension().string());
}

/// Nothing if it is no raster of values.
std::optional<RasterTile> read_tile(const std::string& file, const std::string& whole,
                                    Notes& warnings) {
  RasterTile tile{file, file};
  const std::string head = extension_of(file) == ".xml" ? bytes_in(file, 4000) : "";
  GDALDatasetUniquePtr dataset = is_gsi_xml(head) && head.find("<DEM") != std::string::npos
                                     ? copy_of_gsi(tile)
                                     : try_open(file, DataKind::raster);
  if (!dataset || dataset->GetRasterCount() == 0) return std::nullopt;
  // A preview or a hillshade often comes with them.
  if (dataset->GetRasterBand(1)->GetRasterDataType() == GDT_Byte) return std::nullopt;
  std::array<double, 6> t{};
  if (dataset->GetGeoTransform(t.data()) != CE_None || t[1] <= 0 || t[2] != 0 || t[4] != 0 ||
      t[5] == 0) {
    throw InputError("tiles-differ", "the tiles in '{}' do not fit together: {}", whole,
                     say("'{}' is turned, or has no position", file));
  }
  note_other_bands(*dataset, say("'{}'", file), warnings);
  if (t[5] > 0) dataset = turned_north_up(tile, *dataset, t);
  dataset->GetGeoTransform(t.data());
  tile.cell = {t[1], -t[5]};
  tile.edges = {t[0], t[3] + dataset->GetRasterYSize() * t[5],
                t[0] + dataset->GetRasterXSize() * t[1], t[3]};
  tile.crs = Crs(dataset->GetSpatialRef());
  tile.wkt = dataset->GetProjectionRef();
  tile.unit = dataset->GetRasterBand(1)->GetUnitType();
  tile.source = vrt_source(*dataset);
  return tile;
}

std::vector<double> values_at(const RasterTile& tile, const Grid& places) {
  const GDALDatasetUniquePtr dataset = try_open(tile.readable, DataKind::raster);
  std::vector<double> values(places.size(), kNaN);
  for (size_t k = 0; dataset && k < values.size(); ++k) {
    GDALRasterBand& band = *dataset->GetRasterBand(1);
    const int i = static_cast<int>((places.node(k).x - tile.edges.west) / tile.cell.x);
    const int j = static_cast<int>((tile.edges.north - places.node(k).y) / tile.cell.y);
    double value = 0;
    uint8_t mask = 0;
    if (band.RasterIO(GF_Read, i, j, 1, 1, &value, 1, 1, GDT_Float64, 0, 0, nullptr) == CE_None &&
        band.GetMaskBand()->RasterIO(GF_Read, i, j, 1, 1, &mask, 1, 1, GDT_Byte, 0, 0, nullptr) ==
            CE_None &&
        mask != 0 && std::abs(value) < 9999)
      values[k] = value * band.GetScale() + band.GetOffset();
  }
  return values;
}

/// Whether two tiles share much of their ground, and say different things of it.
bool contradict(const RasterTile& a, const RasterTile& b) {
  const Box shared = a.edges.clipped(b.edges);
  const auto area = [](const Box& box) { return box.width() * box.height(); };
  if (shared.empty() || (a.from_gsi && b.from_gsi) ||
      area(shared) < 0.1 * std::min(area(a.edges), area(b.edges)))
    return false;
  const Point step{shared.width() / 9.01, shared.height() / 9.01};
  const Grid places{Point{shared.west, shared.south} + 0.5 * step, step.x, step.y, 9, 9};
  const std::vector<double> first = values_at(a, places);
  const std::vector<double> second = values_at(b, places);
  const bool aligned =
      length(a.cell - b.cell) < 1e-6 * a.cell.x &&
      std::abs(std::remainder(a.edges.west - b.edges.west, a.cell.x)) < 0.01 * a.cell.x;
  const double allowed =
      0.3 + (aligned ? 0 : 0.5 * std::max(a.cell.y, b.cell.y) * (a.crs.in_degrees() ? 111e3 : 1));
  double excess = 0;
  for (size_t k = 0; k < first.size(); ++k) {
    if (!std::isnan(first[k] + second[k])) excess += std::abs(first[k] - second[k]) - allowed;
  }
  return excess > 0;
}

/// The word by which the producers of DEMs name a layer that comes with one, or "".
std::string companion_word(const std::string& file) {
  static const std::set<std::string> words{
      "hem",   "num",     "stk",       "msk",  "edm",   "flm",    "wbm",         "acm",
      "err",   "error",   "errors",    "std",  "stdev", "mad",    "uncertainty", "quality",
      "count", "density", "intensity", "mask", "slope", "aspect", "hillshade",   "shade"};
  std::string name = lower_case(file_name(file));
  std::replace_if(
      name.begin(), name.end(), [](char c) { return c < 'a' || c > 'z'; }, ' ');
  for (const std::string& word : split(name, ' ')) {
    if (words.contains(word)) return word;
  }
  return {};
}

void drop_companions(std::vector<RasterTile>& tiles, const std::string& whole,
                     std::vector<std::string>& unused) {
  std::vector<std::string> words(tiles.size());
  for (size_t k = 0; k < tiles.size(); ++k) words[k] = companion_word(tiles[k].file);
  std::set<std::string> proven;
  for (size_t k = 0; k < tiles.size(); ++k) {
    for (size_t n = 0; n < k; ++n) {
      const bool both_named = !words[k].empty() && !words[n].empty() && words[k] != words[n];
      if (tiles[k].edges.clipped(tiles[n].edges).empty() || proven.contains(words[k]) ||
          proven.contains(words[n]) || !contradict(tiles[k], tiles[n]))
        continue;
      if (words[k] == words[n]) {
        throw InputError("tiles-overlap",
                         "'{}' and '{}' in '{}' overlap, but have other values; name the one that "
                         "is meant, or keep only its kind in the folder",
                         file_name(tiles[n].file), file_name(tiles[k].file), whole);
      }
      if (both_named) proven.insert(words[n]);
      proven.insert(words[k].empty() ? words[n] : words[k]);
    }
  }
  std::erase_if(tiles, [&](const RasterTile& tile) {
    if (!proven.contains(companion_word(tile.file))) return false;
    unused.push_back(tile.file);
    return true;
  });
}

void note_unused_files(const std::vector<std::string>& unused, const std::vector<RasterTile>& tiles,
                       const std::string& whole, Notes& warnings) {
  static const std::set<std::string> sidecars{".prj", ".tfw", ".wld", ".hdr",
                                              ".aux", ".stx", ".qml", ".rrd"};
  std::vector<std::string> names;
  for (const std::string& file : unused) {
    const std::string extension = extension_of(file);
    if (sidecars.contains(extension) || file.ends_with(".aux.xml")) continue;
    const bool like_a_tile =
        extension == extension_of(tiles[0].file) && extension != ".xml" && extension != ".txt";
    if (like_a_tile && !try_open(file, DataKind::raster)) {
      warnings.add(Note::doubt(
          "tile-left-out", "'{}' in '{}' cannot be read, so its ground is missing; fetch it again",
          file_name(file), whole));
    } else {
      names.push_back(file_name(file));
    }
  }
  if (!names.empty())
    warnings.add(Note::info("unused-files",
                            "these files in '{}' are not tiles of it, and are not used: {}", whole,
                            shortened(join(names, ", "), 300)));
}

}  // namespace

std::vector<RasterTile> find_tiles(const std::vector<std::string>& files, const std::string& whole,
                                   Notes& warnings) {
  const GdalErrors errors;
  std::vector<RasterTile> tiles;
  std::vector<std::string> unused;
  for (const std::string& file : files) {
    if (std::optional<RasterTile> tile = read_tile(file, whole, warnings)) {
      tiles.push_back(std::move(*tile));
    } else {
      unused.push_back(file);
    }
  }
  drop_companions(tiles, whole, unused);
  if (tiles.empty()) return tiles;
  note_unused_files(unused, tiles, whole, warnings);
  // Of GSI's, DEM5A is better than DEM5B, and must come after it.
  if (tiles[0].from_gsi) std::reverse(tiles.begin(), tiles.end());
  const auto coarseness = [](const RasterTile& tile) {
    return std::round(100 * std::log(tile.cell.y));
  };
  std::stable_sort(tiles.begin(), tiles.end(), [&](const RasterTile& a, const RasterTile& b) {
    return coarseness(a) > coarseness(b);
  });
  return tiles;
}

}  // namespace slipmap
