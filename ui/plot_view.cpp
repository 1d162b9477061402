#include "ui/plot_view.h"

#include <qgsapplication.h>
#include <qgsproject.h>
#include <QBoxLayout>
#include <QDialog>
#include <QFileDialog>
#include <QMessageBox>
#include <QMouseEvent>
#include <QPainter>
#include <QSaveFile>
#include <QToolButton>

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

Point PlotView::shareAt(QPoint pixel) const {
  const Box& frame = drawing_.first_frame;
  return {(pixel.x() / zoom() - frame.west) / frame.width(),
          (frame.north - pixel.y() / zoom()) / frame.height()};
}

void PlotView::look(Point corner, double size) {
  if (isEmpty() || !std::isfinite(corner.x + corner.y)) return;
  corner = {std::clamp(corner.x, 0.0, 1 - size), std::clamp(corner.y, 0.0, 1 - size)};
  figure_.view = {corner.x, corner.y, corner.x + size, corner.y + size};
  stale_ = true;
  update();
}

void PlotView::wheelEvent(QWheelEvent* event) {
  const Box& view = figure_.view;
  const double size =
      std::clamp(view.width() * std::pow(0.8, event->angleDelta().y() / 120.0), 0.01, 1.0);
  look(Point{view.west, view.south} + (view.width() - size) * shareAt(event->position().toPoint()),
       size);
}

void PlotView::mousePressEvent(QMouseEvent* event) { held_ = shareAt(event->pos()); }

void PlotView::mouseDoubleClickEvent(QMouseEvent* /*event*/) { look({}, 1); }

QWidget* PlotView::newButtons(const std::function<PlotView*()>& current, bool can_pop_out) {
  auto* buttons = new QWidget;
  auto* row = new QHBoxLayout(buttons);
  row->setContentsMargins(0, 0, 0, 0);
  row->setSpacing(0);
  const auto add = [&](const char* name, const char* icon, const QString& tip,
                       const std::function<void()>& act) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setIcon(QgsApplication::getThemeIcon(icon));
    button->setToolTip(tip);
    button->setAutoRaise(true);
    connect(button, &QToolButton::clicked, buttons, act);
    row->addWidget(button);
  };
  add("plot-whole", "/mActionZoomFullExtent.svg",
      tr("Show the whole plot. The wheel zooms, and a drag pans."),
      [current] { current()->look({}, 1); });
  if (can_pop_out)
    add("plot-out", "/mDockify.svg", tr("Open the plot in a window"),
        [current] { current()->popOut(); });
  add("plot-save", "/mActionFileSave.svg", tr("Save the plot"), [current] { current()->save(); });
  return buttons;
}

void PlotView::popOut() {
  auto* window = new QDialog(this);
  window->setObjectName(QStringLiteral("plot-window"));
  window->setAttribute(Qt::WA_DeleteOnClose);
  window->setWindowTitle(QStringLiteral("SlipMap"));
  auto* view = new PlotView(QStringLiteral("popped"));
  view->setFigure(figure_);
  auto* layout = new QVBoxLayout(window);
  layout->addWidget(view, 1);
  layout->addWidget(newButtons([view] { return view; }, false), 0, Qt::AlignRight);
  window->resize(900, 560);
  window->show();
}

void PlotView::save() {
  QFileDialog dialog(this, tr("Save the plot"), QgsProject::instance()->absolutePath(),
                     "PNG (*.png);;SVG (*.svg)");
  dialog.setAcceptMode(QFileDialog::AcceptSave);
  dialog.setDefaultSuffix(QStringLiteral("png"));
  connect(&dialog, &QFileDialog::filterSelected, &dialog,
          [&](const QString& kind) { dialog.setDefaultSuffix(kind.left(3).toLower()); });
  if (dialog.exec() != QDialog::Accepted) return;
  const QByteArray svg = QByteArray::fromStdString(draw(figure_, 900, 560, translatedText).svg);
  QImage image(1800, 1120, QImage::Format_RGB32);
  image.fill(Qt::white);
  QPainter painter(&image);
  QSvgRenderer(svg).render(&painter);
  QSaveFile file(dialog.selectedFiles().value(0));
  const bool is_svg = file.fileName().endsWith(QLatin1String(".svg"), Qt::CaseInsensitive);
  if (!file.open(QIODevice::WriteOnly) ||
      !(is_svg ? file.write(svg) == svg.size() : image.save(&file, "PNG")) || !file.commit())
    QMessageBox::warning(
        this, QStringLiteral("SlipMap"),
        "<p>" + tr("The plot cannot be saved: %1").arg(file.errorString()).toHtmlEscaped());
}

void PlotView::mouseMoveEvent(QMouseEvent* event) {
  if (const Box& view = figure_.view; event->buttons().testFlag(Qt::LeftButton)) {
    const Point now = shareAt(event->pos());
    return look(Point{view.west, view.south} + view.width() * (std::exchange(held_, now) - now),
                view.width());
  }
  const Point p = 1 / zoom() * Point{1.0 * event->pos().x(), 1.0 * event->pos().y()};
  emit hovered(!isEmpty() && drawing_.frame.contains(p) ? drawing_.to_pixels.inverse()(p).x : kNaN);
}

void PlotView::leaveEvent(QEvent* /*event*/) { emit hovered(kNaN); }

}  // namespace slipmap
