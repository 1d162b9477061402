#include <QBuffer>
#include <QPainter>

#include "core/results/slide_figures.h"
#include "core/results/slide_mesh.h"
#include "plugin/report/report.h"

namespace slipmap {
namespace {

QByteArray paintView(const std::vector<ViewShape>& shapes) {
  Box box;
  for (const ViewShape& shape : shapes) {
    for (const Point p : shape.points) box.include(p);
  }
  QImage image(1000, 720, QImage::Format_RGB32);
  image.fill(Qt::white);
  QPainter painter(&image);
  painter.setRenderHint(QPainter::Antialiasing);
  const double scale = 0.97 * std::min(image.width() / box.width(), image.height() / box.height());
  for (const ViewShape& shape : shapes) {
    QPolygonF line;
    for (const Point p : shape.points)
      line << QPointF(image.rect().center()) +
                  scale * QPointF(p.x - box.centre().x, p.y - box.centre().y);
    const QColor base(shape.colour.c_str());
    const QColor colour = QColor::fromRgbF(base.redF() * shape.light, base.greenF() * shape.light,
                                           base.blueF() * shape.light);
    painter.setPen(QPen(colour, shape.filled ? 1 : 1.3));
    painter.setBrush(colour);
    painter.drawPolygon(line);
  }
  painter.end();
  QByteArray png;
  QBuffer buffer(&png);
  image.save(&buffer, "PNG");
  return png;
}

}  // namespace

ReportContent::ReportContent(const QString& folder, ReportOptions chosen, const Monitor& monitor)
    : stored(folder.toStdString(), monitor), options(std::move(chosen)) {
  if (options.map_only || stored.is_map() || stored.is_calculation()) return;
  stored.visit_pages(monitor, [&](size_t number, const SlidePage& page) {
    slides.push_back({number, page.extent, page.relief, page.sections,
                      paintView(oblique_view(page.mesh)), page.shaking_plots});
  });
}

}  // namespace slipmap
