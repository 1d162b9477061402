#include "ui/settings_form.h"

#include <qgsfilewidget.h>
#include <qgsmaplayercombobox.h>
#include <qgsproject.h>
#include <qgsrasterlayer.h>
#include <qgsvectorlayer.h>

#include <qgsapplication.h>
#include <QJsonArray>
#include <QMenu>
#include <QtWidgets>

#include "core/base/text.h"
#include "core/columns/methods.h"
#include "core/io/table.h"
#include "core/job/analyze.h"
#include "plugin/qgis_versions.h"
#include "plugin/qt_text.h"

namespace slipmap {
namespace {

using Kind = Setting::Kind;

QgsMapLayer* layerIn(QWidget* editor) {
  const auto* layers = qobject_cast<QgsMapLayerComboBox*>(editor);
  return layers != nullptr ? layers->currentLayer() : nullptr;
}

}  // namespace

SettingsForm::SettingsForm(const Settings& settings, QObject* parent, QString prefix)
    : QObject(parent), settings_(settings), prefix_(std::move(prefix)) {
  // Left alone, a combo box whose layer goes would move on to some other layer. This is connected
  // before any of them exists, so it hears first.
  connect(QgsProject::instance(), qOverload<const QStringList&>(&QgsProject::layersWillBeRemoved),
          this, [this](const QStringList& ids) {
            for (const auto& [name, editor] : editors_) {
              if (layerIn(editor) == nullptr || !ids.contains(layerIn(editor)->id())) continue;
              setText(name, {});
              emit changed(qt(name));
            }
          });
}

QWidget* SettingsForm::adopt(const Setting& setting, QWidget* editor) {
  editor->setObjectName(prefix_ + qt(setting.name));
  editor->setToolTip("<p><b>" + labelOf(setting).toHtmlEscaped() + "</b><br>" +
                     helpOf(setting).toHtmlEscaped());
  return editors_[setting.name] = editor;
}

QWidget* SettingsForm::addSpinBox(const std::string& name, int decimals, double step) {
  const Setting& setting = *find_setting(settings_, name);
  auto* box = new QDoubleSpinBox;
  box->setDecimals(decimals);
  box->setSingleStep(step);
  box->setRange(setting.range.low, std::min(setting.range.high, 99999.0));
  box->setKeyboardTracking(false);
  connect(box, qOverload<double>(&QDoubleSpinBox::valueChanged), this,
          [this, &setting] { edited(setting); });
  return adopt(setting, box);
}

QWidget* SettingsForm::addEditor(const std::string& name) {
  const Setting& setting = *find_setting(settings_, name);
  return adopt(setting, makeEditor(setting));
}

QWidget* SettingsForm::makeEditor(const Setting& setting) {
  const auto notify = [this, &setting] { edited(setting); };
  if (setting.kind == Kind::raster_file || setting.kind == Kind::vector_file) {
    auto* layers = new QgsMapLayerComboBox;
    layers->setFilters(setting.kind == Kind::raster_file ? qgs::kRastersOnly : qgs::kWithGeometry);
    if (setting.kind == Kind::vector_file && setting.takes_table)
      layers->setFilters(qgs::kVectorsOnly);
    layers->setExcludedProviders({"wms", "wcs", "arcgismapserver"});
    layers->setAllowEmptyLayer(true);
    layers->setLayer(nullptr);
    layers->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    // The box also signals when other layers come and go.
    connect(layers, &QgsMapLayerComboBox::layerChanged, this,
            [layers, notify](const QgsMapLayer* layer) {
              const QString id = layer != nullptr ? layer->id() : QString();
              if (layers->property("chosen").toString() == id) return;
              layers->setProperty("chosen", id);
              notify();
            });
    return layers;
  }
  if (setting.is_path()) {
    auto* file = new QgsFileWidget;
    if (setting.kind == Kind::input_folder) file->setStorageMode(QgsFileWidget::GetDirectory);
    connect(file, &QgsFileWidget::fileChanged, this, notify);
    return file;
  }
  if (setting.kind == Kind::flag) {
    auto* box = new QCheckBox;
    connect(box, &QCheckBox::toggled, this, notify);
    return box;
  }
  if (setting.kind == Kind::choice || setting.kind == Kind::choices) {
    auto* box = new QComboBox;
    if (setting.fallback.empty()) box->addItem({}, QString());
    for (const std::string& choice : setting.choices)
      box->addItem(translated(method_title(choice)), qt(choice));
    box->setCurrentIndex(std::max(0, box->findData(qt(setting.fallback))));
    connect(box, qOverload<int>(&QComboBox::currentIndexChanged), this, notify);
    return box;
  }
  auto* line = new QLineEdit;
  line->setPlaceholderText(qt(setting.fallback.empty() && setting.kind == Kind::numbers
                                  ? setting.value_name
                                  : setting.fallback));
  connect(line, &QLineEdit::editingFinished, this, [line, notify] {
    if (!line->isModified()) return;
    line->setModified(false);
    notify();
  });
  if (setting.kind == Kind::field) offerFields(line, setting);
  return line;
}

void SettingsForm::offerFields(QLineEdit* line, const Setting& setting) {
  QAction* action =
      line->addAction(QgsApplication::getThemeIcon(QStringLiteral("/mSourceFields.svg")),
                      QLineEdit::TrailingPosition);
  action->setToolTip(tr("Choose a field"));
  connect(action, &QAction::triggered, this, [this, line, &setting] {
    const auto* source = qobject_cast<QgsVectorLayer*>(layer(setting.needs));
    if (source == nullptr) return;
    auto* menu = new QMenu(line);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const QStringList names = source->fields().names();
    for (const QString& name : names) {
      menu->addAction(QString(name).replace('&', "&&"), this, [this, name, &setting] {
        setText(setting.name, name);
        edited(setting);
      });
    }
    menu->popup(line->mapToGlobal(line->rect().bottomLeft()));
  });
}

QgsMapLayer* SettingsForm::layer(const std::string& name) const {
  return editors_.contains(name) ? layerIn(editors_.at(name)) : nullptr;
}

void SettingsForm::setSupplied(const std::string& name, bool supplied) {
  supplied_.erase(name);
  if (supplied) supplied_.insert(name);
  enableEditors();
}

bool SettingsForm::isGiven(const std::string& name) const {
  return supplied_.contains(name) || (editors_.contains(name) && !text(name).isEmpty());
}

QWidget* SettingsForm::addPage(const std::vector<std::string>& groups,
                               const std::vector<std::string>& left_out) {
  auto* page = new QWidget;
  auto* layout = new QFormLayout(page);
  layout->setVerticalSpacing(3);
  layout->setContentsMargins(4, 4, 4, 4);
  for (const std::string& group : groups) {
    layout->addRow(new QLabel("<b>" + translated(group).toHtmlEscaped() + "</b>"));
    for (const Setting& setting : settings_) {
      const bool skipped =
          std::find(left_out.begin(), left_out.end(), setting.name) != left_out.end();
      if (setting.group != group || skipped || editors_.contains(setting.name)) continue;
      layout->addRow(labelOf(setting), addEditor(setting.name));
    }
  }
  auto* scroll = new QScrollArea;
  scroll->setWidget(page);
  scroll->setWidgetResizable(true);
  scroll->setFrameShape(QFrame::NoFrame);
  enableEditors();
  return scroll;
}

QString SettingsForm::text(const std::string& name) const {
  QWidget* editor = editors_.at(name);
  if (qobject_cast<QgsMapLayerComboBox*>(editor) != nullptr)
    return layerIn(editor) != nullptr ? layerIn(editor)->id() : QString();
  if (const auto* box = qobject_cast<QComboBox*>(editor)) return box->currentData().toString();
  if (const auto* box = qobject_cast<QDoubleSpinBox*>(editor))
    return QString::number(box->value(), 'g', 12);
  if (const auto* box = qobject_cast<QCheckBox*>(editor)) return box->isChecked() ? "true" : "";
  if (auto* file = qobject_cast<QgsFileWidget*>(editor)) return file->filePath();
  return qobject_cast<QLineEdit*>(editor)->text();
}

void SettingsForm::setText(const std::string& name, const QString& text) {
  const QScopedValueRollback hush(quiet_, true);
  QWidget* editor = editors_.at(name);
  if (auto* layers = qobject_cast<QgsMapLayerComboBox*>(editor)) {
    layers->setLayer(QgsProject::instance()->mapLayer(text));
  } else if (auto* choice = qobject_cast<QComboBox*>(editor)) {
    choice->setCurrentIndex(std::max(
        0, choice->findData(text.isEmpty() ? qt(find_setting(settings_, name)->fallback) : text)));
  } else if (auto* number = qobject_cast<QDoubleSpinBox*>(editor)) {
    number->setValue(text.toDouble());
  } else if (auto* flag = qobject_cast<QCheckBox*>(editor)) {
    flag->setChecked(!text.isEmpty());
  } else if (auto* file = qobject_cast<QgsFileWidget*>(editor)) {
    file->setFilePath(text);
  } else {
    qobject_cast<QLineEdit*>(editor)->setText(text);
  }
  enableEditors();
}

QgsRasterLayer* SettingsForm::dem() const {
  return qobject_cast<QgsRasterLayer*>(layerIn(editors_.at("dem")));
}

void SettingsForm::edited(const Setting& setting) {
  if (quiet_) return;
  const QString value = text(setting.name);
  for (const Setting& other : settings_) {
    const bool rival =
        &other != &setting && !setting.rivals.empty() && other.rivals == setting.rivals;
    if (rival && editors_.contains(other.name) && !value.isEmpty() && value != qt(setting.fallback))
      setText(other.name, {});
  }
  enableEditors();
  emit changed(qt(setting.name));
}

void SettingsForm::enableEditors() {
  const auto is_set = [&](const std::string& name) {
    return !editors_.contains(name) || isGiven(name);
  };
  const bool tabled = isGiven("soil-table");
  for (const auto& [name, editor] : editors_) {
    const Setting& setting = *find_setting(settings_, name);
    const std::vector<std::string> needs = split(setting.needs, ',');
    const bool replaced = supplied_.contains(name) ||
                          (tabled && (setting.group == "Soil" || name == "saturated-unit-weight"));
    // The zones come before their rows in the table of strata.
    editor->setEnabled(!replaced && (needs.empty() || setting.rivals == "zones" ||
                                     (setting.group == "Rain" && name != "rain-time") ||
                                     std::any_of(needs.begin(), needs.end(), is_set)));
  }
}

PreparedJob SettingsForm::job() const {
  PreparedJob prepared{.placement = Placement::in(QgsProject::instance())};
  for (const Setting& setting : settings_) {
    const auto found = editors_.find(setting.name);
    if (found == editors_.end() || found->second->testAttribute(Qt::WA_ForceDisabled)) continue;
    QgsMapLayer* layer = layerIn(found->second);
    const std::string typed = text(setting.name).toStdString();
    const std::optional<double> number =
        setting.kind == Kind::number ? parse_typed_number(typed) : std::nullopt;
    if (const auto* raster = qobject_cast<QgsRasterLayer*>(layer)) {
      prepared.useRaster(setting, *raster);
    } else if (const auto* vector = qobject_cast<QgsVectorLayer*>(layer)) {
      prepared.snapshots.emplace_back(&setting, FeatureSnapshot::of(*vector));
    } else if (!typed.empty()) {
      setting.parse(prepared.job, number ? QString::number(*number, 'g', 17).toStdString() : typed);
      if (setting.kind == Kind::crs)
        prepared.placement.dem = QgsCoordinateReferenceSystem(qt(typed));
    }
  }
  return prepared;
}

QJsonObject SettingsForm::save() const {
  QJsonObject saved;
  for (const auto& entry : editors_) {
    if (const QString value = text(entry.first); !value.isEmpty()) saved[qt(entry.first)] = value;
  }
  return saved;
}

QStringList SettingsForm::restore(const QJsonObject& saved) {
  QStringList lost;
  for (const auto& entry : editors_) {
    const QString value = saved[qt(entry.first)].toString();
    setText(entry.first, value);
    if (!value.isEmpty() && text(entry.first).isEmpty())
      lost << translated(find_setting(settings_, entry.first)->label);
  }
  return lost;
}

QJsonObject SettingsForm::withPaths(QJsonObject state,
                                    const std::function<QString(const QString&)>& change) {
  QJsonObject saved = state.value("settings").toObject();
  for (const Setting& setting : analyze_settings()) {
    const bool is_typed_path =
        setting.kind == Kind::table_file || setting.kind == Kind::input_folder;
    if (!is_typed_path || !saved.contains(qt(setting.name))) continue;
    saved[qt(setting.name)] = change(saved[qt(setting.name)].toString());
    state["settings"] = saved;
  }
  QJsonArray strata = state.value("strata").toArray();
  for (auto&& value : strata) {
    QJsonObject row = value.toObject();
    for (auto&& cell : row) {
      if (const QJsonValue file = cell.toObject().value("file"); file.isString())
        cell = QJsonObject{{"file", change(file.toString())}};
    }
    value = row;
  }
  if (!strata.isEmpty()) state["strata"] = strata;
  return state;
}

}  // namespace slipmap
