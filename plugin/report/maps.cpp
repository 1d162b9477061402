#include "plugin/report/maps.h"

#include <qgsbilinearrasterresampler.h>
#include <qgsexpressioncontextutils.h>
#include <qgshillshaderenderer.h>
#include <qgslayertree.h>
#include <qgslayertreemodellegendnode.h>
#include <qgslayoutitemlegend.h>
#include <qgslayoutitemmap.h>
#include <qgslayoutitemmapgrid.h>
#include <qgslayoutitemscalebar.h>
#include <qgslegendrenderer.h>
#include <qgslinesymbol.h>
#include <qgsmaplayerlegend.h>
#include <qgsproject.h>
#include <qgsrastercontourrenderer.h>
#include <qgsrasterlayer.h>
#include <qgsrasterresamplefilter.h>
#include <qgsvectorlayer.h>

#include "core/base/table_text.h"
#include "core/columns/methods.h"
#include "core/io/styles.h"
#include "plugin/qgis_versions.h"
#include "plugin/qt_text.h"
#include "plugin/result_layers.h"

namespace slipmap {
namespace {

/// 1, 2 or 5 times a power of ten, and no more than the value.
double roundDown(double value) {
  const double unit = std::pow(10, std::floor(std::log10(value)));
  if (value >= 5 * unit) return 5 * unit;
  return value >= 2 * unit ? 2 * unit : unit;
}

/// Takes the blank off a frame that is taller than a wide extent needs.
void shortenMap(ReportPage& page, const Box& extent) {
  const QSizeF size = page.map()->rect().size();
  const double spare =
      size.height() - size.width() * std::max(extent.height() / extent.width(), 0.72);
  if (spare <= 0) return;
  page.map()->attemptResize(QgsLayoutSize(size.width(), size.height() - spare));
  for (const char* id : {"scalebar", "crs"}) {
    if (QgsLayoutItem* item = page.item(id)) item->attemptMoveBy(0, -spare);
  }
}

}  // namespace

ReportMaps::ReportMaps(const StoredResults& stored, QgsProject& project)
    : stored_(stored),
      project_(project),
      dem_crs_(QgsCoordinateReferenceSystem::fromWkt(qt(stored.ground().crs().wkt()))),
      map_crs_(dem_crs_) {
  const Dem& dem = stored.ground();
  const Point centre = dem.extent().centre();
  if (dem_crs_.isGeographic()) {
    const int zone = static_cast<int>(std::floor(normal_azimuth(centre.x + 180) / 6)) + 1;
    map_crs_ = QgsCoordinateReferenceSystem::fromEpsgId((centre.y < 0 ? 32700 : 32600) + zone);
  }

  if (stored.is_calculation()) {
    masses_ = open({"Section", "section_line.gpkg", "section", "section_line.qml"});
    return;
  }
  const std::string method = stored.map_method();
  const std::string raster = stored.is_map() ? "fs_min" : "fs_local_" + method;
  factors_ = open({"", raster + ".tif", "", raster + ".qml"});
  factors_->setName((stored.is_map() ? tr("Least F by %1") : tr("Local F by %1"))
                        .arg(translated(method_title(method))));
  if (stored.is_rain()) return;
  if (stored.is_map()) {
    masses_ = open({"Worst masses", "critical.gpkg", "critical", "critical.qml"});
    return;
  }
  masses_ = open({"Slides", "results.gpkg", "slides", "slides.qml"});
  of_one_slide_ = {open({"Sections", "guides.gpkg", "sections"}, "report_sections"),
                   open({"Slide", "results.gpkg", "slides"}, "report_footprint")};
  if (!stored.job().outlines.empty())
    of_one_slide_ << open({"Mapped outline", "guides.gpkg", "outlines"}, "report_outline");
  if (std::any_of(stored.results().begin(), stored.results().end(),
                  [](const SlideResult& result) { return !result.members.empty(); }))
    of_one_slide_ =
        QList{open({"Members", "works.gpkg", "members", "members.qml"}),
              open({"Members on the slip surface", "works.gpkg", "crossings", "crossings.qml"})} +
        of_one_slide_;
  if (first_with(&Method::has_arrows, stored.job().methods) == nullptr) return;
  arrows_ = open({"Movement (RBSM)", "results.gpkg", "displacement", "displacement.qml"});
  of_one_slide_ << arrows_;
}

QgsRasterLayer* ReportMaps::hillshade(const Dem& dem) {
  QgsRasterLayer*& layer = hillshades_[&dem];
  if (layer != nullptr) return layer;
  layer = openDem(dem, tr("Hillshade"));
  auto* renderer = new QgsHillshadeRenderer(layer->dataProvider(), 1, 315, 50);
  renderer->setZFactor(dem.metres_per_height_unit() /
                       length(dem.frame_at(dem.extent().centre()).to_metres.y_axis));
  renderer->setOpacity(0.55);
  layer->setRenderer(renderer);
  return layer;
}

QgsRasterLayer* ReportMaps::openDem(const Dem& dem, const QString& name) {
  QgsRasterLayer::LayerOptions options(false);
  options.skipCrsValidation = true;
  auto* layer =
      new QgsRasterLayer(qt(dem.file().gdal_name()), name, QStringLiteral("gdal"), options);
  project_.addMapLayer(layer, false);
  if (!layer->isValid())
    throw InputError("unreadable-file", "QGIS cannot read the DEM '{}'", stored_.job().dem);
  layer->setCrs(dem_crs_);
  layer->dataProvider()->setZoomedInResamplingMethod(qgs::kCubic);
  layer->setResamplingStage(Qgis::RasterResamplingStage::Provider);
  markAsResult(*layer);
  return layer;
}

QgsMapLayer* ReportMaps::open(const ResultLayer& entry, const QString& own_style) {
  std::unique_ptr<QgsMapLayer> layer = openResultLayer(qt(stored_.folder()), entry);
  if (!layer->isValid())
    throw InputError("damaged-results", "{} is missing or damaged; run the folder's job.toml again",
                     entry.file);
  if (!own_style.isEmpty()) {
    QDomDocument style;
    style.setContent(qt(named_style(own_style.toStdString())));
    QString ignored;
    layer->importNamedStyle(style, ignored);
  }
  return project_.addMapLayer(layer.release(), false);
}

QgsMapLayer* ReportMaps::contours(const Dem& dem, double interval) {
  QgsMapLayer*& layer = contours_[{&dem, interval}];
  if (layer != nullptr) return layer;
  QgsRasterLayer* lines = openDem(dem, tr("Contours"));
  auto* renderer = new QgsRasterContourRenderer(lines->dataProvider());
  renderer->setContourInterval(interval / stored_.ground().metres_per_height_unit());
  renderer->setContourIndexInterval(5 * renderer->contourInterval());
  renderer->setContourSymbol(qgs::newLineSymbol({{"color", "110,70,30,170"}, {"width", "0.13"}}));
  renderer->setContourIndexSymbol(
      qgs::newLineSymbol({{"color", "110,70,30,220"}, {"width", "0.28"}}));
  renderer->setDownscale(5);
  lines->setRenderer(renderer);
  return layer = lines;
}

void ReportMaps::showSlide(ReportPage& page, const SlideResult& result, const Box& extent,
                           double relief) {
  if (page.map() == nullptr) return;
  // The report's own styles draw only the features of this id.
  QgsExpressionContextUtils::setLayoutItemVariable(page.map(), QStringLiteral("slipmap_id"),
                                                   qt(result.id));
  show(page, stored_.ground(true), {factors_}, of_one_slide_, extent.grown(0.08 * extent.span()),
       relief);
}

void ReportMaps::showPlan(ReportPage& page) { showWhole(page, {}, {masses_}); }

void ReportMaps::showAll(ReportPage& page) {
  QList<QgsMapLayer*> layers;
  if (masses_ != nullptr) layers << masses_;
  if (arrows_ != nullptr && stored_.results().size() == 1) layers << arrows_;
  showWhole(page, {factors_}, layers);
}

void ReportMaps::showRasters(ReportPage& page, const std::vector<ResultLayer>& rasters) {
  QList<QgsMapLayer*> layers;
  for (const ResultLayer& entry : rasters) layers << open(entry);
  showWhole(page, layers, {});
}

void ReportMaps::showWhole(ReportPage& page, const QList<QgsMapLayer*>& rasters,
                           const QList<QgsMapLayer*>& layers) {
  if (page.map() == nullptr) return;
  QgsRectangle shown = (factors_ != nullptr ? factors_ : masses_)->extent();
  if (factors_ == nullptr) shown.grow(0.1 * std::max(shown.width(), shown.height()));
  Box extent{shown.xMinimum(), shown.yMinimum(), shown.xMaximum(), shown.yMaximum()};
  extent = extent.grown((stored_.is_map() ? 0.01 : 0.15) * extent.span());
  QgsRasterLayer* dem = hillshade(stored_.ground());
  const QgsRasterBandStats heights =
      dem->dataProvider()->bandStatistics(1, qgs::kLeast | qgs::kGreatest, shown, 40000);
  shortenMap(page, extent);
  show(page, stored_.ground(), rasters, layers, extent,
       (heights.maximumValue - heights.minimumValue) * stored_.ground().metres_per_height_unit());
}

void ReportMaps::show(ReportPage& page, const Dem& dem, const QList<QgsMapLayer*>& rasters,
                      QList<QgsMapLayer*> layers, const Box& extent, double relief) {
  QgsLayoutItemMap& map = *page.map();
  const double interval = roundDown(relief > 0.1 && relief < 1e5 ? relief / 10 : 1);
  fillLegend(page, rasters + layers);
  map.setKeepLayerSet(true);
  map.setLayers(layers << contours(dem, interval) << rasters << hillshade(dem));
  map.setCrs(map_crs_);
  const QgsRectangle wanted(extent.west, extent.south, extent.east, extent.north);
  map.zoomToExtent(
      QgsCoordinateTransform(dem_crs_, map_crs_, &project_).transformBoundingBox(wanted));
  const double across = map.extent().width();
  if (map.grids()->size() > 0) {
    map.grid()->setIntervalX(roundDown(across / 2.5));
    map.grid()->setIntervalY(map.grid()->intervalX());
    map.grid()->setAnnotationPrecision(across < 5 ? 1 : 0);
  }
  // Ground metres, which Web Mercator's are not.
  const double unit = map_crs_ == dem_crs_
                          ? length(stored_.ground().frame_at(extent.centre()).to_metres.x_axis)
                          : 1;
  fitScaleBar(page, across * unit);
  const QString crs = map_crs_.isValid()
                          ? (map_crs_.authid() + ' ' + map_crs_.description()).trimmed()
                          : tr("No CRS; metres");
  page.setText(QStringLiteral("crs"), crs + '\n' + tr("Contours every %1 m").arg(interval));
}

void ReportMaps::fitScaleBar(ReportPage& page, double metres_across) {
  auto* bar = qobject_cast<QgsLayoutItemScaleBar*>(page.item(QStringLiteral("scalebar")));
  if (bar == nullptr) return;
  const double metres_per_unit = metres_across / page.map()->extent().width();
  const double segment = roundDown(metres_across / 7);
  const double label_unit = segment >= 1000 ? 1000 : 1;
  bar->setLinkedMap(page.map());
  bar->setUnits(qgs::kUnknownUnit);
  bar->setUnitsPerSegment(segment / metres_per_unit);
  bar->setMapUnitsPerScaleBarUnit(label_unit / metres_per_unit);
  bar->setUnitLabel(label_unit > 1 ? "km" : "m");
  bar->update();
}

void ReportMaps::fillLegend(ReportPage& page, const QList<QgsMapLayer*>& layers) const {
  auto* legend = qobject_cast<QgsLayoutItemLegend*>(page.item(QStringLiteral("legend")));
  if (legend == nullptr) return;
  if (const std::vector<double>& range = stored_.job().volume; stored_.is_map() && !range.empty()) {
    legend->setTitle(qt(rounded(range[0]) + " – " + rounded(range[1]) + " m³"));
    legend->setStyle(qgs::kLegendTitle, legend->style(qgs::kLegendSubgroup));
  }
  legend->setLinkedMap(page.map());
  legend->setAutoUpdateModel(false);
  QgsLayerTree& root = *legend->model()->rootGroup();
  root.clear();
  for (QgsMapLayer* layer : layers) {
    QgsLayerTreeLayer* node = root.addLayer(layer);
    const QList<QgsLayerTreeModelLegendNode*> entries = legend->model()->layerLegendNodes(node);
    if (layer->type() == qgs::kRasterLayer) {
      QList<int> classes;  // without the band's name, which comes first
      for (int k = 1; k < entries.size(); ++k) {
        classes << k;
        QgsMapLayerLegendUtils::setLegendNodeUserLabel(
            node, k, translated(entries[k]->data(Qt::DisplayRole).toString().toStdString()));
      }
      QgsMapLayerLegendUtils::setLegendNodeOrder(node, classes);
    } else if (entries.size() == 1) {
      QgsLegendRenderer::setNodeLegendStyle(node, qgs::kLegendHidden);
      QgsMapLayerLegendUtils::setLegendNodeUserLabel(node, 0, layer->name());
    } else {
      for (int k = 0; k < entries.size(); ++k) {
        QgsMapLayerLegendUtils::setLegendNodeUserLabel(
            node, k, translated(entries[k]->data(Qt::DisplayRole).toString().toStdString()));
      }
    }
    legend->model()->refreshLayerLegend(node);
  }
}

}  // namespace slipmap
