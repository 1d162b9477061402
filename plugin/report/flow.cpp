#include "plugin/report/flow.h"

#include <qgslayoutitemlabel.h>

#include "core/base/error.h"
#include "plugin/qgis_versions.h"

namespace slipmap {

void ReportFlow::continueOn(const ReportPage& page) {
  page_ = std::make_unique<ReportPage>(page);
  y_ = page.filledTo() - page.paper().top() + 6 * page.zoom();
}

double ReportFlow::room() const {
  return page_ && area_.right() < page_->paper().width()
             ? (std::min(area_.bottom(), page_->paper().height()) - y_) / page_->zoom()
             : 0;
}

ReportPage& ReportFlow::need(double height) {
  if (room() >= height) return *page_;
  page_ = std::make_unique<ReportPage>(new_page_());
  const auto* label = qobject_cast<QgsLayoutItemLabel*>(page_->item("table"));
  if (label == nullptr)
    throw InputError("bad-template", "the template 'table.qpt' needs a label with the id 'table'");
  area_ = {label->pos() - page_->paper().topLeft(), label->rect().size()};
  font_ = qgs::fontOf(*label);
  y_ = area_.top();
  page_->remove("table");
  return *page_;
}

QRectF ReportFlow::take(double height) {
  const QRectF place(area_.left(), page_->paper().top() + y_, area_.width(),
                     height * page_->zoom());
  y_ += place.height();
  return place;
}

QFont ReportFlow::font(double scale, bool bold) const {
  QFont own = font_;
  own.setPointSizeF(scale * own.pointSizeF());
  own.setBold(bold);
  return own;
}

void ReportFlow::addHeading(const QString& text) {
  ReportPage& page = need(24);
  page.setText(page.addLabel(take(7), font(1.3, true)), text);
}

void ReportFlow::addBanner(const QString& text, const QString& colour) {
  ReportPage& page = need(16);
  page.setText(page.addLabel(take(16), font(1.5, true), colour), text);
  take(2);
}

void ReportFlow::addParagraphs(const QStringList& lines) {
  TextTable table{{1}, {}, false};
  for (const QString& line : lines) table.rows.push_back({{line}});
  addTable(table);
}

void ReportFlow::addTable(TextTable table, bool repeat_header, double scale) {
  while (!table.rows.empty()) addRows(table, repeat_header, scale);
}

void ReportFlow::addRows(TextTable& table, bool repeat_header, double scale) {
  const TextTable::Row header = table.rows.front();
  ReportPage& page = need(14);
  QRectF place = take(0);
  place.setHeight(room() * page.zoom());
  y_ += page.addTable(place, font(scale, false), table);
  take(table.rows.empty() ? 2 : room());
  if (repeat_header && !table.rows.empty()) table.rows.insert(table.rows.begin(), header);
}

void ReportFlow::addTitleBlock(TextTable table, const QByteArray& picture) {
  ReportPage& page = need(100);
  QRectF place = take(0);
  place.setHeight(100 * page.zoom());
  const double logo = picture.isEmpty() ? 0 : 45 * page.zoom();
  const double height = page.addTable(place.adjusted(0, 0, -logo, 0), font(1.15, false), table);
  if (logo > 0)
    page.setPicture(page.addPicture({place.right() - 0.9 * logo, place.top(), 0.9 * logo, height}),
                    picture);
  y_ += height;
  take(3);
}

void ReportFlow::addFigure(const QString& caption, const Figure& figure, double height) {
  ReportPage& page = need(0.6 * height + 6);
  page.setText(page.addLabel(take(6), font(1.1, true)), caption);
  page.setFigure(page.addPicture(take(std::min(height, room()))), figure);
  take(2);
}

}  // namespace slipmap
