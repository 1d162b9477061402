#include "ui/ellipsoid_form.h"

#include <QtWidgets>

namespace slipmap {

EllipsoidForm::EllipsoidForm() {
  auto* layout = new QGridLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setVerticalSpacing(3);
  auto* hint = new QLabel(tr("Drag the white handles on the map, or change these numbers."));
  hint->setWordWrap(true);
  layout->addWidget(hint, 0, 0, 1, 4);
  const std::array<const char*, 8> names{"x", "y", "z", "a", "b", "c", "azimuth", "tilt"};
  const std::array<QString, 8> labels{"x",     "y",     "z (m)",       "a (m)",
                                      "b (m)", "c (m)", tr("Azimuth"), tr("Tilt")};
  for (int k = 0; k < 8; ++k) {
    auto* box = boxes_[k] = new QDoubleSpinBox;
    box->setObjectName(QStringLiteral("ellipsoid-") + names[k]);
    box->setRange(k >= 3 && k <= 5 ? 0.01 : -1e8, 1e8);
    box->setKeyboardTracking(false);
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    const int row = 1 + (k < 6 ? k % 3 : 3);
    const int column = 2 * (k < 6 ? k / 3 : k - 6);
    layout->addWidget(new QLabel(labels[k]), row, column);
    layout->addWidget(box, row, column + 1);
    layout->setColumnStretch(column + 1, 1);
    connect(box, qOverload<double>(&QDoubleSpinBox::valueChanged), this, [this, k](double value) {
      if (numbers_.empty()) return;
      numbers_[k] = value;
      emit edited(ellipsoid_of(numbers_));
    });
  }
  setEnabled(false);
}

void EllipsoidForm::setEllipsoid(const std::optional<Ellipsoid>& ellipsoid, bool in_degrees) {
  setEnabled(ellipsoid.has_value());
  numbers_ = ellipsoid ? numbers_of(*ellipsoid) : std::vector<double>();
  for (size_t k = 0; k < numbers_.size(); ++k) {
    const QSignalBlocker quiet(boxes_[k]);
    const bool angular = in_degrees && k < 2;
    boxes_[k]->setDecimals(angular ? 7 : 2);
    boxes_[k]->setSingleStep(angular ? 1e-5 : 1);
    boxes_[k]->setValue(numbers_[k]);
  }
}

}  // namespace slipmap
