#pragma once

#include <QSvgRenderer>
#include <QWidget>
#include <functional>

#include "core/figure/figure.h"

namespace slipmap {

/// Shows a Figure, drawn afresh for each size. The wheel zooms, a drag pans, and a double click
/// shows the whole again.
class PlotView : public QWidget {
  Q_OBJECT

 public:
  explicit PlotView(const QString& name, QWidget* parent = nullptr);

  void setFigure(Figure figure);
  [[nodiscard]] bool isEmpty() const { return figure_.panels.empty(); }

  /// A line at that x with a caption. NaN removes it.
  void setMarker(double x, const QString& caption = {});
  /// Buttons that show the whole of a view, pop it out and save it.
  static QWidget* newButtons(const std::function<PlotView*()>& current, bool can_pop_out);

 signals:
  /// The x under the pointer, or NaN.
  void hovered(double x);

 protected:
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void leaveEvent(QEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;

 private:
  /// Logical pixels per pixel of the drawing, whose text is 11 high.
  [[nodiscard]] double zoom() const;

  /// As shares of the first panel, with y upward.
  [[nodiscard]] Point shareAt(QPoint pixel) const;
  void look(Point corner, double size);
  void popOut();
  void save();

  Figure figure_;
  Point held_;
  Drawing drawing_;
  QSvgRenderer renderer_;
  bool stale_ = true;
  double marker_ = kNaN;
  QString caption_;
};

}  // namespace slipmap
