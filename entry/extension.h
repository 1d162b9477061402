#pragma once

#include <QPointer>
#include <memory>

class QgisInterface;
class QgsProcessingProvider;
class QTranslator;

namespace slipmap {

class Desktop;

/// Everything that SlipMap adds to QGIS. It exists from the first start() to the last stop(), so
/// the plugin may be loaded by both of its entry points at once.
class Extension {
 public:
  /// Without an interface only the Processing algorithms are added. A failure is logged.
  static bool start(QgisInterface* qgis) noexcept;
  static void stop() noexcept;

  Extension();
  ~Extension();
  Extension(const Extension&) = delete;
  Extension& operator=(const Extension&) = delete;

 private:
  std::unique_ptr<QTranslator> translator_;
  QPointer<QgsProcessingProvider> provider_;
  std::unique_ptr<Desktop> desktop_;
};

}  // namespace slipmap
