// Where QGIS draws things, which is where they are analysed.
#pragma once

#include <qgscoordinatereferencesystem.h>
#include <qgscoordinatetransform.h>
#include <qgscoordinatetransformcontext.h>

#include "core/base/note.h"

class QgsProject;

namespace slipmap {

/// The way from a layer's CRS to the DEM's. It leads through the project's CRS, by the project's
/// datum transformations, since that is how both come onto the map. It refers to no live object.
struct Placement {
  QgsCoordinateReferenceSystem shown;
  QgsCoordinateTransformContext transformations;
  QgsCoordinateReferenceSystem dem;

  static Placement in(const QgsProject* project, const QgsCoordinateReferenceSystem& dem_crs = {});

  /// None if the layer is in the DEM's CRS, or either has no place on the Earth.
  [[nodiscard]] std::vector<QgsCoordinateTransform> steps(
      const QgsCoordinateReferenceSystem& from) const;

  /// A doubt if a step at that point of the layer knows no shift between its datums.
  [[nodiscard]] Notes doubts(const QgsCoordinateReferenceSystem& from, QgsPointXY p,
                             const Message& description) const;
};

/// The CRS as --dem-crs takes it.
std::string crsText(const QgsCoordinateReferenceSystem& crs);

}  // namespace slipmap
