#include "plugin/placement.h"

#include <qgsproject.h>

#include "core/io/crs.h"
#include "plugin/qgis_versions.h"

namespace slipmap {
namespace {

bool isOnEarth(const QgsCoordinateReferenceSystem& crs) {
  return crs.isValid() && !crs.ellipsoidAcronym().isEmpty();
}

}  // namespace

std::string crsText(const QgsCoordinateReferenceSystem& crs) {
  const bool listed = crs.authid().startsWith(QLatin1String("EPSG:"));
  return (listed ? crs.authid() : crs.toWkt(qgs::kPreferredWkt)).toStdString();
}

Placement Placement::in(const QgsProject* project, const QgsCoordinateReferenceSystem& dem_crs) {
  if (project == nullptr) return {{}, {}, dem_crs};
  return {project->crs(), project->transformContext(), dem_crs};
}

std::vector<QgsCoordinateTransform> Placement::steps(
    const QgsCoordinateReferenceSystem& from) const {
  if (from == dem || !isOnEarth(from) || !isOnEarth(dem)) return {};
  if (!isOnEarth(shown) || shown == from || shown == dem)
    return {QgsCoordinateTransform(from, dem, transformations)};
  return {QgsCoordinateTransform(from, shown, transformations),
          QgsCoordinateTransform(shown, dem, transformations)};
}

Notes Placement::doubts(const QgsCoordinateReferenceSystem& from, QgsPointXY p,
                        const Message& description) const {
  Notes notes;
  for (const QgsCoordinateTransform& step : steps(from)) {
    const Crs source = Crs::named(crsText(step.sourceCrs()));
    const Crs target = Crs::named(crsText(step.destinationCrs()));
    const QString chosen =
        transformations.calculateCoordinateOperation(step.sourceCrs(), step.destinationCrs());
    const bool shifts =
        chosen.contains(QLatin1String("helmert")) || chosen.contains(QLatin1String("shift")) ||
        chosen.contains(QLatin1String("molo")) || chosen.contains(QLatin1String("geogoffset"));
    if (!shifts && is_ballpark(source, target, {p.x(), p.y()}))
      notes.add(ballpark_note(description, source, target));
    p = step.transform(p);
  }
  return notes;
}

}  // namespace slipmap
