#pragma once

#include <memory>
#include <span>
#include <string>

#include "core/ground/frame.h"

class OGRSpatialReference;
class OGRCoordinateTransformation;

namespace slipmap {

/// A coordinate reference system, or the lack of one. Coordinates are always east, then north.
/// Like GDAL's own objects, one Crs is for one thread at a time.
class Crs {
 public:
  Crs() = default;
  explicit Crs(const OGRSpatialReference* reference);

  /// From "EPSG:6677", WKT or a PROJ string. Throws InputError.
  static Crs named(const std::string& text);

  [[nodiscard]] bool known() const { return reference_ != nullptr; }
  [[nodiscard]] bool in_degrees() const;
  [[nodiscard]] std::string name() const;
  [[nodiscard]] std::string wkt() const;

  /// Metres per horizontal unit; 1 for degrees and for no CRS.
  [[nodiscard]] double unit_m() const;

  /// Metres per unit of height, or 0 if the CRS has no vertical part.
  [[nodiscard]] double height_unit_m() const;

  /// Ground metres around a point. A projection whose scale there is within 0.5 % of true is taken
  /// at its word, as surveyors take UTM.
  [[nodiscard]] Frame frame_at(Point map) const;

  [[nodiscard]] OGRSpatialReference* gdal() const { return reference_.get(); }

 private:
  std::shared_ptr<OGRSpatialReference> reference_;  ///< the horizontal part
  std::shared_ptr<OGRCoordinateTransformation> to_degrees_;
  double height_unit_m_ = 0;
};

/// Carries points from one CRS to another. If either is unknown, points stay as they are.
class Reprojection {
 public:
  Reprojection() = default;
  Reprojection(const Crs& from, const Crs& to);

  [[nodiscard]] bool is_identity() const { return transformation_ == nullptr; }

  /// A point that has no image becomes NaN.
  void apply(std::span<Point> points) const;
  Point operator()(Point p) const;

 private:
  std::shared_ptr<OGRCoordinateTransformation> transformation_;
};

/// Whether the box could be longitudes and latitudes.
inline bool fits_degrees(const Box& box) { return Box{-181, -91, 361, 91}.contains(box); }

}  // namespace slipmap
