#pragma once

#include <QDomDocument>
#include <QMap>

#include "core/figure/figure.h"
#include "plugin/report/wording.h"

class QgsLayout;
class QgsLayoutItem;
class QgsLayoutItemMap;

namespace slipmap {

/// The template at that path; else the user's own of that name in the QGIS profile; else SlipMap's.
/// Throws InputError.
QDomDocument loadTemplate(const QString& name, const QString& path = {});

/// One page of a layout, made from a template. Items are known by their ids, and whatever the
/// template lacks is passed over. Text from the user is never parsed.
class ReportPage {
 public:
  /// Adds the page at the end. For A3, all that is on an A4 template is enlarged.
  ReportPage(QgsLayout& layout, const QDomDocument& source, bool a3);

  /// Null if there is none.
  [[nodiscard]] QgsLayoutItemMap* map() const;

  /// Null if there is none.
  [[nodiscard]] QgsLayoutItem* item(const QString& id) const { return items_.value(id); }

  void setText(const QString& id, const QString& text);

  void setFigure(const QString& id, const Figure& figure);
  void setPicture(const QString& id, const QByteArray& bytes);

  /// Puts a table in the place and the font of a label. Returns the rows that found no room.
  TextTable setTable(const QString& id, TextTable table);

  void remove(const QString& id);

 private:
  QgsLayout& layout_;
  double zoom_ = 1;
  QMap<QString, QgsLayoutItem*> items_;
};

}  // namespace slipmap
