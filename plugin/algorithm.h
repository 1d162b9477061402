#pragma once

#include <qgsprocessingalgorithm.h>

#include "core/job/command.h"
#include "plugin/layer_outputs.h"
#include "plugin/parameters.h"

namespace slipmap {

/// One of SlipMap's commands as the Processing algorithm slipmap:COMMAND.
class CommandAlgorithm : public QgsProcessingAlgorithm {
  Q_DECLARE_TR_FUNCTIONS(slipmap)

 public:
  explicit CommandAlgorithm(const Command& command) : command_(command) {}

  /// Cancels the runs that are under way, as the plugin is unloaded.
  static void cancelAll();

  [[nodiscard]] QString name() const override;
  [[nodiscard]] QString displayName() const override;
  [[nodiscard]] QString shortDescription() const override;
  [[nodiscard]] QString shortHelpString() const override;
  [[nodiscard]] QIcon icon() const override;
  [[nodiscard]] QgsProcessingAlgorithm* createInstance() const override;
  bool checkParameterValues(const QVariantMap& parameters, QgsProcessingContext& context,
                            QString* message) const override;

 protected:
  void initAlgorithm(const QVariantMap& configuration) override;
  bool prepareAlgorithm(const QVariantMap& parameters, QgsProcessingContext& context,
                        QgsProcessingFeedback* feedback) override;
  QVariantMap processAlgorithm(const QVariantMap& parameters, QgsProcessingContext& context,
                               QgsProcessingFeedback* feedback) override;
  QVariantMap postProcessAlgorithm(QgsProcessingContext& context,
                                   QgsProcessingFeedback* feedback) override;

 private:
  const Command& command_;
  PreparedJob prepared_;
  std::optional<bool> load_;  ///< what a script says with LOAD
  Destinations destinations_;
  std::vector<ResultLayer> layers_;
};

}  // namespace slipmap
