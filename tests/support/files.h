// Input files made on the spot, and results read back through GDAL.
#pragma once

#include <filesystem>
#include <map>
#include <string>

#include "core/job/analyze.h"
#include "tests/support/slopes.h"

namespace slipmap::test {

/// A temporary folder that goes with the object.
class Folder {
 public:
  Folder();
  ~Folder();
  Folder(const Folder&) = delete;
  Folder& operator=(const Folder&) = delete;

  std::string operator/(const std::string& name) const { return (path_ / name).string(); }

 private:
  std::filesystem::path path_;
};

inline constexpr const char* kPlaneCrs = "EPSG:6677";

/// A north-up Float64 GeoTIFF with NaN written as tagged nodata. Returns the path.
std::string write_raster(const std::string& path, const Heights& heights, const Box& box,
                         double cell, const std::string& crs = kPlaneCrs);

std::string write_text(const std::string& path, const std::string& text);
std::string read_text(const std::string& path);

struct Outline {
  Ring ring;
  std::string properties = "{}";  ///< as JSON
};

std::string coordinates_json(const Ring& ring);

/// GeoJSON from {geometry, properties} pairs of JSON.
std::string write_features(const std::string& path,
                           const std::vector<std::array<std::string, 2>>& features,
                           const std::string& crs = kPlaneCrs);
std::string write_outlines(const std::string& path, const std::vector<Outline>& outlines,
                           const std::string& crs = kPlaneCrs);

/// gdal_translate, gdalwarp and ogr2ogr, with options separated by spaces. They return `to`.
std::string translate(const std::string& from, const std::string& to, const std::string& options);
std::string warp(const std::string& from, const std::string& to, const std::string& options);
std::string convert(const std::string& from, const std::string& to, const std::string& options);

/// A raster's cells at their centres in map coordinates.
Raster read_raster(const std::string& path);

/// The names and contents of everything in a folder, hidden entries too.
std::map<std::string, std::string> contents_of(const std::string& folder);

/// A file of the public data sets that lie beside the checkout, or "" where they are absent.
std::string shared_data(const std::string& name);
std::string sample_data(const std::string& name);

/// Hovland on a DEM with Tsukada's soil; the slides are still to be named.
Job soil_job(const std::string& dem);

/// The same with his slope, written into the folder, and his sphere.
Job paper_job(const Folder& folder);

/// The first row.
SlideResult result_of(const Job& job);

/// The message with which analyze refuses the job, or else the first row's status.
std::string refusal_of(const Job& job);

}  // namespace slipmap::test
