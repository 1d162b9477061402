#include "plugin/layer_outputs.h"

#include <qgslayertree.h>
#include <qgsprocessingcontext.h>
#include <qgsrasterfilewriter.h>
#include <qgsrasterlayer.h>
#include <qgsrasterpipe.h>
#include <qgsvectorfilewriter.h>
#include <qgsvectorlayer.h>
#include <set>

#include "plugin/qgis_versions.h"
#include "plugin/qt_text.h"
#include "plugin/result_layers.h"

namespace slipmap {
namespace {

bool fits(const LayerOutput& output, const ResultLayer& layer) {
  return layer.file.starts_with(output.file) && layer.table == output.table;
}

class Styler : public QgsProcessingLayerPostProcessorInterface {
 public:
  Styler(QString folder, ResultLayer entry)
      : folder_(std::move(folder)), entry_(std::move(entry)) {}

  void postProcessLayer(QgsMapLayer* layer, QgsProcessingContext& context,
                        QgsProcessingFeedback* /*feedback*/) override {
    styleResultLayer(*layer, QDir(folder_), entry_);
    layer->setCustomProperty(kFolder, folder_);
    QgsLayerTreeLayer* own = context.project() != nullptr
                                 ? context.project()->layerTreeRoot()->findLayer(layer)
                                 : nullptr;
    if (own == nullptr || !entry_.table.empty()) return;
    own->setItemVisibilityChecked(entry_.visible);
    // QGIS loads them by name, which would bury the outlines under a raster.
    QgsLayerTreeGroup* group = QgsLayerTree::toGroup(own->parent());
    const QList<QgsLayerTreeLayer*> nodes = group->findLayers();
    for (QgsLayerTreeLayer* node : nodes) {
      const auto* vector = qobject_cast<QgsVectorLayer*>(node->layer());
      if (vector == nullptr || node->parent() != group ||
          vector->customProperty(kFolder) != folder_)
        continue;
      group->insertChildNode(0, node->clone());
      group->removeChildNode(node);
    }
  }

