#include "plugin/desktop.h"

#include <qgisinterface.h>
#include <qgspythonrunner.h>

#include <QAction>

#include "core/job/command.h"
#include "plugin/qt_text.h"

namespace slipmap {
namespace {

const QString kMenu = QStringLiteral("&SlipMap");

}  // namespace

Desktop::Desktop(QgisInterface* qgis) : qgis_(qgis) {
  for (const Command& command : commands()) {
    // Processing's dialogs exist only in Python.
    const QString open =
        QStringLiteral("import processing; processing.execAlgorithmDialog('slipmap:%1')")
            .arg(qt(command.name));
    QObject::connect(addAction(translated(command.title) + QChar(0x2026)), &QAction::triggered,
                     [open] { QgsPythonRunner::run(open); });
  }
}

Desktop::~Desktop() {
  for (const auto& action : actions_) qgis_->removePluginMenu(kMenu, action.get());
}

QAction* Desktop::addAction(const QString& text) {
  QAction* action = actions_.emplace_back(std::make_unique<QAction>(text)).get();
  qgis_->addPluginToMenu(kMenu, action);
  return action;
}

}  // namespace slipmap
