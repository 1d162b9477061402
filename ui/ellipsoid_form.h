#pragma once

#include <QWidget>
#include <array>
#include <optional>

#include "core/surface/ellipsoid.h"

class QDoubleSpinBox;

namespace slipmap {

/// The eight numbers of an ellipsoid.
class EllipsoidForm : public QWidget {
  Q_OBJECT

 public:
  EllipsoidForm();

  /// This emits nothing. Without an ellipsoid the form is disabled.
  void setEllipsoid(const std::optional<Ellipsoid>& ellipsoid, bool in_degrees);

 signals:
  void edited(const slipmap::Ellipsoid& ellipsoid);

 private:
  std::vector<double> numbers_;  ///< in full, where the boxes round them
  std::array<QDoubleSpinBox*, 8> boxes_{};
};

}  // namespace slipmap
