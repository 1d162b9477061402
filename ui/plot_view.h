#pragma once

#include <QSvgRenderer>
#include <QWidget>

#include "core/figure/figure.h"

namespace slipmap {

/// Shows a Figure, drawn afresh for each size.
class PlotView : public QWidget {
  Q_OBJECT

 public:
  explicit PlotView(const QString& name, QWidget* parent = nullptr);

  void setFigure(Figure figure);
  [[nodiscard]] bool isEmpty() const { return figure_.panels.empty(); }

  /// A line at that x with a caption. NaN removes it.
  void setMarker(double x, const QString& caption = {});

 signals:
  /// The x under the pointer, or NaN.
  void hovered(double x);

 protected:
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void leaveEvent(QEvent* event) override;

 private:
  /// Logical pixels per pixel of the drawing, whose text is 11 high.
  [[nodiscard]] double zoom() const;

  Figure figure_;
  Drawing drawing_;
  QSvgRenderer renderer_;
  bool stale_ = true;
  double marker_ = kNaN;
  QString caption_;
};

}  // namespace slipmap
