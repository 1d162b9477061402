// Turns project layers into the files that a job names.
#pragma once

#include <qgscoordinatereferencesystem.h>
#include <qgscoordinatetransformcontext.h>
#include <qgsfeatureiterator.h>
#include <qgsfields.h>

#include <functional>
#include <memory>

#include "core/base/monitor.h"
#include "core/settings/settings.h"

class QgsRasterLayer;
class QgsVectorLayer;

namespace slipmap {

/// Sets a raster setting to the layer's file. For the DEM, a CRS that the user gave the layer in
/// QGIS becomes --dem-crs. Throws InputError if GDAL would not see what QGIS shows.
void useRasterLayer(Job& job, const Setting& setting, const QgsRasterLayer& layer);

/// The CRS as --dem-crs takes it.
std::string crsText(const QgsCoordinateReferenceSystem& crs);

/// The features of a layer as they are now, which another thread may write out later. Working from
/// a copy is what lets a job take selections, filters, unsaved edits and scratch layers.
struct FeatureSnapshot {
  std::function<QgsFeatureIterator()> features;
  QgsFields fields;
  QgsCoordinateReferenceSystem crs;
  QString original;  ///< the layer's file, if it has one

  static FeatureSnapshot of(const QgsVectorLayer& layer);

  /// Writes a GeoPackage into the folder and sets the setting to it, as a temporary input.
  void use(Job& job, const Setting& setting, const QString& folder, const Monitor& monitor) const;
};

}  // namespace slipmap
