#pragma once

#include <QJsonArray>
#include <QWidget>
#include <array>

#include "plugin/parameters.h"

class QComboBox;
class QFormLayout;

namespace slipmap {

/// Works that are drawn on the map: rows of anchors or piles, and berms or cuts. Each has its
/// values in a list, where they can be changed.
class WorksSketch : public QWidget {
  Q_OBJECT

 public:
  enum class Kind { anchors, piles, berm };

  WorksSketch();

  /// Those that start the map tools, in the order of Kind.
  std::array<QAction*, 3> actions{};

  /// The points are in the DEM's coordinates.
  void add(Kind kind, const std::vector<Point>& points);
  [[nodiscard]] bool has(Kind kind) const;
  [[nodiscard]] std::vector<std::vector<Point>> lines() const;
  /// Throws InputError. `crs` is that of the points.
  void putInto(PreparedJob& prepared, const QString& crs) const;

  [[nodiscard]] QJsonArray save() const { return works_; }
  /// This emits nothing.
  void restore(const QJsonArray& saved);

  /// The setting that works of that kind give.
  static const char* settingOf(Kind kind);

 signals:
  void changed();

 private:
  void showChosen();
  void removeChosen();

  QJsonArray works_;
  QComboBox* list_;
  QFormLayout* values_;
};

}  // namespace slipmap
