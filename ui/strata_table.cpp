#include "ui/strata_table.h"

#include <qgsapplication.h>
#include <qgsproject.h>
#include <qgsrasterlayer.h>

#include <QComboBox>
#include <QHeaderView>
#include <QJsonObject>
#include <QKeyEvent>
#include <QStyledItemDelegate>
#include <QTemporaryDir>

#include "core/base/text.h"
#include "core/io/output_folder.h"
#include "core/io/table.h"
#include "core/settings/commands.h"
#include "core/site/soil_table.h"
#include "plugin/qt_text.h"
#include "plugin/result_layers.h"
#include "ui/soil_presets.h"

namespace slipmap {
namespace {

constexpr int kLayerId = Qt::UserRole;
constexpr std::array kPresetColumns{"unit_weight", "cohesion", "friction"};

QString nameOfColumn(int column) { return qt(soil_headings().at(column).name); }

int columnNamed(const QString& name) {
  int column = 0;
  while (nameOfColumn(column) != name) ++column;
  return column;
}

bool isBottom(int column) { return nameOfColumn(column).startsWith(QLatin1String("bottom_")); }

bool isWord(int column) { return soil_headings().at(column).is_word; }

/// Offers the presets for a name, and the raster layers for a bottom.
class OfferingDelegate : public QStyledItemDelegate {
 public:
  using QStyledItemDelegate::QStyledItemDelegate;

  QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                        const QModelIndex& index) const override {
    if (!isBottom(index.column()) && index.column() != columnNamed("name"))
      return QStyledItemDelegate::createEditor(parent, option, index);
    auto* box = new QComboBox(parent);
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setCompleter(nullptr);
    if (isBottom(index.column())) {
      const QVector<QgsRasterLayer*> layers = QgsProject::instance()->layers<QgsRasterLayer*>();
      for (const QgsRasterLayer* layer : layers) {
        if (!isResultLayer(*layer)) box->addItem(layer->name(), layer->id());
      }
    } else {
      for (const SoilPresets::Preset& preset : SoilPresets::all())
        box->addItem(preset.name, preset.values);
    }
    box->view()->setMinimumWidth(12 * box->fontMetrics().height());
    connect(box, qOverload<int>(&QComboBox::activated), this, [this, box] {
      box->setProperty("chosen", true);
      auto* self = const_cast<OfferingDelegate*>(this);
      emit self->commitData(box);
      emit self->closeEditor(box);
    });
    return box;
  }

  void setEditorData(QWidget* editor, const QModelIndex& index) const override {
    auto* box = qobject_cast<QComboBox*>(editor);
    if (box == nullptr) return QStyledItemDelegate::setEditorData(editor, index);
    box->setCurrentIndex(box->findData(index.data(kLayerId)));
    box->setEditText(index.data().toString());
  }

  void setModelData(QWidget* editor, QAbstractItemModel* model,
                    const QModelIndex& index) const override {
    const auto* box = qobject_cast<QComboBox*>(editor);
    if (box == nullptr) return QStyledItemDelegate::setModelData(editor, model, index);
    const QString text = box->currentText();
    const QString offer =
        text == box->itemText(box->currentIndex()) ? box->currentData().toString() : QString();
    // A name that is only typed must not replace the strength beside it.
    const QStringList values = box->property("chosen").toBool() ? offer.split(',') : QStringList();
    model->setItemData(
        index, {{Qt::EditRole, text}, {kLayerId, isBottom(index.column()) ? offer : QString()}});
    if (isBottom(index.column()) || values.size() != 3) return;
    for (int k = 0; k < 3; ++k)
      model->setData(index.siblingAtColumn(columnNamed(kPresetColumns.at(k))), values[k]);
  }
};

/// A view of a layer is in QGIS's temporary folder, and a job that names it must outlast that.
QString lastingFileOf(const QgsRasterLayer& layer, PreparedJob& prepared) {
  Job scratch;
  useRasterLayer(scratch, *find_setting(analyze_settings(), "base-raster"), layer,
                 prepared.placement);
  prepared.job.input_notes.add(scratch.input_notes);
  if (scratch.temporary_inputs.empty()) return qt(scratch.base_raster);
  const QDir views(QgsApplication::qgisSettingsDirPath() + "slipmap/views");
  QString path = views.filePath(QFileInfo(qt(scratch.base_raster)).fileName());
  views.mkpath(QStringLiteral("."));
  QFile::copy(qt(scratch.base_raster), path);
  return path;
}

}  // namespace

