// The library's two front doors: QGIS's native plugin interface, and the functions that the loader
// in metadata/__init__.py calls, because qgis_process and "Install from ZIP" take only Python
// plugins. Both lead to one Extension.
#include <qgis.h>
#include <qgisplugin.h>

#include <memory>

#include "core/base/version.h"
#include "entry/extension.h"

namespace {

using slipmap::Extension;

class NativePlugin : public QgisPlugin {
 public:
  explicit NativePlugin(QgisInterface* qgis);
  void initGui() override { started_ = Extension::start(qgis_); }
  void unload() override {
    if (started_) Extension::stop();
    started_ = false;
  }

 private:
  QgisInterface* qgis_;
  bool started_ = false;
};

const QString kName = QStringLiteral("SlipMap");
const QString kDescription = QStringLiteral("3D slope stability from a DEM");
const QString kCategory = QStringLiteral("Raster");
const QString kVersion = QString::fromLatin1(slipmap::version());
const QString kIcon = QStringLiteral(":/slipmap/icon.svg");

NativePlugin::NativePlugin(QgisInterface* qgis)
    : QgisPlugin(kName, kDescription, kCategory, kVersion, QgisPlugin::UI), qgis_(qgis) {}

}  // namespace

QGISEXTERN QgisPlugin* classFactory(QgisInterface* qgis) { return new NativePlugin(qgis); }
QGISEXTERN const QString* name() { return &kName; }
QGISEXTERN const QString* description() { return &kDescription; }
QGISEXTERN const QString* category() { return &kCategory; }
QGISEXTERN const QString* version() { return &kVersion; }
QGISEXTERN const QString* icon() { return &kIcon; }
QGISEXTERN int type() { return QgisPlugin::UI; }
QGISEXTERN void unload(QgisPlugin* plugin) {
  const std::unique_ptr<QgisPlugin> owned(plugin);
  if (owned) owned->unload();
}

/// `qgis` is null where there is no window. Each call that returns 1 needs one slipmap_stop().
QGISEXTERN int slipmap_start(QgisInterface* qgis) { return Extension::start(qgis) ? 1 : 0; }
QGISEXTERN void slipmap_stop() { Extension::stop(); }
