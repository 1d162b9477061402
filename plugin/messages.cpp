// The core's messages as QGIS words them.
#include <QRegularExpression>

#include "core/columns/methods.h"
#include "core/settings/commands.h"
#include "core/site/soil_table.h"
#include "plugin/qt_text.h"

namespace slipmap {
namespace {

/// Of a setting by its flag, or of the soil table's column by its key. Empty for any other word.
std::string labelFor(const QString& word) {
  for (const SoilHeading& heading : soil_headings()) {
    if (qt(heading.name) == word) return heading.label;
  }
  if (!word.startsWith(QLatin1String("--"))) return {};
  for (const CommandSheet& sheet : command_sheets()) {
    if (const Setting* setting = find_setting(sheet.settings, word.mid(2).toStdString()))
      return setting->label;
  }
  return {};
}

QString withLabels(const QString& pattern) {
  static const QRegularExpression names(
      QStringLiteral("--[a-z][a-z0-9-]*[a-z0-9]|[a-z]+(_[a-z]+)+"));
  QString result;
  int done = 0;
  for (auto found = names.globalMatch(pattern); found.hasNext();) {
    const QRegularExpressionMatch name = found.next();
    const std::string label = labelFor(name.captured());
    if (label.empty()) continue;
    result +=
        pattern.mid(done, name.capturedStart() - done) + translated("“%1”").arg(translated(label));
    done = name.capturedEnd();
  }
  return result + pattern.mid(done);
}

}  // namespace

QString translatedMessage(const Message& message) {
  return qt(message.worded([](const std::string& pattern) {
    return withLabels(translated(method_title(pattern))).toStdString();
  }));
}

}  // namespace slipmap
