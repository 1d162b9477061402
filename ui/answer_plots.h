#pragma once

#include <QTabWidget>

#include "ui/answer.h"
#include "ui/section_answer.h"

namespace slipmap {

class PlotView;

/// The plots of an answer, a tab each. Those of the studies appear when there are such.
class AnswerPlots : public QTabWidget {
  Q_OBJECT

 public:
  AnswerPlots();

  /// It may be null.
  void setAnswer(const AnswerPointer& answer);
  void setSection(const SectionPointer& section);

 signals:
  /// The place under the pointer in a section, in the DEM's coordinates, or NaN.
  void pointed(slipmap::Point p);

 private:
  void point(size_t section, double distance);
  void showPlots(const std::vector<Plot>& plots);

  AnswerPointer answer_;
  SectionPointer section_;
  std::vector<PlotView*> views_;  ///< named after their plots
};

}  // namespace slipmap
