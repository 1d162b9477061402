#pragma once

#include <QJsonArray>
#include <QTableWidget>

#include "plugin/parameters.h"

namespace slipmap {

/// The soil table as a grid, with a column for each of its headings. A name may come from the
/// presets, and a bottom from a raster layer.
class StrataTable : public QTableWidget {
  Q_OBJECT

 public:
  StrataTable();

  /// Cells by their headings' names.
  using Row = QMap<QString, QString>;
  void append(const Row& row);
  [[nodiscard]] QStringList column(const QString& name) const;
  /// Takes the place of all rows. Throws InputError.
  void import(const QString& path, NoteSink notes);
  /// Text with a row of headings takes the place of all rows. Other text goes in at the current
  /// cell.
  void paste(const QString& text, NoteSink notes);
  void removeChosenRows();
  [[nodiscard]] bool hasTypicalSoil() const;

  /// As a soil table's file, and with its layers noted in the job. Throws InputError.
  [[nodiscard]] QByteArray csv(PreparedJob& prepared, bool for_spreadsheet = false) const;
  [[nodiscard]] QJsonArray save() const;
  /// This emits nothing.
  void restore(const QJsonArray& saved);

 signals:
  void changed();
  void pasteWanted();

 protected:
  void keyPressEvent(QKeyEvent* event) override;

 private:
  void put(int row, int column, const QString& text, const QString& layer_id = {});
  [[nodiscard]] QString textAt(int row, int column) const;
  [[nodiscard]] QString fileText(int row, int column, PreparedJob& prepared) const;
};

}  // namespace slipmap
