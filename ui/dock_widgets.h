#pragma once

#include <QCoreApplication>
#include <QLabel>
#include <QtWidgets>

#include "ui/answer_plots.h"
#include "ui/ellipsoid_form.h"
#include "ui/kept_list.h"
#include "ui/settings_form.h"
#include "ui/soil_presets.h"
#include "ui/strata_editor.h"
#include "ui/works_sketch.h"

namespace slipmap {

/// The settings of the dock's page for regions.
const Settings& dockRegionSettings();

/// The dock's widgets and their layout, with no behaviour. They all belong to `root`.
struct DockWidgets {
  Q_DECLARE_TR_FUNCTIONS(slipmap)

 public:
  DockWidgets();

  QWidget* root = new QWidget;
  SettingsForm* form;
  SettingsForm* section_form;  ///< the settings that only a section has
  SettingsForm* region_form;   ///< and those that only a map has
  StrataEditor* strata = nullptr;
  WorksSketch* works = new WorksSketch;
  QPushButton* start_rain = new QPushButton;
  QCheckBox* with_deep = new QCheckBox;
  QDoubleSpinBox* required = new QDoubleSpinBox;
  QToolButton* help = new QToolButton;
  QWidget* region = nullptr;
  QPushButton* use_view = new QPushButton;
  QPushButton* use_dem = new QPushButton;
  QPushButton* start_map = new QPushButton;
  QLabel* estimate = new QLabel;
  QCheckBox* open_cells = new QCheckBox;
  QAction* title_block = new QAction(root);
  QPushButton* central = new QPushButton;
  SoilPresets* presets = nullptr;
  QDoubleSpinBox* depth = new QDoubleSpinBox;
  QCheckBox* critical = new QCheckBox;
  std::array<QAction*, 4> tools{};  ///< in the order of SlideTool::Mode
  QTextBrowser* summary = new QTextBrowser;
  QTabWidget* tabs = new QTabWidget;
  AnswerPlots* plots = new AnswerPlots;
  EllipsoidForm* ellipsoid = new EllipsoidForm;
  KeptList* kept = new KeptList;
  QProgressBar* progress = new QProgressBar;
  QToolButton* cancel = new QToolButton;
  QPushButton* keep = new QPushButton;
  QPushButton* map = new QPushButton;
  QToolButton* report = new QToolButton;
  QAction* designer = new QAction(root);
  QPushButton* save_job = new QPushButton;

 private:
  QLayout* layOutInputs();
  QLayout* layOutTools();
  QWidget* layOutTabs();
  QWidget* layOutRegion() const;
  QLayout* layOutButtons() const;
};

}  // namespace slipmap
