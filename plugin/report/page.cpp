#include "plugin/report/page.h"

#include <qgsapplication.h>
#include <qgsexpressioncontextutils.h>
#include <qgslayout.h>
#include <qgslayoutframe.h>
#include <qgslayoutitemlabel.h>
#include <qgslayoutitemmanualtable.h>
#include <qgslayoutitemmap.h>
#include <qgslayoutitempage.h>
#include <qgslayoutitempicture.h>
#include <qgslayoutpagecollection.h>
#include <qgsreadwritecontext.h>

#include <QTextLayout>

#include "plugin/qgis_versions.h"
#include "plugin/qt_text.h"

namespace slipmap {
namespace {

constexpr double kCellMargin = 0.7;  // mm
constexpr double kMmPerPoint = 25.4 / 72;

/// The text in lines of at most that many mm, broken between words where there are any.
QStringList wrap(const QString& text, QFont font, double width) {
  constexpr int kPixels = 200;
  const double pixels = width / (font.pointSizeF() * kMmPerPoint) * kPixels;
  font.setPixelSize(kPixels);
  QTextLayout flow(text, font);
  QTextOption option;
  option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
  flow.setTextOption(option);
  QStringList lines;
  flow.beginLayout();
  for (QTextLine line = flow.createLine(); line.isValid(); line = flow.createLine()) {
    line.setLineWidth(0.97 * pixels);
    lines << text.mid(line.textStart(), line.textLength()).trimmed();
  }
  flow.endLayout();
  return lines;
}

QString ownTemplate(const QString& name) {
  return QgsApplication::qgisSettingsDirPath() + "slipmap/templates/" + name + ".qpt";
}

QgsTableRow cellsOf(const TextTable::Row& row, const QList<double>& widths, const QFont& font) {
  QgsTableRow cells;
  for (int k = 0; k < row.cells.size(); ++k) {
    QFont own = font;
    own.setBold(row.heading);
    QStringList lines = wrap(row.cells[k], own, widths[k]);
    if (lines.size() > 30)
      lines = lines.mid(0, 30) << QString(QChar(0x2026));  // a row must fit a page
    QgsTableCell cell(lines.join('\n'));
    QgsTextFormat format = QgsTextFormat::fromQFont(own);
    if (row.heading) cell.setBackgroundColor(QColor(232, 232, 232));
    if (k == 0 && !row.colour.isEmpty()) {
      cell.setBackgroundColor(QColor(row.colour));
      format.setColor(textColourOn(QColor(row.colour)));
    }
    cell.setTextFormat(format);
    cells << cell;
  }
  return cells;
}

}  // namespace

bool hasOwnTemplate(const QString& name) { return QFile::exists(ownTemplate(name)); }

QDomDocument loadTemplate(const QString& name, const QString& path) {
  QFile file(hasOwnTemplate(name) ? ownTemplate(name) : ":/slipmap/templates/" + name + ".qpt");
  if (!path.isEmpty()) file.setFileName(path);
  QDomDocument document;
  if (!document.setContent(&file) ||
      document.documentElement().tagName() != QLatin1String("Layout")) {
    throw InputError("bad-template",
                     "the template '{}' is missing, or is not a QGIS layout template (.qpt)",
                     file.fileName().toStdString());
  }
  return document;
}

ReportPage::ReportPage(QgsLayout& layout, const QDomDocument& source, bool a3) : layout_(layout) {
  QDomDocument document = source.cloneNode().toDocument();
  const QDomElement root = document.documentElement();
  const QgsLayoutSize stored = QgsLayoutSize::decodeSize(root.firstChildElement("PageCollection")
                                                             .firstChildElement("LayoutItem")
                                                             .attribute("size", "210,297,mm"));
  const QSizeF paper = layout.convertToLayoutUnits(stored);
  if (a3 && std::max(paper.width(), paper.height()) < 300) zoom_ = std::numbers::sqrt2;
  auto* page = new QgsLayoutItemPage(&layout);
  page->setPageSize(
      QgsLayoutSize(std::round(zoom_ * paper.width()), std::round(zoom_ * paper.height())));
  layout.pageCollection()->addPage(page);
  paper_ = {page->pos(), page->rect().size()};

  const QDomNodeList elements = root.elementsByTagName("LayoutItem");
  for (int k = 0; k < elements.size(); ++k) elements.at(k).toElement().removeAttribute("uuid");
  const QList<QgsLayoutItem*> added = layout.addItemsFromXml(root, document, QgsReadWriteContext());
  for (QgsLayoutItem* item : added) {
    const QRectF place(item->pos(), item->rect().size());
    item->attemptSetSceneRect({page->pos() + zoom_ * place.topLeft(), zoom_ * place.size()});
    items_[item->id()] = item;
    if (auto* label = qobject_cast<QgsLayoutItemLabel*>(item)) {
      QFont font = qgs::fontOf(*label);
      font.setPointSizeF(zoom_ * font.pointSizeF());
      qgs::setFont(*label, font);
    }
  }
  for (QgsLayoutItem* item : added) {
    auto* picture = qobject_cast<QgsLayoutItemPicture*>(item);
    if (picture != nullptr && item->id() == QLatin1String("north")) picture->setLinkedMap(map());
  }
}

QgsLayoutItemMap* ReportPage::map() const {
  return qobject_cast<QgsLayoutItemMap*>(items_.value("map"));
}

void ReportPage::setText(const QString& id, const QString& text) {
  auto* label = qobject_cast<QgsLayoutItemLabel*>(items_.value(id));
  if (label == nullptr) return;
  // Too long a text is made smaller, and in the end cut short. The basis has it whole.
  QFont font = qgs::fontOf(*label);
  const QSizeF room = label->rect().size();
  QStringList lines;
  for (const double least = 0.6 * font.pointSizeF();; font.setPointSizeF(font.pointSizeF() - 0.5)) {
    lines.clear();
    for (const QString& paragraph : text.split('\n'))
      lines << wrap(paragraph, font, room.width() - 2 * label->marginX());
    const int most =
        std::max(1, static_cast<int>(room.height() / (1.3 * kMmPerPoint * font.pointSizeF())));
    if (lines.size() <= most) break;
    if (font.pointSizeF() > least) continue;
    lines = lines.mid(0, most);
    lines.last() = lines.last().chopped(std::min<int>(2, lines.last().size())) + QChar(0x2026);
    break;
  }
  qgs::setFont(*label, font);
  label->setMode(QgsLayoutItemLabel::ModeFont);
  // The lines are broken already, and later versions of QGIS justify a label by default.
  if (label->hAlign() != Qt::AlignRight && label->hAlign() != Qt::AlignHCenter)
    label->setHAlign(Qt::AlignLeft);
  // A label runs the expressions in its own text, but not those in a variable's.
  QgsExpressionContextUtils::setLayoutItemVariable(label, QStringLiteral("slipmap_text"),
                                                   lines.join('\n'));
  label->setText(QStringLiteral("[% @slipmap_text %]"));
}

void ReportPage::setFigure(const QString& id, const Figure& figure) {
  const QgsLayoutItem* item = items_.value(id);
  if (item == nullptr) return;
  const QSizeF pixels = item->rect().size() * 4.4 / zoom_;  // which makes the text 7 points high
  setPicture(id, QByteArray::fromStdString(
                     draw(figure, pixels.width(), pixels.height(), translatedText).svg));
}

void ReportPage::setPicture(const QString& id, const QByteArray& bytes) {
  auto* picture = qobject_cast<QgsLayoutItemPicture*>(items_.value(id));
  if (picture == nullptr) return;
  picture->setPicturePath("base64:" + bytes.toBase64(),
                          bytes.startsWith("<svg") ? qgs::kSvg : qgs::kBitmap);
}

TextTable ReportPage::setTable(const QString& id, TextTable table) {
  const auto* label = qobject_cast<QgsLayoutItemLabel*>(items_.value(id));
  if (label == nullptr) return {};
  const QRectF place(label->pos(), label->rect().size());
  const QFont font = qgs::fontOf(*label);
  remove(id);
  addTable(place, font, table, id);
  return table;
}

double ReportPage::filledTo() const {
  double end = tables_end_;
  for (const QgsLayoutItem* item : items_) {
    const double bottom = item->pos().y() + item->rect().height();
    if (item->id() != QLatin1String("footer") && item->id() != QLatin1String("page"))
      end = std::max(end, bottom);
  }
  return end;
}

QString ReportPage::add(QgsLayoutItem* item, const QRectF& place) {
  item->setId("item" + QString::number(items_.size()) + '_' +
              QString::number(std::lround(place.top())));
  item->attemptSetSceneRect(place);
  layout_.addLayoutItem(item);
  items_[item->id()] = item;
  return item->id();
}

QString ReportPage::addLabel(const QRectF& place, const QFont& font, const QString& background) {
  auto* label = new QgsLayoutItemLabel(&layout_);
  qgs::setFont(*label, font);
  label->setVAlign(Qt::AlignVCenter);
  if (!background.isEmpty()) {
    label->setBackgroundEnabled(true);
    label->setBackgroundColor(QColor(background));
    label->setMarginX(3 * zoom_);
    qgs::setColour(*label, textColourOn(QColor(background)));
  }
  return add(label, place);
}

QString ReportPage::addPicture(const QRectF& place) {
  return add(new QgsLayoutItemPicture(&layout_), place);
}

double ReportPage::addTable(const QRectF& place, const QFont& font, TextTable& table,
                            const QString& id) {
  const double margin = zoom_ * kCellMargin;
  const double usable =
      place.width() - static_cast<double>(table.widths.size()) * (2 * margin + 0.1) - 0.1;
  QList<double> widths;
  for (const double share : table.widths)
    widths << usable * share / std::accumulate(table.widths.begin(), table.widths.end(), 0.0);
  QgsTableContents contents;
  QList<double> heights;
  double used = 0;
  for (const TextTable::Row& row : table.rows) {
    const QgsTableRow cells = cellsOf(row, widths, font);
    int lines = 1;
    for (const QgsTableCell& cell : cells)
      lines = std::max<int>(lines, cell.content().toString().count('\n') + 1);
    const double height = 1.25 * kMmPerPoint * font.pointSizeF() * lines;
    const double pitch = height + 2 * margin + 0.1;
    if (used + pitch + (row.heading ? 3 * height : 0) > place.height() && contents.size() > 1)
      break;
    used += pitch;
    contents << cells;
    heights << height;
  }
  auto* item = new QgsLayoutItemManualTable(&layout_);
  layout_.addMultiFrame(item);
  item->setGridStrokeWidth(0.1);
  item->setShowGrid(table.ruled);
  item->setGridColor(QColor(150, 150, 150));
  item->setCellMargin(margin);
  item->setContentTextFormat(QgsTextFormat::fromQFont(font));
  item->setTableContents(contents);
  item->setColumnWidths(widths);
  item->setRowHeights(heights);
  auto* frame = new QgsLayoutFrame(&layout_, item);
  frame->setId(id);
  frame->attemptSetSceneRect({place.topLeft(), QSizeF(place.width(), used + 2)});
  item->addFrame(frame);
  table.rows.erase(table.rows.begin(), table.rows.begin() + contents.size());
  tables_end_ = std::max(tables_end_, place.top() + used);
  return used;
}

void ReportPage::remove(const QString& id) {
  QgsLayoutItem* item = items_.take(id);
  if (item == nullptr) return;
  layout_.removeItem(item);
  delete item;
}

}  // namespace slipmap
