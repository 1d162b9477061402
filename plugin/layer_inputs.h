// Turns project layers into the files that a job names.
#pragma once

#include <qgscoordinatereferencesystem.h>

#include <qgsfeatureiterator.h>
#include <qgsfields.h>

#include <functional>
#include <memory>

#include "core/base/monitor.h"
#include "core/settings/settings.h"
#include "plugin/placement.h"

class QgsRasterLayer;
class QgsVectorLayer;

namespace slipmap {

/// Sets a raster setting to the layer's file, or to a view of it if QGIS shows it with another CRS,
/// nodata or place. Throws InputError.
void useRasterLayer(Job& job, const Setting& setting, const QgsRasterLayer& layer,
                    const Placement& placement = {});

/// The features of a layer as they are now, which another thread may write out later. Working from
/// a copy is what lets a job take selections, filters, unsaved edits and scratch layers.
struct FeatureSnapshot {
  std::function<QgsFeatureIterator()> features;
  QgsFields fields;
  QgsCoordinateReferenceSystem crs;
  QString original;  ///< the layer's file, if it has one

  static FeatureSnapshot of(const QgsVectorLayer& layer);

  /// Writes a GeoPackage into the folder and sets the setting to it, as a temporary input.
  void use(Job& job, const Setting& setting, const QString& folder, const Monitor& monitor,
           const Placement& placement = {}) const;

 private:
  /// For a layer without geometry, whose places are in its columns.
  void useAsTable(Job& job, const Setting& setting, const QString& folder) const;
};

}  // namespace slipmap
