#include "entry/desktop.h"

#include <qgisinterface.h>
#include <qgsapplication.h>
#include <qgsprocessingregistry.h>
#include <qgspythonrunner.h>

#include <QAction>

#include "ui/dock.h"

namespace slipmap {
namespace {

const QString kMenu = QStringLiteral("&SlipMap");

}  // namespace

Desktop::Desktop(QgisInterface* qgis) : qgis_(qgis), dock_(std::make_unique<Dock>(qgis)) {
  qgis->addDockWidget(Qt::RightDockWidgetArea, dock_.get());
  dock_->hide();
  QAction* toggle = addAction(tr("SlipMap panel"));
  toggle->setObjectName(QStringLiteral("SlipMapToggle"));
  toggle->setIcon(QIcon(QStringLiteral(":/slipmap/icon.svg")));
  toggle->setToolTip(tr("SlipMap: click a slope to see how safe it is"));
  dock_->setToggleVisibilityAction(toggle);
  QObject::connect(toggle, &QAction::triggered, dock_.get(), [this](bool open) {
    if (open) dock_->begin();
  });
  qgis->addToolBarIcon(toggle);

  const QList<const QgsProcessingAlgorithm*> algorithms =
      QgsApplication::processingRegistry()->providerById("slipmap")->algorithms();
  for (const QgsProcessingAlgorithm* algorithm : algorithms) {
    // Processing's dialogs exist only in Python.
    const QString open =
        "import processing; processing.execAlgorithmDialog('" + algorithm->id() + "')";
    QObject::connect(addAction(algorithm->displayName() + QChar(0x2026)), &QAction::triggered,
                     [open] { QgsPythonRunner::run(open); });
  }
}

Desktop::~Desktop() {
  qgis_->removeToolBarIcon(actions_.front().get());
  qgis_->removeDockWidget(dock_.get());
  dock_.reset();
  for (const auto& action : actions_) qgis_->removePluginMenu(kMenu, action.get());
}

QAction* Desktop::addAction(const QString& text) {
  QAction* action =
      actions_.emplace_back(std::make_unique<QAction>(text, qgis_->mainWindow())).get();
  qgis_->addPluginToMenu(kMenu, action);
  return action;
}

}  // namespace slipmap
