#pragma once

#include <qgscoordinatereferencesystem.h>

#include <QCoreApplication>
#include <map>

#include "core/job/command.h"
#include "plugin/report/page.h"

class QgsMapLayer;
class QgsProject;
class QgsRasterLayer;

namespace slipmap {

/// The layers of a report, and the maps that show them over hillshade and contours.
class ReportMaps {
  Q_DECLARE_TR_FUNCTIONS(slipmap)

 public:
  ReportMaps(const StoredResults& stored, QgsProject& project);

  /// One slide with its outline, section lines and arrows. The extent is in the DEM's coordinates.
  void showSlide(ReportPage& page, const SlideResult& result, const Box& extent, double relief);

  /// Where a section lies.
  void showPlan(ReportPage& page);
  /// All the slides, or the whole region.
  void showAll(ReportPage& page);

  /// The whole region with these in the place of F, from the top down.
  void showRasters(ReportPage& page, const std::vector<ResultLayer>& rasters);

 private:
  QgsRasterLayer* openDem(const Dem& dem, const QString& name);
  QgsRasterLayer* hillshade(const Dem& dem);
  QgsMapLayer* open(const ResultLayer& entry, const QString& own_style = {});
  QgsMapLayer* contours(const Dem& dem, double interval);
  void showWhole(ReportPage& page, const QList<QgsMapLayer*>& rasters,
                 const QList<QgsMapLayer*>& layers);
  void show(ReportPage& page, const Dem& dem, const QList<QgsMapLayer*>& rasters,
            QList<QgsMapLayer*> layers, const Box& extent, double relief);
  static void fitScaleBar(ReportPage& page, double metres_across);
  void fillLegend(ReportPage& page, const QList<QgsMapLayer*>& layers) const;

  const StoredResults& stored_;
  QgsProject& project_;
  QgsCoordinateReferenceSystem dem_crs_;
  QgsCoordinateReferenceSystem map_crs_;
  std::map<const Dem*, QgsRasterLayer*> hillshades_;
  QgsMapLayer* factors_ = nullptr;
  QgsMapLayer* masses_ = nullptr;
  QgsMapLayer* arrows_ = nullptr;
  QList<QgsMapLayer*> of_one_slide_;
  std::map<std::pair<const Dem*, double>, QgsMapLayer*> contours_;
};

}  // namespace slipmap
