#include "core/io/gdal_support.h"

#include <fmt/core.h>
#include <gdal_utils.h>

#include <algorithm>
#include <filesystem>
#include <mutex>
#include <optional>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/gdal_cache.h"
#include "core/io/text_file.h"

namespace slipmap {
namespace {

void register_drivers() {
  static std::once_flag once;
  std::call_once(once, [] {
    if (GDALGetDriverCount() == 0) GDALAllRegister();  // inside QGIS they are there already
  });
}

GDALDatasetUniquePtr try_open(const std::string& path, DataKind kind) {
  const unsigned flags = kind == DataKind::raster ? GDAL_OF_RASTER : GDAL_OF_VECTOR;
  // Text grids of whole numbers would be opened as integers, and then not join those with decimals.
  const CPLConfigOptionSetter as_reals("AAIGRID_DATATYPE", "Float64", true);
  return GDALDatasetUniquePtr(GDALDataset::Open(path.c_str(), flags | GDAL_OF_READONLY));
}

std::vector<std::string> files_in(const std::string& folder) {
  const CPLStringList names(VSIReadDirRecursive(folder.c_str()));
  std::vector<std::string> files;
  for (int k = 0; k < names.size(); ++k) {
    const std::string name = names[k];
    const bool hidden = name.starts_with('.') || name.starts_with("__MACOSX") ||
                        name.find("/.") != std::string::npos;
    if (!hidden && !name.ends_with('/') && !name.ends_with(".ovr") && !name.ends_with(".msk"))
      files.push_back((std::filesystem::path(folder) / name).string());
  }
  std::sort(files.begin(), files.end());
  return files;
}

/// The rasters among the files as one. Null if there is none.
GDALDatasetUniquePtr mosaic_of(const std::vector<std::string>& files, const std::string& whole) {
  CPLStringList tiles;
  std::string unit;
  std::pair<double, double> scaling;
  for (const std::string& file : files) {
    const GDALDatasetUniquePtr tile = try_open(file, DataKind::raster);
    if (!tile || tile->GetRasterCount() == 0) continue;
    GDALRasterBand& band = *tile->GetRasterBand(1);
    if (band.GetRasterDataType() == GDT_Byte)
      continue;  // a preview or a hillshade that came with them
    if (!tiles.empty() &&
        (unit != band.GetUnitType() || scaling != std::pair(band.GetScale(), band.GetOffset()))) {
      throw InputError("tiles-differ",
                       "the tiles in '{}' differ in their unit or scale, as '{}' does", whole,
                       file);
    }
    unit = band.GetUnitType();
    scaling = {band.GetScale(), band.GetOffset()};
    tiles.AddString(file.c_str());
  }
  if (tiles.size() <= 1) return tiles.empty() ? nullptr : try_open(tiles[0], DataKind::raster);
  const GdalErrors errors;
  // With -strict a tile that does not match is an error, and with a nodata value a missing tile is
  // no plain at zero.
  CPLStringList words(
      CSLTokenizeString("-strict -resolution highest -r bilinear -vrtnodata -9999"));
  const std::unique_ptr<GDALBuildVRTOptions, decltype(&GDALBuildVRTOptionsFree)> options(
      GDALBuildVRTOptionsNew(words.List(), nullptr), GDALBuildVRTOptionsFree);
  GDALDatasetUniquePtr mosaic(GDALDataset::FromHandle(
      GDALBuildVRT("", tiles.size(), nullptr, tiles.List(), options.get(), nullptr)));
  if (!mosaic)
    throw InputError("tiles-differ", "the tiles in '{}' do not fit together: {}", whole,
                     errors.failure());
  mosaic->GetRasterBand(1)->SetUnitType(unit.c_str());
  return mosaic;
}

GDALDatasetUniquePtr only_vector_of(const std::vector<std::string>& files) {
  std::vector<std::string> found;
  std::copy_if(files.begin(), files.end(), std::back_inserter(found), [](const std::string& file) {
    const std::string name = lower_case(file);
    return name.ends_with(".shp") || name.ends_with(".gpkg") || name.ends_with("json") ||
           name.ends_with(".kml");
  });
  return found.size() == 1 ? try_open(found[0], DataKind::vector) : nullptr;
}

bool is_gsi_xml(const std::string& path) {
  const std::unique_ptr<VSILFILE, decltype(&VSIFCloseL)> file(VSIFOpenL(path.c_str(), "rb"),
                                                              VSIFCloseL);
  std::string head(2000, ' ');
  return file && VSIFReadL(head.data(), 1, head.size(), file.get()) > 0 &&
         head.find("fgd.gsi.go.jp") != std::string::npos;
}

}  // namespace

GdalErrors::GdalErrors() {
  CPLPushErrorHandlerEx(
      [](CPLErr level, CPLErrorNum /*number*/, const char* text) {
        auto& failure = *static_cast<std::string*>(CPLGetErrorHandlerUserData());
        if (level >= CE_Failure && failure.empty()) failure = single_line(text);
      },
      &failure_);
}

GdalErrors::~GdalErrors() { CPLPopErrorHandler(); }

void GdalErrors::check_written(const std::string& path, bool succeeded) const {
  if (succeeded && failure_.empty()) return;
  throw std::runtime_error(fmt::format("cannot write {}; is the disk full? {}",
                                       std::filesystem::path(path).filename().string(), failure_));
}

GDALDatasetUniquePtr open_input(const std::string& path, DataKind kind, const std::string& role) {
  register_drivers();
  const GdalErrors errors;
  if (auto dataset = try_open(path, kind)) return dataset;
  VSIStatBufL status;
  if (VSIStatL(path.c_str(), &status) != 0) {
    throw InputError("missing-file", "the {} file '{}' does not exist", phrase(role), path);
  }
  const std::string name = lower_case(path);
  const bool zipped = name.ends_with(".zip") || name.ends_with(".kmz");
  const std::string folder = zipped ? "/vsizip/{" + path + "}" : path;
  if (auto dataset = zipped ? try_open(folder, kind) : nullptr) return dataset;
  const std::vector<std::string> members =
      zipped || VSI_ISDIR(status.st_mode) ? files_in(folder) : std::vector<std::string>();
  if (auto dataset = kind == DataKind::raster ? mosaic_of(members, path) : only_vector_of(members))
    return dataset;
  if (is_gsi_xml(members.empty() ? path : members.front())) {
    throw InputError("gsi-xml",
                     "the {} file '{}' is XML from Japan's GSI, which GDAL cannot read; convert it "
                     "to GeoTIFF first, "
                     "for example with the QGIS plugin QuickDEM4JP",
                     phrase(role), path);
  }
  const std::string reason = errors.failure().empty() ? "" : " (" + errors.failure() + ")";
  const bool raster = kind == DataKind::raster;
  if (try_open(path, raster ? DataKind::vector : DataKind::raster)) {
    throw InputError("wrong-file-kind", "the {} file '{}' holds {}", phrase(role), path,
                     raster ? say("vector features, and a raster is needed")
                            : say("a raster, and vector features are needed"));
  }
  throw InputError("unreadable-file", "GDAL cannot read the {} file '{}'{}; save it as {}",
                   phrase(role), path, reason,
                   raster ? Message("GeoTIFF") : say("{} or {}", "GeoPackage", "GeoJSON"));
}

std::string field_as_text(const OGRFeature& feature, int field) {
  if (!feature.IsFieldSetAndNotNull(field)) return {};
  if (feature.GetFieldDefnRef(field)->GetType() == OFTReal) {
    return fmt::format("{}", feature.GetFieldAsDouble(field));
  }
  return trimmed(as_utf8(feature.GetFieldAsString(field)));
}

GDALDriver& driver(const char* name) {
  register_drivers();
  GDALDriver* found = GetGDALDriverManager()->GetDriverByName(name);
  if (found == nullptr) throw std::runtime_error(fmt::format("GDAL has no {} driver", name));
  return *found;
}

std::shared_ptr<GDALDataset> own_output(GDALDataset* dataset) {
  if (dataset == nullptr) return nullptr;
  return {dataset, [](GDALDataset* held) {
            std::optional<GdalErrors> quiet;
            if (std::uncaught_exceptions() > 0) quiet.emplace();
            GDALClose(held);
          }};
}

void limit_gdal_cache() {
  if (CPLGetConfigOption("GDAL_CACHEMAX", nullptr) == nullptr) GDALSetCacheMax64(96 << 20);
}

}  // namespace slipmap
