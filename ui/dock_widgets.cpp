#include "ui/dock_widgets.h"

#include <qgsapplication.h>

#include "core/job/analyze.h"
#include "core/settings/section_settings.h"
#include "core/settings/setting_groups.h"

namespace slipmap {
namespace {

const Settings& dockSectionSettings() {
  static const Settings settings = [] {
    Settings own = only(section_settings(),
                        {"method", "slices", "side-force-angle", "length", "circle", "search",
                         "min-depth", "follow-base", "crack-depth", "crack-water", "strip-load"});
    for (Setting& setting : own) {
      if (setting.name != "method") continue;
      setting.name = "section-method";
      setting.fallback = "bishop";
    }
    return own;
  }();
  return settings;
}

/// Leaves the wheel to the page, so that scrolling edits nothing.
class WheelGuard : public QObject {
 public:
  using QObject::QObject;

  bool eventFilter(QObject* /*field*/, QEvent* event) override {
    if (event->type() != QEvent::Wheel) return false;
    event->ignore();
    return true;
  }
};

}  // namespace

DockWidgets::DockWidgets()
    : form(new SettingsForm(analyze_settings(), root)),
      section_form(new SettingsForm(dockSectionSettings(), root)) {
  root->setMinimumWidth(27 * root->fontMetrics().height());  // room for the sections
  auto* layout = new QVBoxLayout(root);
  layout->setContentsMargins(4, 4, 4, 4);
  layout->setSpacing(4);
  layout->addLayout(layOutInputs());
  layout->addLayout(layOutTools());
  summary->setObjectName(QStringLiteral("summary"));
  summary->setMinimumHeight(60);
  summary->setOpenLinks(false);
  summary->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  auto* splitter = new QSplitter(Qt::Vertical);
  splitter->addWidget(summary);
  splitter->addWidget(layOutTabs());
  splitter->setChildrenCollapsible(false);
  splitter->setSizes({160, 290});
  layout->addWidget(splitter, 1);
  layout->addLayout(layOutButtons());
  auto* guard = new WheelGuard(root);
  const QList<QWidget*> fields = tabs->findChildren<QWidget*>();
  for (QWidget* field : fields) {
    if (qobject_cast<QAbstractSpinBox*>(field) == nullptr &&
        qobject_cast<QComboBox*>(field) == nullptr)
      continue;
    field->setFocusPolicy(Qt::StrongFocus);
    field->installEventFilter(guard);
  }
}

QLayout* DockWidgets::layOutInputs() {
  auto* grid = new QGridLayout;
  grid->setSpacing(3);
  const auto place = [&](const QString& label, QWidget* widget, int row, int column, int span = 1) {
    auto* caption = new QLabel(label);
    caption->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    grid->addWidget(caption, row, 2 * column);
    grid->addWidget(widget, row, 2 * column + 1, 1, span);
    widget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    grid->setColumnStretch(2 * column + 1, 1);
    grid->setColumnMinimumWidth(2 * column + 1, 4 * widget->fontMetrics().height());
  };
  place(tr("DEM"), form->addEditor("dem"), 0, 0, 5);
  place(QStringLiteral("γ kN/m³"), form->addSpinBox("unit-weight", 2, 0.5), 2, 0);
  place(QStringLiteral("c kPa"), form->addSpinBox("cohesion", 2, 1), 2, 1);
  place(QStringLiteral("φ °"), form->addSpinBox("friction", 2, 1), 2, 2);
  place(QStringLiteral("ru"), form->addSpinBox("ru", 3, 0.05), 3, 0);
  place(QStringLiteral("kh"), form->addSpinBox("kh", 3, 0.05), 3, 1);
  presets = new SoilPresets(*form);
  place(tr("Soil"), presets, 1, 0, 5);

  depth->setObjectName(QStringLiteral("depth"));
  depth->setRange(0, 10000);
  depth->setDecimals(2);
  depth->setKeyboardTracking(false);
  depth->setSpecialValueText(tr("auto"));
  depth->setToolTip(
      tr("Greatest depth of the slip surface. Under an outline, 0 estimates it from the area."));
  place(tr("Depth m"), depth, 3, 2);
  return grid;
}

QLayout* DockWidgets::layOutTools() {
  const std::array<std::array<QString, 4>, 4> entries{
      {{"click", tr("Click a slope"), tr("Find the least safe surface under a point"),
        "/mActionIdentify.svg"},
       {"pick", tr("Pick outline"), tr("Click inside a mapped landslide outline"),
        "/mActionSelect.svg"},
       {"draw", tr("Draw outline"), tr("Click each corner, then right-click"),
        "/mActionCapturePolygon.svg"},
       {"line", tr("Section"),
        tr("Click along a line, then right-click, for its critical circle in 2D"),
        "/mActionCaptureLine.svg"}}};
  auto* row = new QHBoxLayout;
  for (size_t k = 0; k < entries.size(); ++k) {
    tools[k] = new QAction(QgsApplication::getThemeIcon(entries[k][3]), entries[k][1], root);
    tools[k]->setToolTip(entries[k][2]);
    tools[k]->setCheckable(true);
    auto* button = new QToolButton;
    button->setObjectName(entries[k][0]);
    button->setDefaultAction(tools[k]);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    row->addWidget(button);
  }
  return row;
}

QWidget* DockWidgets::layOutTabs() const {
  tabs->setObjectName(QStringLiteral("tabs"));
  tabs->setDocumentMode(true);
  tabs->addTab(plots, tr("Plots"));
  tabs->addTab(form->addPage({"Water and loads", "Strata", "Terrain"}), tr("Ground"));

  auto* surface = qobject_cast<QScrollArea*>(form->addPage(
      {"Slides", "Search", "Method"}, {"outlines", "layer", "id-field", "depth", "depth-field",
                                       "at", "ellipsoid", "pick", "threads"}));
  auto* rows = qobject_cast<QFormLayout*>(surface->widget()->layout());
  critical->setObjectName(QStringLiteral("critical"));
  critical->setText(tr("Give outlines the depth of least F"));
  rows->insertRow(0, ellipsoid);
  rows->insertRow(2, critical);
  tabs->addTab(surface, tr("Surface"));
  tabs->addTab(form->addPage({"Back-analysis", "Earthquake", "Probability of failure"}),
               tr("Studies"));
  auto* section = qobject_cast<QScrollArea*>(
      section_form->addPage({"Method", "Slip surface", "Crack and strips"}));
  central->setObjectName(QStringLiteral("central"));
  central->setText(tr("Take the slide's central section"));
  qobject_cast<QFormLayout*>(section->widget()->layout())->insertRow(0, central);
  tabs->addTab(section, QStringLiteral("2D"));
  tabs->addTab(kept, tr("Kept"));
  return tabs;
}

QLayout* DockWidgets::layOutButtons() const {
  progress->setObjectName(QStringLiteral("progress"));
  progress->setMinimumWidth(40);
  cancel->setObjectName(QStringLiteral("cancel"));
  cancel->setIcon(QgsApplication::getThemeIcon(QStringLiteral("/mTaskCancel.svg")));
  cancel->setToolTip(tr("Cancel"));
  keep->setObjectName(QStringLiteral("keep"));
  keep->setText(tr("Keep"));
  keep->setToolTip(tr("Add this analysis to the map as layers, and to the list of kept ones"));
  save_job->setObjectName(QStringLiteral("save-job"));
  save_job->setText(tr("Save job…"));
  save_job->setToolTip(tr("Write a job file, with which the command line gives the same numbers"));
  auto* row = new QHBoxLayout;
  row->addWidget(keep);
  row->addWidget(save_job);
  map->setObjectName(QStringLiteral("map"));
  map->setText(tr("Map view"));
  map->setToolTip(tr("Map the least F of every cell that is in view"));
  row->addWidget(map);
  report->setObjectName(QStringLiteral("report"));
  report->setText(tr("Export report…"));
  report->setToolTip(tr("Of the answer on show, or in the Kept tab of the chosen row"));
  report->setPopupMode(QToolButton::MenuButtonPopup);
  report->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
  designer->setObjectName(QStringLiteral("designer"));
  designer->setText(tr("Open in layout designer"));
  report->addAction(designer);
  row->addWidget(report);

  // The progress takes the place of the buttons that must wait for it, so that nothing else moves.
  row->insertWidget(0, progress, 1);
  row->insertWidget(1, cancel);
  return row;
}

}  // namespace slipmap
