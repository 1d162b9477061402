#include "ui/answer_plots.h"

#include "core/base/table_text.h"
#include "plugin/qt_text.h"
#include "ui/plot_view.h"

namespace slipmap {

AnswerPlots::AnswerPlots() {
  setObjectName(QStringLiteral("plots"));
  setTabPosition(QTabWidget::South);
  setDocumentMode(true);
  setElideMode(Qt::ElideRight);
  setUsesScrollButtons(false);
  for (const auto& [name, title] : {std::pair{"long", tr("Long section")},
                                    {"cross", tr("Cross section")},
                                    {"directions", tr("Direction")},
                                    {"strength", tr("c and tan φ")},
                                    {"sweeps", tr("Sensitivity")},
                                    {"section", tr("Section")},
                                    {"motion", tr("Shaking")},
                                    {"period", tr("Period")},
                                    {"storm", tr("Storm")}}) {
    addTab(views_.emplace_back(new PlotView(name)), title);
  }
  for (const size_t k : {0, 1})
    connect(views_[k], &PlotView::hovered, this,
            [this, k](double distance) { point(k, distance); });
  auto* section = findChild<PlotView*>(QStringLiteral("section"));
  connect(section, &PlotView::hovered, this, [this, section](double x) {
    const Point p = section_ ? section_->place(x) : Point{kNaN, kNaN};
    section->setMarker(std::isnan(p.x) ? kNaN : x, "x = " + qt(fixed(x, 1)) + " m");
    emit pointed(p);
  });
  setCornerWidget(PlotView::newButtons([this] { return views_.at(currentIndex()); }, true),
                  Qt::BottomRightCorner);
  setAnswer({});
}

void AnswerPlots::setAnswer(const AnswerPointer& answer) {
  answer_ = answer && answer->result.ok() ? answer : nullptr;
  section_.reset();
  if (!answer_) return showPlots({{"long"}, {"cross"}, {"directions"}});
  std::vector<Plot> plots{{"long", {}, answer_->sections[0].figure},
                          {"cross", {}, answer_->sections[1].figure},
                          {"directions", {}, answer_->directions}};
  if (!answer_->job.back_analysis.empty())
    plots.push_back({"strength", {}, strength_figure(answer_->result)});
  if (answer_->job.sensitivity)
    plots.push_back({"sweeps", {}, sensitivity_figure(answer_->result)});
  plots.insert(plots.end(), answer_->shaking_plots.begin(), answer_->shaking_plots.end());
  // The quick answers lack these plots, but their tab should not be taken from under the user.
  if (answer_->stage != Answer::Stage::complete &&
      currentIndex() > indexOf(findChild<PlotView*>(QStringLiteral("section"))))
    plots.push_back({currentWidget()->objectName().toStdString()});
  showPlots(plots);
}

void AnswerPlots::setSection(const SectionPointer& section) {
  answer_.reset();
  section_ = section;
  showPlots(section->outcome.digest.plots);
}

void AnswerPlots::showPlots(const std::vector<Plot>& plots) {
  const auto plot_of = [&](const QWidget* view) {
    return std::find_if(plots.begin(), plots.end(),
                        [&](const Plot& plot) { return qt(plot.name) == view->objectName(); });
  };
  QWidget* chosen = plot_of(currentWidget()) != plots.end()
                        ? currentWidget()
                        : findChild<PlotView*>(qt(plots[0].name));
  for (PlotView* view : views_) {
    const auto plot = plot_of(view);
    view->setFigure(plot != plots.end() ? plot->figure : Figure());
    setTabVisible(indexOf(view), plot != plots.end());
  }
  setCurrentWidget(chosen);
  emit pointed({kNaN, kNaN});
}

void AnswerPlots::point(size_t section, double distance) {
  const double share = answer_ ? distance / answer_->sections[section].length_m : kNaN;
  if (!(share >= 0 && share <= 1)) {
    views_[section]->setMarker(kNaN);
    return emit pointed({kNaN, kNaN});
  }
  const SlideSection& cut = answer_->sections[section];
  const auto& reading =
      cut.readings[std::lround(share * static_cast<double>(cut.readings.size() - 1))];
  const QString caption =
      std::isnan(reading.depth)
          ? tr("ground %1 m").arg(qt(fixed(reading.ground, 1)))
          : tr("depth %1 m, local F %2")
                .arg(qt(fixed(reading.depth, 1)), qt(fixed(reading.local_fs, 2)));
  views_[section]->setMarker(distance, caption);
  emit pointed(cut.line[0] + share * (cut.line[1] - cut.line[0]));
}

}  // namespace slipmap
