#include "entry/extension.h"

#include <qgsapplication.h>
#include <qgsmessagelog.h>
#include <qgsprocessingprovider.h>
#include <qgsprocessingregistry.h>

#include <QTranslator>

#include "core/base/version.h"
#include "entry/desktop.h"
#include "plugin/algorithm.h"
#include "plugin/language.h"
#include "plugin/report/algorithm.h"

namespace slipmap {
namespace {

class Provider : public QgsProcessingProvider {
 public:
  [[nodiscard]] QString id() const override { return QStringLiteral("slipmap"); }
  [[nodiscard]] QString name() const override { return QStringLiteral("SlipMap"); }
  [[nodiscard]] QString versionInfo() const override { return QString::fromLatin1(version()); }
  [[nodiscard]] QString svgIconPath() const override {
    return QStringLiteral(":/slipmap/icon.svg");
  }
  [[nodiscard]] QIcon icon() const override { return QIcon(svgIconPath()); }

 protected:
  void loadAlgorithms() override {
    for (const Command& command : commands()) addAlgorithm(new CommandAlgorithm(command));
    addAlgorithm(new ReportAlgorithm);
  }
};

// Never destroyed at exit, when QGIS itself is already gone.
Extension* extension = nullptr;
int users = 0;

}  // namespace

Extension::Extension() : translator_(installTranslator()), provider_(new Provider) {
  // The registry owns the provider, and deletes it if another copy of the plugin was first.
  QgsApplication::processingRegistry()->addProvider(provider_);
}

Extension::~Extension() {
  desktop_.reset();
  CommandAlgorithm::cancelAll();
  if (provider_) QgsApplication::processingRegistry()->removeProvider(provider_);
}

bool Extension::start(QgisInterface* qgis) noexcept {
  try {
    if (extension == nullptr) extension = new Extension;
    if (qgis != nullptr && !extension->desktop_)
      extension->desktop_ = std::make_unique<Desktop>(qgis);
    ++users;
    return true;
  } catch (const std::exception& error) {
    QgsMessageLog::logMessage(QString::fromUtf8(error.what()), QStringLiteral("SlipMap"));
    return false;
  }
}

void Extension::stop() noexcept {
  if (users == 0 || --users > 0) return;
  delete std::exchange(extension, nullptr);
}

}  // namespace slipmap
