#pragma once

#include <memory>
#include <span>
#include <string>

#include <optional>
#include "core/base/note.h"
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

  /// -1 if its vertical part counts downward.
  [[nodiscard]] double height_sign() const { return height_sign_; }
  [[nodiscard]] const std::string& height_datum() const { return height_datum_; }

  /// Whether it is a site's own grid, which has no place on the Earth.
  [[nodiscard]] bool is_local() const;
  [[nodiscard]] bool is_geocentric() const;
  [[nodiscard]] bool has_usual_axes() const;

  /// In plan.
  [[nodiscard]] bool is_same(const Crs& other) const;

  /// Whether the point is so far outside the area of a projection that its scale is off.
  [[nodiscard]] bool is_out_of_range(Point map) const;

  /// Ground metres around a point. A projection whose scale there is within 0.5 % of true is taken
  /// at its word, as surveyors take UTM.
  [[nodiscard]] Frame frame_at(Point map) const;

  [[nodiscard]] OGRSpatialReference* gdal() const { return reference_.get(); }

 private:
  std::shared_ptr<OGRSpatialReference> reference_;  ///< the horizontal part
  std::shared_ptr<OGRCoordinateTransformation> to_degrees_;
  double height_unit_m_ = 0;
  double height_sign_ = 1;
  std::string height_datum_;
};

/// Carries points from one CRS to another. If either is unknown or local, points stay as they are.
class Reprojection {
 public:
  Reprojection() = default;
  Reprojection(const Crs& from, const Crs& to);

  [[nodiscard]] bool is_identity() const { return transformation_ == nullptr && !longitude_; }

  /// Brings longitudes within half a turn of that one, for data that count them from 0 to 360.
  void wrap_around(double longitude) { longitude_ = longitude; }

  /// A point that has no image becomes NaN.
  void apply(std::span<Point> points) const;
  Point operator()(Point p) const;

 private:
  std::shared_ptr<OGRCoordinateTransformation> transformation_;
  std::optional<double> longitude_;
};

/// Whether PROJ knows no shift between the two datums at that point of the first, though they may
/// lie hundreds of metres apart.
bool is_ballpark(const Crs& from, const Crs& to, Point p);
Note ballpark_note(const Message& description, const Crs& from, const Crs& to);
Note local_crs_note(const Message& description);

/// Whether the box could be longitudes and latitudes.
inline bool fits_degrees(const Box& box) { return Box{-181, -91, 361, 91}.contains(box); }

}  // namespace slipmap
