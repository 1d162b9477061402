#pragma once

#include <QCoreApplication>
#include <QtWidgets>

#include "ui/answer_plots.h"
#include "ui/ellipsoid_form.h"
#include "ui/kept_list.h"
#include "ui/settings_form.h"
#include "ui/soil_presets.h"

namespace slipmap {

/// The dock's widgets and their layout, with no behaviour. They all belong to `root`.
struct DockWidgets {
  Q_DECLARE_TR_FUNCTIONS(slipmap)

 public:
  DockWidgets();

  QWidget* root = new QWidget;
  SettingsForm* form;
  SettingsForm* section_form;  ///< the settings that only a section has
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
  QWidget* layOutTabs() const;
  QLayout* layOutButtons() const;
};

}  // namespace slipmap
