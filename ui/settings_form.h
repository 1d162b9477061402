#pragma once

#include <QJsonObject>
#include <QObject>
#include <map>
#include <set>

#include "plugin/parameters.h"

class QgsRasterLayer;
class QgsMapLayer;
class QLineEdit;
class QWidget;

namespace slipmap {

/// An editor for each of some settings, made from their declarations. Giving one clears its rivals.
class SettingsForm : public QObject {
  Q_OBJECT

 public:
  /// The settings must outlive the form. The prefix goes before the editors' object names.
  SettingsForm(const Settings& settings, QObject* parent, QString prefix = {});

  /// The editors are named after their settings. A spin box always has a value.
  QWidget* addSpinBox(const std::string& name, int decimals, double step);
  QWidget* addEditor(const std::string& name);

  /// A scrolling page with the editors of those groups that have none yet, but for the left out.
  QWidget* addPage(const std::vector<std::string>& groups,
                   const std::vector<std::string>& left_out = {});

  /// As it would be typed; for a layer, its id.
  [[nodiscard]] QString text(const std::string& name) const;

  /// This emits nothing.
  void setText(const std::string& name, const QString& text);

  [[nodiscard]] QgsRasterLayer* dem() const;
  /// Null if none is chosen.
  [[nodiscard]] QgsMapLayer* layer(const std::string& name) const;
  /// Says that another widget gives this setting, which disables its editor.
  void setSupplied(const std::string& name, bool supplied);
  [[nodiscard]] bool isGiven(const std::string& name) const;

  /// From the editors that are enabled. Throws InputError.
  [[nodiscard]] PreparedJob job() const;

  [[nodiscard]] QJsonObject save() const;

  /// Returns the labels of the settings whose layers are gone.
  QStringList restore(const QJsonObject& saved);

  /// An object with each path among its saved "settings" changed.
  static QJsonObject withPaths(QJsonObject state,
                               const std::function<QString(const QString&)>& change);

 signals:
  void changed(const QString& name);

 private:
  QWidget* adopt(const Setting& setting, QWidget* editor);
  QWidget* makeEditor(const Setting& setting);
  void edited(const Setting& setting);
  void enableEditors();
  void offerFields(QLineEdit* line, const Setting& setting);

  const Settings& settings_;
  std::map<std::string, QWidget*> editors_;
  QString prefix_;
  std::set<std::string> supplied_;
  bool quiet_ = false;
};

}  // namespace slipmap
