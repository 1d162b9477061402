#include "plugin/layer_inputs.h"

#include <qgsproviderregistry.h>
#include <qgsrasterdataprovider.h>
#include <qgsrasterlayer.h>
#include <qgsvectorfilewriter.h>
#include <qgsvectorlayer.h>
#include <qgsvectorlayerfeatureiterator.h>

#include "core/io/timeless.h"
#include "plugin/qt_text.h"

namespace slipmap {

void useRasterLayer(Job& job, const Setting& setting, const QgsRasterLayer& layer) {
  const auto refuse = [&](const Message& why) {
    throw InputError("unusable-layer",
                     "the layer '{}' {}; save it as a GeoTIFF (Export > Save As) and use that",
                     layer.name().toStdString(), why);
  };
  const QgsRasterDataProvider* provider = layer.dataProvider();
  if (!layer.isValid() || provider == nullptr) {
    throw InputError("unreadable-file", "the file of the layer '{}' cannot be read",
                     layer.name().toStdString());
  }
  if (layer.providerType() != QLatin1String("gdal")) refuse(say("is not a file of values"));
  if (!provider->userNoDataValues(1).isEmpty())
    refuse(say("has nodata values that only QGIS knows of"));
  setting.parse(job, layer.source().toStdString());
  if (!layer.crs().isValid() || layer.crs() == provider->crs()) return;
  if (setting.name != "dem") {
    if (provider->crs().isValid()) refuse(say("has a CRS that differs from its file's"));
  } else if (job.dem_crs.empty()) {
    job.dem_crs = crsText(layer.crs());
  }
}

std::string crsText(const QgsCoordinateReferenceSystem& crs) {
  const bool listed = crs.authid().startsWith(QLatin1String("EPSG:"));
  return (listed ? crs.authid() : crs.toWkt(QgsCoordinateReferenceSystem::WKT_PREFERRED))
      .toStdString();
}

FeatureSnapshot FeatureSnapshot::of(const QgsVectorLayer& layer) {
  const auto source = std::make_shared<QgsVectorLayerFeatureSource>(&layer);
  const QVariantMap uri =
      QgsProviderRegistry::instance()->decodeUri(layer.providerType(), layer.source());
  return {[source] { return source->getFeatures(); }, layer.fields(), layer.crs(),
          uri.value(QStringLiteral("path")).toString()};
}

void FeatureSnapshot::use(Job& job, const Setting& setting, const QString& folder,
                          const Monitor& monitor) const {
  const QString path = folder + '/' + qt(setting.name) + ".gpkg";
  QgsVectorFileWriter::SaveVectorOptions options;
  options.driverName = QStringLiteral("GPKG");
  options.fileEncoding = QStringLiteral("UTF-8");
  // The user's own "fid" may repeat, and so cannot be the key.
  options.layerOptions =
      QStringList{QStringLiteral("FID=slipmap_row"), QStringLiteral("SPATIAL_INDEX=NO")};
  const auto timeless = timeless_writing();  // so that a map of these features can resume
  const std::unique_ptr<QgsVectorFileWriter> writer(QgsVectorFileWriter::create(
      path, fields, QgsWkbTypes::Unknown, crs, QgsCoordinateTransformContext(), options));
  bool written = writer->hasError() == QgsVectorFileWriter::NoError;
  QgsFeatureIterator iterator = features();
  QgsFeature feature;
  size_t count = 0;
  for (; written && iterator.nextFeature(feature); ++count) {
    monitor.check();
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
