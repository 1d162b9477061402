#include "core/io/gdal_support.h"

#include <fmt/core.h>

#include <filesystem>
#include <mutex>
#include <optional>

#include "core/error.h"
#include "core/io/gdal_cache.h"
#include "core/io/text_file.h"
#include "core/text.h"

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
  return GDALDatasetUniquePtr(GDALDataset::Open(path.c_str(), flags | GDAL_OF_READONLY));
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
    throw InputError(fmt::format("the {} file '{}' does not exist", role, path));
  }
  if (lower_case(path).ends_with(".zip")) {
    if (auto dataset = try_open("/vsizip/" + path, kind)) return dataset;
  }
  const std::string reason = errors.failure().empty() ? "" : " (" + errors.failure() + ")";
  const bool raster = kind == DataKind::raster;
  if (try_open(path, raster ? DataKind::vector : DataKind::raster)) {
    throw InputError(fmt::format("the {} file '{}' holds {}", role, path,
                                 raster ? "vector features, and a raster is needed"
                                        : "a raster, and vector features are needed"));
  }
  throw InputError(fmt::format("GDAL cannot read the {} file '{}'{}; save it as {}", role, path,
                               reason, raster ? "GeoTIFF" : "GeoPackage or GeoJSON"));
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
