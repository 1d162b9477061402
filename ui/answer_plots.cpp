#include "ui/answer_plots.h"

#include "core/job/table_text.h"
#include "plugin/qt_text.h"
#include "ui/plot_view.h"

namespace slipmap {

AnswerPlots::AnswerPlots() {
  setObjectName(QStringLiteral("plots"));
  setTabPosition(QTabWidget::South);
  setDocumentMode(true);
  setElideMode(Qt::ElideRight);
  setUsesScrollButtons(false);
  const std::array<std::pair<const char*, QString>, 5> tabs{{{"long", tr("Long section")},
                                                             {"cross", tr("Cross section")},
                                                             {"directions", tr("Direction")},
                                                             {"strength", tr("c and tan φ")},
                                                             {"sweeps", tr("Sensitivity")}}};
  for (size_t k = 0; k < tabs.size(); ++k) {
    views_[k] = new PlotView(tabs[k].first);
    addTab(views_[k], tabs[k].second);
    if (k < 2)
      connect(views_[k], &PlotView::hovered, this,
              [this, k](double distance) { point(k, distance); });
  }
  setAnswer({});
}

void AnswerPlots::setAnswer(const AnswerPointer& answer) {
  answer_ = answer && answer->result.ok() ? answer : nullptr;
  std::array<Figure, 5> figures;
  if (answer_) {
    figures = {answer_->sections[0].figure, answer_->sections[1].figure, answer_->directions,
               strength_figure(answer_->result), sensitivity_figure(answer_->result)};
  }
  for (size_t k = 0; k < views_.size(); ++k) views_[k]->setFigure(std::move(figures[k]));
  setTabVisible(3, answer_ && !answer_->job.back_analysis.empty());
  setTabVisible(4, answer_ && answer_->job.sensitivity);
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
