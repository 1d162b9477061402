#include <QBuffer>
#include <QPainter>

#include "core/job/slide_figures.h"
#include "core/job/slide_mesh.h"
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
  std::vector<size_t> numbers = stored.ranking();
  std::erase_if(numbers, [&](size_t k) { return !stored.results()[k].ok(); });
  numbers.resize(std::min(numbers.size(), kMostPages));
  stored.revisit(numbers, false, monitor, [&](size_t number, const Slide& slide) {
    SlideFigures& figures = slides.emplace_back();
    figures.number = number;
    figures.extent = bounds(slide.footprint);
    figures.extent.include(bounds(slide.outline));
    Box heights;
    for (const size_t k : {0, 1}) {
      SlideSection section = section_of(slide, k == 1);
      for (const Point end : section.line) figures.extent.include(end);
      for (const auto& reading : section.readings) heights.include(Point{0, reading.ground});
      figures.sections[k] = std::move(section.figure);
    }
    figures.relief = heights.height();
    figures.view_png = paintView(oblique_view(slide));
  });
}

}  // namespace slipmap
