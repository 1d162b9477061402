#pragma once

#include <QTabWidget>

#include "ui/answer.h"

namespace slipmap {

class PlotView;

/// The plots of an answer, a tab each. Those of the studies appear when there are such.
class AnswerPlots : public QTabWidget {
  Q_OBJECT

 public:
  AnswerPlots();

  /// It may be null.
  void setAnswer(const AnswerPointer& answer);

 signals:
  /// The place under the pointer in a section, in the DEM's coordinates, or NaN.
  void pointed(slipmap::Point p);

 private:
  void point(size_t section, double distance);

  AnswerPointer answer_;
  std::array<PlotView*, 5> views_{};
};

}  // namespace slipmap
