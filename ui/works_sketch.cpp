#include "ui/works_sketch.h"

#include <QAction>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QJsonDocument>
#include <QJsonObject>
#include <QToolButton>

#include "core/settings/commands.h"
#include "plugin/qt_text.h"
#include "ui/question.h"

namespace slipmap {
namespace {

using Sketched = WorksSketch::Kind;

struct SketchValue {
  Sketched kind;
  const char* field;
  const char* label;
  double usual;
  double least;
  double most;
};

// clang-format off
constexpr std::array<SketchValue, 10> kSketchValues{{
    {Sketched::anchors, "force", QT_TRANSLATE_NOOP("slipmap::WorksSketch", "Force of each (kN)"), 500, 0, 1e5},
    {Sketched::anchors, "spacing", QT_TRANSLATE_NOOP("slipmap::WorksSketch", "Spacing (m)"), 3, 0.2, 1000},
    {Sketched::anchors, "length", QT_TRANSLATE_NOOP("slipmap::WorksSketch", "Length (m)"), 30, 0.5, 290},
    {Sketched::anchors, "inclination", QT_TRANSLATE_NOOP("slipmap::WorksSketch", "Inclination (degrees)"), 25, -30, 90},
    {Sketched::anchors, "bond_length", QT_TRANSLATE_NOOP("slipmap::WorksSketch", "Bond length (m)"), 6, 0.1, 290},
    {Sketched::piles, "force", QT_TRANSLATE_NOOP("slipmap::WorksSketch", "Shear of each (kN)"), 800, 0, 1e5},
    {Sketched::piles, "spacing", QT_TRANSLATE_NOOP("slipmap::WorksSketch", "Spacing (m)"), 2, 0.2, 1000},
    {Sketched::piles, "length", QT_TRANSLATE_NOOP("slipmap::WorksSketch", "Length (m)"), 25, 0.5, 290},
    {Sketched::berm, "thickness", QT_TRANSLATE_NOOP("slipmap::WorksSketch", "Thickness, negative to cut (m)"), 4, -200, 200},
    {Sketched::berm, "side_slope", QT_TRANSLATE_NOOP("slipmap::WorksSketch", "Slope of the sides (degrees)"), 30, 5, 90}}};
// clang-format on

Sketched kindOf(const QJsonValue& work) {
  return static_cast<Sketched>(std::clamp(work["kind"].toInt(), 0, 2));
}

}  // namespace

WorksSketch::WorksSketch() : list_(new QComboBox), values_(new QFormLayout) {
  auto* tools = new QHBoxLayout;
  const std::array<QString, 3> titles{tr("Draw anchors"), tr("Draw piles"), tr("Draw a berm")};
  for (size_t k = 0; k < actions.size(); ++k) {
    actions.at(k) = new QAction(titles.at(k), this);
    actions.at(k)->setCheckable(true);
    actions.at(k)->setToolTip(
        k < 2 ? tr("Click along the row, then right-click. Anchors point uphill.")
              : tr("Click each corner, then right-click"));
    auto* button = new QToolButton;
    button->setObjectName(QStringLiteral("draw-") + settingOf(static_cast<Kind>(k)));
    button->setDefaultAction(actions.at(k));
    button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    tools->addWidget(button);
  }
  list_->setObjectName(QStringLiteral("drawn-works"));
  auto* remove = new QToolButton;
  remove->setObjectName(QStringLiteral("remove-work"));
  remove->setText(tr("Remove"));
  auto* chosen = new QHBoxLayout;
  chosen->addWidget(list_, 1);
  chosen->addWidget(remove);
  values_->setVerticalSpacing(2);
  for (const SketchValue& value : kSketchValues) {
    auto* box = new QDoubleSpinBox;
    box->setObjectName(QString(settingOf(value.kind)) + '-' + value.field);
    box->setRange(value.least, value.most);
    box->setDecimals(1);
    box->setKeyboardTracking(false);
    box->setToolTip(tr(value.label));
    values_->addRow(tr(value.label), box);
    connect(box, qOverload<double>(&QDoubleSpinBox::valueChanged), this,
            [this, &value](double number) {
              QJsonObject work = works_.at(list_->currentIndex()).toObject();
              work[value.field] = number;
              works_[list_->currentIndex()] = work;
              emit changed();
            });
  }
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->setSpacing(2);
  layout->addLayout(tools);
  layout->addLayout(chosen);
  layout->addLayout(values_);
  connect(list_, qOverload<int>(&QComboBox::currentIndexChanged), this, &WorksSketch::showChosen);
  connect(remove, &QToolButton::clicked, this, &WorksSketch::removeChosen);
  showChosen();
}

const char* WorksSketch::settingOf(Kind kind) {
  return std::array{"anchors", "piles", "earthworks"}.at(static_cast<size_t>(kind));
}

void WorksSketch::showChosen() {
  const QJsonValue work = works_.at(list_->currentIndex());
  for (size_t k = 0; k < kSketchValues.size(); ++k) {
    auto* box = qobject_cast<QDoubleSpinBox*>(
        values_->itemAt(static_cast<int>(k), QFormLayout::FieldRole)->widget());
    const bool shown = work.isObject() && kindOf(work) == kSketchValues.at(k).kind;
    const QSignalBlocker quiet(box);
    if (shown) box->setValue(work[kSketchValues.at(k).field].toDouble());
    box->setVisible(shown);
    values_->labelForField(box)->setVisible(shown);
  }
}

void WorksSketch::restore(const QJsonArray& saved) {
  works_ = saved;
  list_->clear();
  for (const auto& work : saved) list_->addItem(work.toObject().value("name").toString());
  list_->setCurrentIndex(list_->count() - 1);
  showChosen();
}

/// It has the values of the last of its kind.
void WorksSketch::add(Kind kind, const std::vector<Point>& points) {
  QJsonObject work{{"kind", static_cast<int>(kind)}};
  for (const SketchValue& value : kSketchValues) {
    if (value.kind == kind) work[value.field] = value.usual;
  }
  int number = 1;
  for (const auto& earlier : std::as_const(works_)) {
    if (kindOf(earlier) != kind) continue;
    work = earlier.toObject();
    number = work["number"].toInt() + 1;
  }
  work["number"] = number;
  work["name"] = std::array{tr("Anchors %1"), tr("Piles %1"), tr("Berm %1")}
                     .at(static_cast<size_t>(kind))
                     .arg(number);
  work["points"] = pointsJson(points);
  restore(works_ + work);
  emit changed();
}

void WorksSketch::removeChosen() {
  QJsonArray rest = works_;
  rest.removeAt(list_->currentIndex());
  restore(rest);
  emit changed();
}

bool WorksSketch::has(Kind kind) const {
  return std::any_of(works_.begin(), works_.end(),
                     [&](const QJsonValue& work) { return kindOf(work) == kind; });
}

std::vector<std::vector<Point>> WorksSketch::lines() const {
  std::vector<std::vector<Point>> all;
  for (const auto& work : works_) all.push_back(pointsIn(work.toObject().value("points")));
  return all;
}

void WorksSketch::putInto(PreparedJob& prepared, const QString& crs) const {
  for (const Kind kind : {Kind::anchors, Kind::piles, Kind::berm}) {
    QJsonArray features;
    for (const auto& work : works_) {
      if (kindOf(work) != kind) continue;
      QJsonObject values = work.toObject();
      const QJsonValue points = values.take("points");
      values.remove("kind");
      const QJsonObject geometry =
          kind == Kind::berm
              ? QJsonObject{{"type", "Polygon"}, {"coordinates", QJsonArray{} << points}}
              : QJsonObject{{"type", "LineString"}, {"coordinates", points}};
      features.append(
          QJsonObject{{"type", "Feature"}, {"properties", values}, {"geometry", geometry}});
    }
    if (!features.isEmpty())
      prepared.texts.push_back({find_setting(analyze_settings(), settingOf(kind)),
                                QString(settingOf(kind)) + ".geojson", geoJsonFile(features, crs)});
  }
}

}  // namespace slipmap
