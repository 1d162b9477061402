// Works that are drawn on the map.
#include <qgisinterface.h>
#include <qgsmapcanvas.h>

#include "ui/dock.h"
#include "ui/dock_widgets.h"

namespace slipmap {

void Dock::connectWorks() {
  using Kind = WorksSketch::Kind;
  QgsMapCanvas* canvas = qgis_->mapCanvas();
  for (const Kind kind : {Kind::anchors, Kind::piles, Kind::berm}) {
    QAction* action = ui_->works->actions.at(static_cast<size_t>(kind));
    SlideTool* tool = tools_
                          .emplace_back(std::make_unique<SlideTool>(
                              canvas, *preview_,
                              kind == Kind::berm ? SlideTool::Mode::draw : SlideTool::Mode::line))
                          .get();
    tool->setAction(action);
    connect(action, &QAction::triggered, this, [canvas, tool, action] {
      canvas->setMapTool(tool);
      action->setChecked(true);
    });
    for (const auto drawn : {&SlideTool::lineDrawn, &SlideTool::outlineDrawn})
      connect(tool, drawn, this,
              [this, kind](const std::vector<Point>& points) { ui_->works->add(kind, points); });
    connect(tool, &SlideTool::missed, this, &Dock::complain);
  }
  connect(ui_->works, &WorksSketch::changed, this, [this] {
    followWorks();
    askAgain();
  });
}

void Dock::followWorks() {
  using Kind = WorksSketch::Kind;
  for (const Kind kind : {Kind::anchors, Kind::piles, Kind::berm})
    ui_->form->setSupplied(WorksSketch::settingOf(kind), ui_->works->has(kind));
  preview_->setWorks(ui_->works->lines());
}

}  // namespace slipmap
