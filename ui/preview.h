#pragma once

#include <qgscoordinatereferencesystem.h>
#include <qgsmapcanvasitem.h>

#include <optional>

#include "ui/answer.h"

namespace slipmap {

/// The current answer, painted on the canvas without being a layer. It also converts between the
/// DEM's coordinates and the canvas's, whose CRS may differ.
class Preview : public QgsMapCanvasItem {
 public:
  explicit Preview(QgsMapCanvas* canvas);

  void setCrs(const QgsCoordinateReferenceSystem& dem_crs) { crs_ = dem_crs; }
  [[nodiscard]] const QgsCoordinateReferenceSystem& crs() const { return crs_; }
  void setAnswer(AnswerPointer answer);
  [[nodiscard]] const AnswerPointer& answer() const { return answer_; }

  /// The point that was asked about, the marker on a section, and a line being drawn. NaN is none.
  void setPoint(Point p);
  void setMarker(Point p);
  void setSketch(std::vector<Point> points);

  /// A section's line, and the part of it over the mass.
  void setSection(std::vector<Point> line, std::vector<Point> mass = {});

  /// The lines of the drawn works.
  void setWorks(std::vector<std::vector<Point>> lines);

  /// NaN where there is no such place.
  [[nodiscard]] Point toDem(const QgsPointXY& on_canvas) const;
  [[nodiscard]] QPointF toPixels(Point p) const;

  /// The number of the answer's handle at a pixel.
  [[nodiscard]] std::optional<size_t> handleAt(QPoint pixel) const;

  [[nodiscard]] QRectF boundingRect() const override;
  void updatePosition() override;

 protected:
  using QgsMapCanvasItem::paint;
  void paint(QPainter* painter) override;

 private:
  [[nodiscard]] Point convert(Point p, bool to_canvas) const;
  [[nodiscard]] QPainterPath pathOf(const Polygon& polygon) const;
  void paintMass(QPainter& painter) const;
  void paintMembers(QPainter& painter) const;
  void paintLegend(QPainter& painter) const;
  void paintDot(QPainter& painter, Point p, const QColor& colour, double radius) const;

  QgsCoordinateReferenceSystem crs_;
  AnswerPointer answer_;
  Point point_{kNaN, kNaN};
  Point marker_{kNaN, kNaN};
  std::vector<Point> sketch_;
  std::vector<std::vector<Point>> works_;
  std::vector<Point> section_line_;
  std::vector<Point> section_mass_;
};

}  // namespace slipmap
