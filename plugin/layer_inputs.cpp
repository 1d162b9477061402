#include "plugin/layer_inputs.h"

#include <qgsproviderregistry.h>
#include <qgsrasterdataprovider.h>
#include <qgsrasterlayer.h>
#include <qgsvectorfilewriter.h>
#include <qgsvectorlayer.h>
#include <qgsvectorlayerfeatureiterator.h>

#include <qgsprocessingutils.h>
#include "core/base/text.h"
#include "core/io/checksum.h"
#include "core/io/crs.h"
#include "core/io/output_folder.h"
#include "core/io/raster_view.h"
#include "core/io/sheet_writer.h"
#include "core/io/timeless.h"
#include "plugin/qgis_versions.h"
#include "plugin/qt_text.h"

namespace slipmap {

namespace {

/// How far QGIS draws the layer from where the library would put it, in the layer's coordinates.
Point shiftOf(const QgsRasterLayer& layer, const Placement& placement) {
  const QgsPointXY middle = layer.extent().center();
  const std::vector<QgsCoordinateTransform> steps = placement.steps(layer.crs());
  if (steps.empty()) return {};
  QgsPointXY drawn = middle;
  for (const QgsCoordinateTransform& step : steps) drawn = step.transform(drawn);
  const Reprojection back(Crs::named(crsText(placement.dem)), Crs::named(crsText(layer.crs())));
  const Point shift = back({drawn.x(), drawn.y()}) - Point{middle.x(), middle.y()};
  return length(shift) > 0.01 * layer.rasterUnitsPerPixelX() ? shift : Point();
}

/// The view's file lasts as long as QGIS runs.
std::string fileOf(const RasterView& view) {
  const std::string text = vrt_of(view);
  std::string path =
      QgsProcessingUtils::tempFolder().toStdString() + '/' +
      std::filesystem::path(view.source.substr(0, view.source.find('|'))).stem().string() + '_' +
      sha256_of(text).substr(0, 8) + ".vrt";
  if (!std::filesystem::exists(path)) replace_file(path, text);
  return path;
}

/// A GeoPackage's names ignore case. Of those that clash, the one that the job names keeps its own.
QgsFields distinctFields(const QgsFields& fields, const Job& job) {
  const QStringList named{qt(job.id_field),
                          qt(job.depth_field),
                          qt(job.zone_field),
                          qt(job.surcharge_field),
                          qt(job.borehole_field),
                          "id",
                          "name",
                          "zone",
                          "depth"};
  QStringList taken{"slipmap_row", "slipmap_geometry"};
  for (const QString& name : named) {
    if (fields.indexFromName(name) >= 0 && !taken.contains(name, Qt::CaseInsensitive))
      taken << name;
  }
  const QStringList reserved = taken.mid(2);
  QgsFields distinct;
  for (QgsField field : fields) {
    if (!reserved.contains(field.name())) {
      while (taken.contains(field.name(), Qt::CaseInsensitive)) field.setName(field.name() + '_');
      taken << field.name();
    }
    distinct.append(field);
  }
  return distinct;
}

/// Whether the features are to be carried to the DEM's CRS. GeoJSON claims degrees whatever its
/// numbers are.
bool isBelievable(const QgsCoordinateReferenceSystem& crs, QgsFeatureIterator features) {
  QgsFeature feature;
  while (features.nextFeature(feature) && feature.geometry().isEmpty()) {
  }
  const QgsRectangle box = feature.geometry().boundingBox();
  return !crs.isGeographic() ||
         fits_degrees({box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()});
}

void carry(QgsFeature& feature, const std::vector<QgsCoordinateTransform>& steps) {
  if (steps.empty()) return;
  QgsGeometry geometry = feature.geometry();
  try {
    for (const QgsCoordinateTransform& step : steps) geometry.transform(step);
  } catch (const QgsCsException&) {
    geometry = QgsGeometry();  // which costs its own row
  }
  feature.setGeometry(geometry);
}

}  // namespace

void useRasterLayer(Job& job, const Setting& setting, const QgsRasterLayer& layer,
                    const Placement& placement) {
  const QgsRasterDataProvider* provider = layer.dataProvider();
  if (!layer.isValid() || provider == nullptr) {
    throw InputError("unreadable-file", "the file of the layer '{}' cannot be read",
                     layer.name().toStdString());
  }
  if (layer.providerType() != QLatin1String("gdal")) {
    throw InputError("unusable-layer",
                     "the layer '{}' {}; save it as a GeoTIFF (Export > Save As) and use that",
                     layer.name().toStdString(), say("is not a file of values"));
  }
  RasterView view{layer.source().toStdString()};
  view.own_nodata = provider->useSourceNoDataValue(1) || !provider->sourceHasNoDataValue(1);
  const QgsRasterRangeList ranges = provider->userNoDataValues(1);
  for (const QgsRasterRange& range : ranges)
    view.nodata.emplace_back(std::fmax(range.min(), -kInfinity), std::fmin(range.max(), kInfinity));
  if (layer.crs().isValid() && layer.crs() != provider->crs()) view.crs = crsText(layer.crs());
  if (setting.name == "dem") {
    if (job.dem_crs.empty()) job.dem_crs = view.crs;
    view.crs.clear();
  } else {
    view.shift = shiftOf(layer, placement);
    if (view.shift != Point())
      job.input_notes.add(
          placement.doubts(layer.crs(), layer.extent().center(), layer.name().toStdString()));
  }
  const bool plain =
      view.crs.empty() && view.nodata.empty() && view.own_nodata && view.shift == Point();
  setting.parse(job, plain ? view.source : fileOf(view));
  if (plain) return;
  job.temporary_inputs.push_back(setting.text(job));
  job.original_inputs.push_back(view.source);
}

FeatureSnapshot FeatureSnapshot::of(const QgsVectorLayer& layer) {
  const auto source = std::make_shared<QgsVectorLayerFeatureSource>(&layer);
  const QVariantMap uri =
      QgsProviderRegistry::instance()->decodeUri(layer.providerType(), layer.source());
  return {[source] { return source->getFeatures(); }, layer.fields(), layer.crs(),
          uri.value(QStringLiteral("path")).toString()};
}

void FeatureSnapshot::useAsTable(Job& job, const Setting& setting, const QString& folder) const {
  const std::string path = folder.toStdString() + '/' + setting.name + ".csv";
  SheetWriter sheet(path);
  QgsFeatureIterator iterator = features();
  for (QgsFeature feature; iterator.nextFeature(feature);) {
    SheetWriter::Row row;
    for (int k = 0; k < fields.size(); ++k) {
      const std::string text =
          feature.attribute(k).isNull() ? "" : feature.attribute(k).toString().toStdString();
      const std::optional<double> number = parse_number(text);
      row.emplace_back(fields.at(k).name().toStdString(),
                       number ? SheetWriter::Cell(*number) : SheetWriter::Cell(text));
    }
    sheet.add(row);
  }
  sheet.close();
  setting.parse(job, path);
  job.temporary_inputs.push_back(path);
  job.original_inputs.push_back(original.toStdString());
}

void FeatureSnapshot::use(Job& job, const Setting& setting, const QString& folder,
                          const Monitor& monitor, const Placement& placement) const {
  if (QgsFeature first;
      setting.takes_table && features().nextFeature(first) && !first.hasGeometry())
    return useAsTable(job, setting, folder);
  const std::vector<QgsCoordinateTransform> steps =
      isBelievable(crs, features()) ? placement.steps(crs) : std::vector<QgsCoordinateTransform>();
  const QString path = folder + '/' + qt(setting.name) + ".gpkg";
  QgsVectorFileWriter::SaveVectorOptions options;
  options.driverName = QStringLiteral("GPKG");
  options.fileEncoding = QStringLiteral("UTF-8");
  // The user's own "fid" may repeat, and so cannot be the key.
  options.layerOptions =
      QStringList{QStringLiteral("FID=slipmap_row"), QStringLiteral("SPATIAL_INDEX=NO"),
                  QStringLiteral("GEOMETRY_NAME=slipmap_geometry")};
  const auto timeless = timeless_writing();  // so that a map of these features can resume
  const std::unique_ptr<QgsVectorFileWriter> writer(QgsVectorFileWriter::create(
      path, distinctFields(fields, job), qgs::kAnyShape, steps.empty() ? crs : placement.dem,
      QgsCoordinateTransformContext(), options));
  bool written = writer->hasError() == QgsVectorFileWriter::NoError;
  QgsFeatureIterator iterator = features();
  QgsFeature feature;
  size_t count = 0;
  for (; written && iterator.nextFeature(feature); ++count) {
    monitor.check();
    if (count == 0 && !steps.empty() && feature.hasGeometry())
      job.input_notes.add(
          placement.doubts(crs, feature.geometry().boundingBox().center(), phrase(setting.flag())));
    carry(feature, steps);
    written = writer->addFeature(feature);
  }
  if (!written) {
    throw std::runtime_error("cannot copy the layer for " + setting.flag() + ": " +
                             writer->errorMessage().toStdString());
  }
  if (count == 0)
    throw InputError("no-features", "the layer for {} has no features, or none is selected",
                     phrase(setting.flag()));
  setting.parse(job, path.toStdString());
  job.temporary_inputs.push_back(path.toStdString());
  job.original_inputs.push_back(original.toStdString());
}

}  // namespace slipmap