StrataTable::StrataTable() : QTableWidget(0, static_cast<int>(soil_headings().size())) {
  setObjectName(QStringLiteral("strata"));
  setItemDelegate(new OfferingDelegate(this));
  setEditTriggers(DoubleClicked | SelectedClicked | EditKeyPressed | AnyKeyPressed);
  setHorizontalScrollMode(ScrollPerPixel);
  verticalHeader()->hide();
  verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
  for (int k = 0; k < columnCount(); ++k) {
    const SoilHeading& heading = soil_headings()[k];
    const QString label = translated(heading.label);
    const QString unit = heading.unit == "degrees" ? QStringLiteral("°") : translated(heading.unit);
    const QString title = heading.symbol.empty() ? QString(label).replace(' ', '\n') + ' '
                                                 : qt(heading.symbol) + '\n';
    auto* item = new QTableWidgetItem((title + unit).trimmed());
    item->setToolTip(unit.isEmpty() ? label : label + " (" + unit + ')');
    setHorizontalHeaderItem(k, item);
    setColumnWidth(k, std::max(horizontalHeader()->sectionSizeHint(k),
                               (isWord(k) || isBottom(k) ? 9 : 5) * fontMetrics().height() / 2));
  }
  int place = 0;
  for (const char* name :
       {"name", "unit_weight", "cohesion", "friction", "bottom_depth", "bottom_elevation", "zone"})
    horizontalHeader()->moveSection(horizontalHeader()->visualIndex(columnNamed(name)), place++);
  connect(this, &QTableWidget::cellChanged, this, &StrataTable::changed);
}

void StrataTable::put(int row, int column, const QString& text, const QString& layer_id) {
  const QSignalBlocker quiet(this);
  setRowCount(std::max(rowCount(), row + 1));
  auto* cell = new QTableWidgetItem(text);
  cell->setData(kLayerId, layer_id);
  setItem(row, column, cell);
}

QString StrataTable::textAt(int row, int column) const {
  return item(row, column) != nullptr ? item(row, column)->text().trimmed() : QString();
}

void StrataTable::append(const Row& row) {
  const int last = rowCount();
  for (int k = 0; k < columnCount(); ++k) put(last, k, row.value(nameOfColumn(k)));
  setCurrentCell(last, columnNamed("name"));
  emit changed();
}

QStringList StrataTable::column(const QString& name) const {
  QStringList cells;
  for (int row = 0; row < rowCount(); ++row) cells << textAt(row, columnNamed(name));
  return cells;
}

void StrataTable::import(const QString& path, NoteSink notes) {
  const std::vector<std::vector<std::string>> rows = read_soil_cells(path.toStdString(), notes);
  setRowCount(0);
  for (const std::vector<std::string>& cells : rows) {
    const int last = rowCount();
    for (int k = 0; k < columnCount(); ++k)
      put(last, k, qt(cells.at(k)).remove(QRegularExpression("^'(?=[=+@-])")));
  }
  emit changed();
}

void StrataTable::paste(const QString& text, NoteSink notes) {
  const QStringList lines = QString(text).remove('\r').split('\n', Qt::SkipEmptyParts);
  const auto has_number = [](const QString& line) {
    const QStringList cells = line.split('\t');
    return std::any_of(cells.begin(), cells.end(), [](const QString& cell) {
      return parse_typed_number(cell.toStdString()).has_value();
    });
  };
  if (lines.size() > 1 && !has_number(lines[0]) &&
      lines[0].count(QRegularExpression("[\t,;]")) >= 2) {
    const QTemporaryDir folder;
    const QString path = folder.filePath(QStringLiteral("clipboard.csv"));
    replace_file(path.toStdString(), text.toStdString());
    return import(path, notes);
  }
  int row = std::max(0, currentRow());
  const int first = currentColumn() < 0 ? 0 : visualColumn(currentColumn());
  for (const QString& line : lines) {
    const QStringList cells = line.split('\t');
    for (int k = 0; k < cells.size() && first + k < columnCount(); ++k)
      put(row, horizontalHeader()->logicalIndex(first + k), cells[k]);
    ++row;
  }
  emit changed();
}

