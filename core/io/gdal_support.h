// What every file in core/io needs from GDAL. Only core/io includes this.
#pragma once

#include <gdal_priv.h>

#include <memory>
#include <string>

namespace slipmap {

/// Keeps GDAL's messages off standard error on this thread, and remembers the first failure.
class GdalErrors {
 public:
  GdalErrors();
  ~GdalErrors();
  GdalErrors(const GdalErrors&) = delete;
  GdalErrors& operator=(const GdalErrors&) = delete;

  [[nodiscard]] const std::string& failure() const { return failure_; }

  /// Throws std::runtime_error naming the file if anything failed, or if `succeeded` is false.
  void check_written(const std::string& path, bool succeeded = true) const;

 private:
  std::string failure_;
};

enum class DataKind { raster, vector };

/// Opens a file to read. `role` says what it is for, as in "DEM". Throws InputError.
GDALDatasetUniquePtr open_input(const std::string& path, DataKind kind, const std::string& role);

/// A field as trimmed UTF-8, with numbers in full; empty if it has no value.
std::string field_as_text(const OGRFeature& feature, int field);

GDALDriver& driver(const char* name);

/// Takes a dataset that is being written. Closed during an exception, it reports nothing more.
std::shared_ptr<GDALDataset> own_output(GDALDataset* dataset);

}  // namespace slipmap
