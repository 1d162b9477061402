#include "ui/soil_presets.h"

#include <qgsapplication.h>
#include <qgssettings.h>

#include <QtWidgets>

#include "ui/settings_form.h"

namespace slipmap {
namespace {

const QString kSavedSoils = QStringLiteral("slipmap/soils");
constexpr std::array<const char*, 3> kSoilSettings{"unit-weight", "cohesion", "friction"};
constexpr int kIsTypical = Qt::UserRole + 1;

}  // namespace

SoilPresets::SoilPresets(SettingsForm& form) : form_(form), list_(new QComboBox) {
  list_->setObjectName(QStringLiteral("preset"));
  list_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  auto* save = new QToolButton;
  save->setIcon(QgsApplication::getThemeIcon(QStringLiteral("/mActionFileSave.svg")));
  save->setToolTip(tr("Save these values as a soil of your own, or rename or forget one"));
  auto* layout = new QHBoxLayout(this);
  layout->setContentsMargins(0, 0, 0, 0);
  layout->addWidget(list_, 1);
  layout->addWidget(save);
  fill();
  connect(list_, qOverload<int>(&QComboBox::activated), this, [this] {
    apply();
    emit chosen();
  });
  connect(save, &QToolButton::clicked, this, &SoilPresets::saveOrForget);
}

std::vector<SoilPresets::Preset> SoilPresets::all() {
  const std::vector<std::pair<QString, const char*>> typical{{tr("Colluvium"), "18,10,28"},
                                                             {tr("Sand and gravel"), "19,0,35"},
                                                             {tr("Silt"), "18,5,28"},
                                                             {tr("Stiff clay"), "19,15,23"},
                                                             {tr("Old slip in clay"), "18,2,13"},
                                                             {tr("Weathered rock"), "21,40,32"},
                                                             {tr("Jointed rock"), "24,300,38"}};
  std::vector<Preset> presets;
  presets.reserve(typical.size());
  for (const auto& [name, values] : typical) presets.push_back({name, values, true});
  const QVariantMap saved = QgsSettings().value(kSavedSoils).toMap();
  for (auto soil = saved.begin(); soil != saved.end(); ++soil)
    presets.push_back({soil.key(), soil.value().toString()});
  return presets;
}

QString SoilPresets::words() const {
  return QStringLiteral("γ %1, c %2, φ %3°")
      .arg(form_.text(kSoilSettings[0]), form_.text(kSoilSettings[1]),
           form_.text(kSoilSettings[2]));
}

void SoilPresets::fill() {
  list_->clear();
  for (const auto& [name, values, typical] : all()) {
    list_->addItem(typical ? tr("%1 (typical values)").arg(name) : name, values);
    list_->setItemData(list_->count() - 1, typical, kIsTypical);
  }
  list_->addItem(tr("Own values"));
}

QString SoilPresets::formValues() const {
  QStringList values;
  for (const char* name : kSoilSettings) values << form_.text(name);
  return values.join(',');
}

void SoilPresets::apply() {
  const QStringList values = list_->currentData().toString().split(',');
  if (values.size() < 3) return;
  for (int k = 0; k < values.size(); ++k) form_.setText(kSoilSettings[k], values[k]);
}

void SoilPresets::follow() {
  setEnabled(!form_.isGiven("soil-table"));
  if (list_->currentData() == formValues()) return;
  const int found = list_->findData(formValues());
  list_->setCurrentIndex(found >= 0 ? found : list_->count() - 1);
}

void SoilPresets::chooseFirst() {
  list_->setCurrentIndex(0);
  apply();
}

bool SoilPresets::isTypical() const {
  return isEnabled() && list_->currentData(kIsTypical).toBool();
}

void SoilPresets::saveOrForget() {
  QVariantMap saved = QgsSettings().value(kSavedSoils).toMap();
  const QString before = saved.contains(list_->currentText()) ? list_->currentText() : QString();
  bool accepted = false;
  const QString name = QInputDialog::getText(this, tr("Save soil"),
                                             tr("Name of this soil (an empty name forgets it):"),
                                             QLineEdit::Normal, before, &accepted)
                           .trimmed();
  if (!accepted) return;
  saved.remove(before);
  if (!name.isEmpty()) saved[name] = formValues();
  QgsSettings().setValue(kSavedSoils, saved);
  fill();
  list_->setCurrentText(name);
  follow();
}

}  // namespace slipmap