void StrataTable::removeChosenRows() {
  std::set<int, std::greater<>> rows{currentRow()};
  for (const QModelIndex& index : selectedIndexes()) rows.insert(index.row());
  for (const int row : rows) removeRow(row);
  emit changed();
}

void StrataTable::keyPressEvent(QKeyEvent* event) {
  if (event->matches(QKeySequence::Paste)) return emit pasteWanted();
  if (event->key() != Qt::Key_Delete) return QTableWidget::keyPressEvent(event);
  for (const QModelIndex& index : selectedIndexes()) put(index.row(), index.column(), {});
  emit changed();
}

bool StrataTable::hasTypicalSoil() const {
  const std::vector<SoilPresets::Preset> presets = SoilPresets::all();
  for (int row = 0; row < rowCount(); ++row) {
    QStringList values;
    for (const char* name : kPresetColumns) values << textAt(row, columnNamed(name));
    for (const SoilPresets::Preset& preset : presets) {
      if (preset.typical && preset.values == values.join(',')) return true;
    }
  }
  return false;
}

QString StrataTable::fileText(int row, int column, PreparedJob& prepared) const {
  QString text = textAt(row, column);
  const Message label = phrase(soil_headings()[column].label);
  if (const QString id = model()->index(row, column).data(kLayerId).toString(); !id.isEmpty()) {
    const auto* layer = QgsProject::instance()->mapLayer<QgsRasterLayer*>(id);
    if (layer == nullptr)
      throw InputError("stratum-layer-gone",
                       "row {} of the strata takes its bottom from the layer '{}', which is no "
                       "longer in the project",
                       row + 1, text.toStdString());
    return lastingFileOf(*layer, prepared);
  }
  if (text.isEmpty() || isWord(column) || (isBottom(column) && QFileInfo(text).isAbsolute()))
    return text;
  const std::optional<double> number = parse_typed_number(text.toStdString());
  if (!number)
    throw InputError("bad-stratum-cell", "row {} of the strata has '{}' for {}, but needs a number",
                     row + 1, text.toStdString(), label);
  return QString::number(*number, 'g', 15);
}

QByteArray StrataTable::csv(PreparedJob& prepared, bool for_spreadsheet) const {
  QVector<QStringList> lines(rowCount() + 1);
  for (int k = 0; k < columnCount(); ++k) {
    const bool is_usual = std::find(kPresetColumns.begin(), kPresetColumns.end(),
                                    nameOfColumn(k)) != kPresetColumns.end();
    if (!is_usual && column(nameOfColumn(k)).join(QString()).isEmpty()) continue;
    lines[0] << nameOfColumn(k);
    for (int row = 0; row < rowCount(); ++row) {
      QString text = fileText(row, k, prepared);
      // A spreadsheet would run such a name as a formula.
      if (for_spreadsheet && isWord(k) && text.contains(QRegularExpression("^[=+@-]")) &&
          !parse_number(text.toStdString()))
        text.prepend('\'');
      lines[row + 1] << (isWord(k) || QFileInfo(text).isAbsolute()
                             ? qt(quoted_cell(text.toStdString()))
                             : text);
    }
  }
  QString all(QChar(0xfeff));
  for (const QStringList& line : std::as_const(lines)) all += line.join(',') + '\n';
  return all.toUtf8();
}

QJsonArray StrataTable::save() const {
  QJsonArray rows;
  for (int row = 0; row < rowCount(); ++row) {
    QJsonObject cells;
    for (int k = 0; k < columnCount(); ++k) {
      const QString text = textAt(row, k);
      if (const QString id = model()->index(row, k).data(kLayerId).toString(); !id.isEmpty()) {
        cells[nameOfColumn(k)] = QJsonObject{{"layer", id}, {"name", text}};
      } else if (isBottom(k) && QFileInfo(text).isAbsolute()) {
        cells[nameOfColumn(k)] = QJsonObject{{"file", text}};
      } else if (!text.isEmpty()) {
        cells[nameOfColumn(k)] = text;
      }
    }
    rows.append(cells);
  }
  return rows;
}

void StrataTable::restore(const QJsonArray& saved) {
  setRowCount(0);
  for (int row = 0; row < saved.size(); ++row) {
    for (int k = 0; k < columnCount(); ++k) {
      const QJsonValue cell = saved[row][nameOfColumn(k)];
      put(row, k, cell.toString(cell["file"].toString(cell["name"].toString())),
          cell["layer"].toString());
    }
  }
}

}  // namespace slipmap
