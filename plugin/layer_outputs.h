// A command's layers as the outputs of a Processing algorithm.
#pragma once

#include <qgsprocessingalgorithm.h>

#include "core/results/outcome.h"
#include "core/settings/commands.h"

namespace slipmap {

std::unique_ptr<QgsProcessingParameterDefinition> makeDestination(const LayerOutput& output);

/// Where the outputs of one run are to go.
class Destinations {
 public:
  Destinations() = default;
  Destinations(const QgsProcessingAlgorithm& algorithm, const QVariantMap& parameters,
               QgsProcessingContext& context);

  /// Copies the layers that were given a path of their own, and returns each output's source. The
  /// others stay in the results folder. Throws InputError.
  QVariantMap deliver(const Job& job, const std::vector<ResultLayer>& layers,
                      const QgsCoordinateTransformContext& context);
  /// Asks the context to load those that the caller wants on the map, with their styles.
  void load(QgsProcessingContext& context, const QString& folder,
            const std::vector<ResultLayer>& layers) const;

 private:
  struct Destination {
    LayerOutput output;
    QString path{};  ///< empty for the file in the results folder
    QString source{};
    QgsProject* project = nullptr;  ///< to load it into
    QString title{};
  };
  std::vector<Destination> destinations_;
  QgsProject* project_ = nullptr;  ///< for the visible layers that are no output
};

}  // namespace slipmap
