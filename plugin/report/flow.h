#pragma once

#include <QFont>
#include <functional>
#include <memory>

#include "plugin/report/page.h"

namespace slipmap {

/// Puts blocks one under the other, and begins a page only when the last is full. The room and the
/// font are those of the "table" item of the template for such pages.
class ReportFlow {
 public:
  explicit ReportFlow(std::function<ReportPage()> new_page) : new_page_(std::move(new_page)) {}

  /// The next block goes under what the page has.
  void continueOn(const ReportPage& page);
  /// In mm of an A4 page, like all heights here.
  [[nodiscard]] double room() const;

  void addHeading(const QString& text);
  void addBanner(const QString& text, const QString& colour);
  void addParagraphs(const QStringList& lines);
  void addTable(TextTable table, bool repeat_header = false, double scale = 1);
  /// Takes from the table as many rows as this page holds.
  void addRows(TextTable& table, bool repeat_header, double scale = 1);
  /// The table with a picture at its right, if that is not empty.
  void addTitleBlock(TextTable table, const QByteArray& picture);
  /// It shrinks by up to two fifths to fill a page.
  void addFigure(const QString& caption, const Figure& figure, double height);

 private:
  ReportPage& need(double height);
  QRectF take(double height);
  [[nodiscard]] QFont font(double scale, bool bold) const;

  std::function<ReportPage()> new_page_;
  std::unique_ptr<ReportPage> page_;
  QRectF area_;  ///< from the page's corner
  QFont font_;
  double y_ = 0;
};

}  // namespace slipmap
