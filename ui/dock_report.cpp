// The dock's way to a report. One is always made from kept results, so that it can be repeated.
#include <qgisinterface.h>
#include <qgslayertree.h>
#include <qgslayoutmanager.h>
#include <qgsmessagebar.h>
#include <qgsprintlayout.h>
#include <qgsproject.h>

#include "plugin/report/report.h"
#include "ui/dock.h"
#include "ui/dock_widgets.h"

namespace slipmap {

void Dock::withResults(const std::function<void(const QString&)>& use) {
  const bool listed = ui_->tabs->currentWidget() == ui_->kept || !hasResult();
  const QString folder = listed ? ui_->kept->currentFolder() : ui_->kept->folderWith(state());
  if (folder.isEmpty()) return keep(use);
  use(folder);
}

ReportOptions Dock::reportOptions() const {
  return {.title_block = title_block_, .required_fs = ui_->required->value()};
}

void Dock::exportReport() {
  const QStringList kinds{tr("Report on A4") + " (*.pdf)",
                          tr("Report on A3") + " (*.pdf)",
                          tr("Georeferenced map") + " (*.pdf)",
                          tr("Map") + " (*.png)",
                          tr("Map") + " (*.svg)",
                          tr("A row for each slide") + " (*.xlsx *.csv)",
                          tr("A row for each column") + " (*.xlsx *.csv)"};
  QFileDialog dialog(this, tr("Export report"), QgsProject::instance()->absolutePath(),
                     kinds.join(";;"));
  dialog.setAcceptMode(QFileDialog::AcceptSave);
  dialog.setDefaultSuffix(QStringLiteral("pdf"));
  connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& kind) {
    dialog.setDefaultSuffix(kind.section("*.", 1, 1).chopped(1));
  });
  if (dialog.exec() != QDialog::Accepted) return;
  const QString path = dialog.selectedFiles().value(0);
  const int kind = kinds.indexOf(dialog.selectedNameFilter());
  ReportOptions options = reportOptions();
  options.a3 = kind == 1;
  options.map_only = kind == 2 || isPicturePath(path);
  withResults([this, path, kind, options](const QString& folder) {
    writer_.start([=, this](const Monitor& monitor, const Worker::Send& send) {
      std::shared_ptr<const ReportContent> content;
      if (isTablePath(path)) {
        exportTable(folder, path, kind == 6, monitor);
      } else {
        content = std::make_shared<ReportContent>(folder, options, monitor);
      }
      send([=, this] {
        if (content) slipmap::exportReport(*content, path, {});
        qgis_->messageBar()->pushSuccess(QStringLiteral("SlipMap"),
                                         tr("Saved %1").arg(path).toHtmlEscaped());
      });
    });
  });
}

void Dock::openDesigner() {
  withResults([this, options = reportOptions()](const QString& folder) {
    writer_.start([=, this](const Monitor& monitor, const Worker::Send& send) {
      send([this, content = std::make_shared<ReportContent>(folder, options, monitor)] {
        QgsProject& project = *QgsProject::instance();
        const QMap<QString, QgsMapLayer*> before = project.mapLayers();
        std::unique_ptr<QgsPrintLayout> layout = buildReport(*content, project, {});
        layout->setName(project.layoutManager()->generateUniqueTitle());
        // In the layer tree they can be restyled, and unticked they stay off the canvas.
        QgsLayerTreeGroup* group = project.layerTreeRoot()->addGroup("SlipMap: " + layout->name());
        group->setItemVisibilityChecked(false);
        const QMap<QString, QgsMapLayer*> after = project.mapLayers();
        for (QgsMapLayer* layer : after) {
          if (!before.contains(layer->id())) group->addLayer(layer);
        }
        QgsPrintLayout* added = layout.release();
        if (project.layoutManager()->addLayout(added)) qgis_->openLayoutDesigner(added);
      });
    });
  });
}

}  // namespace slipmap