 private:
  static constexpr const char* kFolder = "slipmap/folder";
  QString folder_;
  ResultLayer entry_;
};

bool copyLayer(QgsMapLayer& layer, const QString& path,
               const QgsCoordinateTransformContext& context) {
  const QString suffix = QFileInfo(path).suffix();
  if (auto* vector = qobject_cast<QgsVectorLayer*>(&layer)) {
    QgsVectorFileWriter::SaveVectorOptions options;
    options.driverName = QgsVectorFileWriter::driverForExtension(suffix);
    options.fileEncoding = QStringLiteral("UTF-8");
    return QgsVectorFileWriter::writeAsVectorFormatV3(vector, path, context, options) ==
           QgsVectorFileWriter::NoError;
  }
  const auto& raster = static_cast<QgsRasterLayer&>(layer);
  QgsRasterFileWriter writer(path);
  writer.setOutputFormat(QgsRasterFileWriter::driverForExtension(suffix));
  QgsRasterPipe pipe;
  pipe.set(raster.dataProvider()->clone());
  return static_cast<int>(writer.writeRaster(&pipe, raster.width(), raster.height(),
                                             raster.extent(), raster.crs(), context)) == 0;
}

void refuseInputs(const QString& path, const Job& job) {
  std::vector<std::string> inputs = job.original_inputs;
  for (const CommandSheet& sheet : command_sheets()) {
    for (const Setting& setting : sheet.settings) {
      if (setting.is_path()) inputs.push_back(setting.text(job));
    }
  }
  for (const std::string& input : inputs) {
    if (QFileInfo::exists(path) && QFileInfo(qt(input).section('|', 0, 0)) == QFileInfo(path))
      throw InputError("out-replaces-input",
                       "'{}' is an input of these results; choose another name", input);
  }
}

}  // namespace

std::unique_ptr<QgsProcessingParameterDefinition> makeDestination(const LayerOutput& output) {
  if (output.table.empty())
    return std::make_unique<QgsProcessingParameterRasterDestination>(
        qt(output.name), translated(output.label), QVariant(), true, output.by_default);
  auto vector = std::make_unique<QgsProcessingParameterVectorDestination>(qt(output.name),
                                                                          translated(output.label));
  vector->setFlags(vector->flags() | qgs::kOptional);
  return vector;
}

Destinations::Destinations(const QgsProcessingAlgorithm& algorithm, const QVariantMap& parameters,
                           QgsProcessingContext& context) {
  bool any_named = context.expressionContext().hasVariable(QStringLiteral("model_name"));
  for (const LayerOutput& output : layer_outputs(algorithm.name().toStdString())) {
    Destination& to = destinations_.emplace_back(Destination{output});
    any_named = any_named || parameters.contains(qt(output.name));
    QVariant value = parameters.value(qt(output.name));
    if (value.canConvert<QgsProcessingOutputLayerDefinition>()) {
      const auto definition = value.value<QgsProcessingOutputLayerDefinition>();
      to.project = definition.destinationProject;
      to.title = definition.destinationName;
      value = definition.sink.valueAsString(context.expressionContext());
    } else if (value.canConvert<QgsProperty>()) {
      value = value.value<QgsProperty>().valueAsString(context.expressionContext());
    }
    if (!value.toString().isEmpty() && value.toString() != QgsProcessing::TEMPORARY_OUTPUT)
      to.path = QgsProcessingParameters::parameterAsOutputLayer(
          algorithm.parameterDefinition(qt(output.name)), value, context);
    if (to.project != nullptr &&
        !context.expressionContext().hasVariable(QStringLiteral("model_name")))
      project_ = to.project;
  }
  if (any_named) return;
  project_ = context.project();
  for (Destination& to : destinations_) to.project = to.output.by_default ? project_ : nullptr;
}

QVariantMap Destinations::deliver(const Job& job, const std::vector<ResultLayer>& layers,
                                  const QgsCoordinateTransformContext& context) {
  QVariantMap sources;
  const QDir folder(qt(job.out));
  for (Destination& to : destinations_) {
    const auto entry = std::find_if(layers.begin(), layers.end(), [&](const ResultLayer& layer) {
      return fits(to.output, layer);
    });
    if (entry == layers.end()) continue;
    const bool stays =
        to.path.isEmpty() || QFileInfo(to.path) == QFileInfo(folder, qt(entry->file));
    sources[qt(to.output.name)] = to.source = stays ? sourceOf(folder, *entry) : to.path;
    if (stays) continue;
    refuseInputs(to.path, job);
    QDir().mkpath(QFileInfo(to.path).path());
    if (!copyLayer(*openResultLayer(folder, *entry), to.path, context))
      throw InputError("out-unwritable", "cannot write '{}': {}", to.path.toStdString(),
                       say("it must be a file in a format that QGIS writes"));
  }
  return sources;
}

void Destinations::load(QgsProcessingContext& context, const QString& folder,
                        const std::vector<ResultLayer>& layers) const {
  std::set<const Destination*> done;
  for (ResultLayer entry : layers) {
    Destination to{{}, {}, sourceOf(QDir(folder), entry), entry.visible ? project_ : nullptr};
    for (const Destination& own : destinations_) {
      if (!fits(own.output, entry) || !done.insert(&own).second) continue;
      to = own;
      entry.visible = entry.visible || own.output.by_default;
    }
    if (to.project == nullptr) continue;
    QgsProcessingContext::LayerDetails details(to.title.isEmpty() ? titleOf(entry) : to.title,
                                               to.project, qt(to.output.name));
    details.forceName = true;
    context.addLayerToLoadOnCompletion(to.source, details);
    context.layerToLoadOnCompletionDetails(to.source).setPostProcessor(new Styler(folder, entry));
  }
}

}  // namespace slipmap
