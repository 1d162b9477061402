#include "plugin/result_layers.h"

#include <qgslayertree.h>
#include <qgsproject.h>
#include <qgsrasterlayer.h>
#include <qgsvectorlayer.h>

#include <QDir>

#include "plugin/qt_text.h"

namespace slipmap {
namespace {

const QString kMark = QStringLiteral("slipmap/result");

QList<QgsMapLayer*> layersIn(const QgsProject& project, const QString& folder) {
  QList<QgsMapLayer*> found;
  const QMap<QString, QgsMapLayer*> layers = project.mapLayers();
  for (QgsMapLayer* layer : layers) {
    const QFileInfo file(layer->source().section(QLatin1String("|layername="), 0, 0));
    if (isResultLayer(*layer) && file.dir() == QDir(folder)) found << layer;
  }
  return found;
}

/// The layer panel follows only a change of state.
void expand(QgsLayerTreeNode& node, bool expanded) {
  node.setExpanded(!expanded);
  node.setExpanded(expanded);
}

}  // namespace

QString sourceOf(const QDir& folder, const ResultLayer& entry) {
  return folder.absoluteFilePath(qt(entry.file)) +
         (entry.table.empty() ? QString() : "|layername=" + qt(entry.table));
}

QString titleOf(const ResultLayer& entry) {
  return entry.title.pattern().empty() ? translated(entry.title) : translatedMessage(entry.title);
}

void styleResultLayer(QgsMapLayer& layer, const QDir& folder, const ResultLayer& entry) {
  // GeoPackage's stand-in for "no CRS" would make QGIS try to reproject the layer.
  if (layer.crs().toWkt().contains(QLatin1String("Undefined "))) layer.setCrs({});
  bool styled = false;
  if (!entry.style.empty()) layer.loadNamedStyle(folder.absoluteFilePath(qt(entry.style)), styled);
  markAsResult(layer);
}

std::unique_ptr<QgsMapLayer> openResultLayer(const QDir& folder, const ResultLayer& entry) {
  const QString path = sourceOf(folder, entry);
  const QString title = titleOf(entry);
  std::unique_ptr<QgsMapLayer> layer;
  if (entry.table.empty()) {
    QgsRasterLayer::LayerOptions options(false);
    options.skipCrsValidation = true;
    layer = std::make_unique<QgsRasterLayer>(path, title, QStringLiteral("gdal"), options);
  } else {
    QgsVectorLayer::LayerOptions options(false);
    options.skipCrsValidation = true;
    layer = std::make_unique<QgsVectorLayer>(path, title, QStringLiteral("ogr"), options);
  }
  styleResultLayer(*layer, folder, entry);
  return layer;
}

void markAsResult(QgsMapLayer& layer) { layer.setCustomProperty(kMark, true); }

bool isResultLayer(const QgsMapLayer& layer) { return layer.customProperty(kMark).toBool(); }

void moveResultGroup(QgsProject& project, const QString& from, const QString& to) {
  const QList<QgsMapLayer*> layers = layersIn(project, from);
  for (QgsMapLayer* layer : layers) {
    const QgsCoordinateReferenceSystem crs = layer->crs();
    layer->setDataSource(to + '/' + layer->source().section('/', -1), layer->name(),
                         layer->providerType(), QgsDataProvider::ProviderOptions());
    layer->setCrs(crs);
  }
}

void removeResultGroup(QgsProject& project, const QString& folder) {
  const QList<QgsMapLayer*> layers = layersIn(project, folder);
  for (QgsMapLayer* layer : layers) {
    QgsLayerTreeNode* group = nullptr;
    if (QgsLayerTreeLayer* node = project.layerTreeRoot()->findLayer(layer)) group = node->parent();
    project.removeMapLayer(layer);
    if (group != nullptr && group->parent() != nullptr && group->children().isEmpty()) {
      QgsLayerTree::toGroup(group->parent())->removeChildNode(group);
    }
  }
}

QgsLayerTreeGroup* addResultGroup(QgsProject& project, const QString& folder,
                                  const std::vector<ResultLayer>& layers, const QString& title) {
  removeResultGroup(project, folder);
  QgsLayerTreeGroup* group = project.layerTreeRoot()->insertGroup(0, title);
  for (const ResultLayer& entry : layers) {
    std::unique_ptr<QgsMapLayer> layer = openResultLayer(QDir(folder), entry);
    if (!layer->isValid()) continue;
    QgsLayerTreeLayer* node = group->addLayer(project.addMapLayer(layer.release(), false));
    node->setItemVisibilityChecked(entry.visible);
    expand(*node, entry.visible && entry.table.empty());
  }
  expand(*group, true);
  return group;
}

}  // namespace slipmap
