#include "ui/question.h"

#include <QJsonArray>
#include <QJsonDocument>

#include "core/io/output_folder.h"

namespace slipmap {
namespace {

QJsonArray arrayOf(const std::vector<double>& numbers) {
  QJsonArray array;
  for (const double number : numbers) array.append(number);
  return array;
}

std::vector<double> numbersIn(const QJsonValue& value) {
  std::vector<double> numbers;
  const QJsonArray array = value.toArray();
  for (const auto& number : array) numbers.push_back(number.toDouble());
  return numbers;
}

/// QGIS's own GeoJSON rounds the last digit.
QJsonObject polygonJson(const QgsGeometry& outline) {
  QJsonArray rings;
  const QgsPolygonXY polygon = outline.asPolygon();
  for (const QgsPolylineXY& line : polygon) {
    QJsonArray ring;
    for (const QgsPointXY& p : line) ring.append(arrayOf({p.x(), p.y()}));
    rings.append(ring);
  }
  return {{"type", "Polygon"}, {"coordinates", rings}};
}

}  // namespace

void Question::putInto(Job& job, const QString& crs, const QString& folder) const {
  if (point) job.at = {point->x, point->y};
  if (ellipsoid) {
    job.ellipsoid = numbers_of(*ellipsoid);
    job.pick = {pick.x, pick.y};
  }
  if (outline.isNull()) return;
  const QJsonObject feature{{"type", "Feature"},
                            {"properties", QJsonObject{{"name", name}}},
                            {"geometry", polygonJson(outline)}};
  QJsonObject file{{"type", "FeatureCollection"}, {"features", QJsonArray{feature}}};
  if (!crs.isEmpty())
    file["crs"] = QJsonObject{{"type", "name"}, {"properties", QJsonObject{{"name", crs}}}};
  job.outlines = (folder + "/outline.geojson").toStdString();
  job.depth = depth.toStdString();
  job.temporary_inputs.push_back(job.outlines);
  replace_file(job.outlines, QJsonDocument(file).toJson(QJsonDocument::Compact).toStdString());
}

QJsonObject Question::save() const {
  if (point) return {{"at", arrayOf({point->x, point->y})}};
  if (ellipsoid)
    return {{"ellipsoid", arrayOf(numbers_of(*ellipsoid))},
            {"pick", arrayOf({pick.x, pick.y})},
            {"name", name}};
  if (outline.isNull()) return {};
  return {{"outline", outline.asWkt()}, {"name", name}, {"depth", depth}};
}

Question Question::restore(const QJsonObject& saved) {
  Question question;
  if (const auto at = numbersIn(saved["at"]); at.size() == 2) question.point = {at[0], at[1]};
  if (const auto pick = numbersIn(saved["pick"]); pick.size() == 2)
    question.pick = {pick[0], pick[1]};
  if (const auto numbers = numbersIn(saved["ellipsoid"]); numbers.size() == 8)
    question.ellipsoid = ellipsoid_of(numbers);
  if (saved.contains("outline"))
    question.outline = QgsGeometry::fromWkt(saved["outline"].toString());
  question.name = saved["name"].toString();
  question.depth = saved["depth"].toString();
  return question;
}

}  // namespace slipmap
