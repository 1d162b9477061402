#pragma once

#include <qgsgeometry.h>

#include <QJsonObject>

#include "core/job/job.h"
#include "core/surface/ellipsoid.h"

namespace slipmap {

/// Which slide the dock is asked about, in the DEM's coordinates. At most one of the point, the
/// outline and the ellipsoid is set.
struct Question {
  std::optional<Point> point;
  QgsGeometry outline;
  QString name;
  QString depth;  ///< under the outline: metres, "critical", or empty for the volume law
  std::optional<Ellipsoid> ellipsoid;
  Point pick;  ///< a point of the ellipsoid's mass

  [[nodiscard]] bool isEmpty() const { return !point && outline.isNull() && !ellipsoid; }

  /// Names the slide in the job. An outline is written into the folder as a temporary input.
  void putInto(Job& job, const QString& crs, const QString& folder) const;

  [[nodiscard]] QJsonObject save() const;
  static Question restore(const QJsonObject& saved);
};

}  // namespace slipmap
