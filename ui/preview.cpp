#include "ui/preview.h"

#include <qgsmapcanvas.h>
#include <qgsproject.h>

#include "core/io/styles.h"
#include "plugin/guard.h"

namespace slipmap {
namespace {

bool isFinite(QPointF p) { return std::isfinite(p.x() + p.y()); }

}  // namespace

Preview::Preview(QgsMapCanvas* canvas) : QgsMapCanvasItem(canvas) { setZValue(50); }

void Preview::setAnswer(AnswerPointer answer) {
  answer_ = std::move(answer);
  update();
}

void Preview::setPoint(Point p) {
  point_ = p;
  update();
}

void Preview::setMarker(Point p) {
  marker_ = p;
  update();
}

void Preview::setSketch(std::vector<Point> points) {
  sketch_ = std::move(points);
  update();
}

void Preview::setSection(std::vector<Point> line, std::vector<Point> mass) {
  section_line_ = std::move(line);
  section_mass_ = std::move(mass);
  update();
}

void Preview::setWorks(std::vector<std::vector<Point>> lines) {
  works_ = std::move(lines);
  update();
}

Point Preview::convert(Point p, bool to_canvas) const {
  const QgsCoordinateReferenceSystem shown = mMapCanvas->mapSettings().destinationCrs();
  if (!crs_.isValid() || !shown.isValid() || crs_ == shown || std::isnan(p.x)) return p;
  Point result{kNaN, kNaN};
  failureOf([&] {
    const QgsCoordinateTransform transform(to_canvas ? crs_ : shown, to_canvas ? shown : crs_,
                                           QgsProject::instance());
    const QgsPointXY moved = transform.transform(p.x, p.y);
    result = {moved.x(), moved.y()};
  });
  return result;
}

Point Preview::toDem(const QgsPointXY& on_canvas) const {
  return convert({on_canvas.x(), on_canvas.y()}, false);
}

QPointF Preview::toPixels(Point p) const {
  const Point shown = convert(p, true);
  return toCanvasCoordinates(QgsPointXY(shown.x, shown.y));
}

std::optional<size_t> Preview::handleAt(QPoint pixel) const {
  if (!answer_ || !answer_->result.ellipsoid) return std::nullopt;
  std::optional<size_t> nearest;
  double least = 8;
  for (size_t k = 0; k < answer_->handles.size(); ++k) {
    const double distance = QLineF(toPixels(answer_->handles[k]), pixel).length();
    if (!(distance < least)) continue;
    least = distance;
    nearest = k;
  }
  return nearest;
}

QRectF Preview::boundingRect() const { return {QPointF(), mMapCanvas->size()}; }

void Preview::updatePosition() {
  prepareGeometryChange();
  update();
}

QPainterPath Preview::pathOf(const Polygon& polygon) const {
  QPainterPath path;
  for (const auto& part : polygon.parts) {
    for (const Ring& ring : part) {
      QPolygonF line;
      const size_t step = ring.size() / 400 + 1;
      for (size_t k = 0; k < ring.size(); k += step) line << toPixels(ring[k]);
      if (!std::all_of(line.begin(), line.end(), isFinite)) continue;
      path.addPolygon(line);
      path.closeSubpath();
    }
  }
  return path;
}

void Preview::paintDot(QPainter& painter, Point p, const QColor& colour, double radius) const {
  const QPointF at = toPixels(p);
  if (!isFinite(at)) return;
  painter.setPen(QPen(colour == Qt::white ? Qt::black : Qt::white, 1.4));
  painter.setBrush(colour);
  painter.drawEllipse(at, radius, radius);
}

void Preview::paintMass(QPainter& painter) const {
  const Answer& answer = *answer_;
  const double size = answer.local_factors.width();
  const QPointF corner = toPixels(answer.image_to_map(Point{0, 0}));
  const QPointF right = (toPixels(answer.image_to_map(Point{size, 0})) - corner) / size;
  const QPointF down = (toPixels(answer.image_to_map(Point{0, size})) - corner) / size;
  if (!isFinite(corner + right + down)) return;
  painter.save();
  painter.setTransform(QTransform(right.x(), right.y(), down.x(), down.y(), corner.x(), corner.y()),
                       true);
  painter.setOpacity(0.75);
  painter.setRenderHint(QPainter::SmoothPixmapTransform);
  painter.drawImage(0, 0, answer.local_factors);
  painter.restore();
  painter.strokePath(pathOf(answer.footprint), QPen(QColor(20, 30, 70), 1.6));

  painter.setPen(QPen(QColor(20, 20, 20, 200), 1));
  for (const Arrow& arrow : answer.arrows) {
    const QLineF back(toPixels(arrow.line[1]), toPixels(arrow.line[0]));
    if (!(back.length() > 4)) continue;
    painter.drawLine(back);
    for (const double turn : {-25, 25}) {
      painter.drawLine(QLineF::fromPolar(std::min(6.0, 0.4 * back.length()), back.angle() + turn)
                           .translated(back.p1()));
    }
  }
  painter.setPen(QPen(QColor(0x7b, 0x32, 0x94), 1, Qt::DashLine));
  for (const SlideSection& section : answer.sections)
    painter.drawLine(toPixels(section.line[0]), toPixels(section.line[1]));
  if (!answer.result.ellipsoid) return;
  for (const Point handle : answer.handles) paintDot(painter, handle, Qt::white, 4.5);
}

void Preview::paintMembers(QPainter& painter) const {
  painter.strokePath(pathOf(answer_->worse_footprint),
                     QPen(QColor(0xa5, 0x00, 0x26), 2, Qt::DashLine));
  for (const MemberResult& member : answer_->result.members) {
    painter.setPen(QPen(QColor(0, 90, 50), 1));
    painter.drawLine(toPixels(member.head), toPixels(member.tip));
  }
}

void Preview::paintLegend(QPainter& painter) const {
  const QString title = translated("Local safety factor");
  const QFontMetrics metrics = painter.fontMetrics();
  const int line = metrics.height();
  const QSize size(std::max(metrics.horizontalAdvance(title), 6 * line) + 12,
                   (1 + static_cast<int>(kSafetyClasses.size())) * line + 10);
  const QRect box(QPoint(6, mMapCanvas->viewport()->height() - size.height() - 6), size);
  painter.fillRect(box, QColor(255, 255, 255, 225));
  painter.setPen(Qt::black);
  QPoint at = box.topLeft() + QPoint(6, 4);
  painter.drawText(QRect(at, size), 0, title);
  for (const SafetyClass& each : kSafetyClasses) {
    at.ry() += line;
    painter.fillRect(QRect(at + QPoint(0, 1), QSize(line, line - 2)), QColor(each.colour));
    painter.drawText(QRect(at + QPoint(line + 5, 0), size), 0, each.label);
  }
}

void Preview::paint(QPainter* painter) {
  painter->setRenderHint(QPainter::Antialiasing);
  if (answer_ && answer_->result.ok()) paintMass(*painter);
  if (answer_) paintMembers(*painter);
  if (answer_) painter->strokePath(pathOf(answer_->outline), QPen(Qt::black, 1.2, Qt::DotLine));
  const auto stroke = [&](const std::vector<Point>& line, const QPen& pen) {
    painter->setPen(pen);
    for (size_t k = 1; k < line.size(); ++k)
      painter->drawLine(toPixels(line[k - 1]), toPixels(line[k]));
  };
  const QColor purple(0x7b, 0x32, 0x94);
  stroke(section_line_, QPen(purple, 1.5, Qt::DashLine));
  stroke(section_mass_, QPen(purple, 5, Qt::SolidLine, Qt::FlatCap));
  if (!section_line_.empty()) paintDot(*painter, section_line_.front(), Qt::white, 3.5);
  for (const std::vector<Point>& line : works_) stroke(line, QPen(QColor(0, 90, 50), 3));
  stroke(sketch_, QPen(QColor(0xe8, 0x50, 0x2f), 2));
  paintDot(*painter, point_, Qt::black, 3.5);
  paintDot(*painter, marker_, QColor(0x7b, 0x32, 0x94), 5);
  if (answer_ && !answer_->local_factors.isNull()) paintLegend(*painter);
}

}  // namespace slipmap
