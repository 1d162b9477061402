#pragma once

#include <QWidget>

#include "ui/settings_form.h"
#include "ui/strata_table.h"

namespace slipmap {

/// The table of strata with its buttons. While it has rows, it is the form's soil table.
class StrataEditor : public QWidget {
  Q_OBJECT

 public:
  explicit StrataEditor(SettingsForm& form);

  [[nodiscard]] const StrataTable& table() const { return *table_; }
  [[nodiscard]] bool inUse() const { return table_->rowCount() > 0; }
  /// Throws InputError.
  void putInto(PreparedJob& prepared) const;
  /// This emits nothing.
  void restore(const QJsonArray& saved);

 signals:
  void changed();
  void complained(const QString& reason);

 private:
  void attempt(const std::function<void(NoteSink)>& work);
  void addStratum();
  [[nodiscard]] QStringList zoneNames() const;
  void addZones();
  void importFile(NoteSink notes);
  void exportFile();

  SettingsForm& form_;
  StrataTable* table_ = new StrataTable;
};

}  // namespace slipmap
