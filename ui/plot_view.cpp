#include "ui/plot_view.h"

#include <QMouseEvent>
#include <QPainter>

#include "plugin/qt_text.h"

namespace slipmap {

PlotView::PlotView(const QString& name, QWidget* parent) : QWidget(parent) {
  setObjectName(name);
  setMouseTracking(true);
  setMinimumHeight(150);
}

void PlotView::setFigure(Figure figure) {
  figure_ = std::move(figure);
  stale_ = true;
  setMarker(kNaN);
}

void PlotView::setMarker(double x, const QString& caption) {
  marker_ = x;
  caption_ = caption;
  update();
}

double PlotView::zoom() const { return std::max(1.0, fontInfo().pixelSize() / 14.0); }

void PlotView::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  if (std::exchange(stale_, false)) {
    drawing_ = draw(figure_, width() / zoom(), height() / zoom(), translatedText);
    renderer_.load(QByteArray::fromStdString(drawing_.svg));
  }
  renderer_.render(&painter, rect());
  if (std::isnan(marker_)) return;
  const Box& frame = drawing_.frame;
  const double x = zoom() * drawing_.to_pixels(Point{marker_, 0}).x;
  painter.setPen(QColor(0x7b, 0x32, 0x94));
  painter.drawLine(QLineF(x, zoom() * frame.south, x, zoom() * frame.north));
  const QRect place(
      QPoint(static_cast<int>(zoom() * frame.west) + 3, static_cast<int>(zoom() * frame.south) + 2),
      fontMetrics().size(0, caption_));
  painter.fillRect(place, QColor(255, 255, 255, 220));
  painter.drawText(place, 0, caption_);
}

void PlotView::resizeEvent(QResizeEvent* /*event*/) { stale_ = true; }

void PlotView::mouseMoveEvent(QMouseEvent* event) {
  const Point p = 1 / zoom() * Point{event->localPos().x(), event->localPos().y()};
  emit hovered(!isEmpty() && drawing_.frame.contains(p) ? drawing_.to_pixels.inverse()(p).x : kNaN);
}

void PlotView::leaveEvent(QEvent* /*event*/) { emit hovered(kNaN); }

}  // namespace slipmap
