// The core's messages as QGIS words them.
#include <QRegularExpression>

#include "core/settings/commands.h"
#include "plugin/qt_text.h"

namespace slipmap {
namespace {

QString withLabels(const QString& pattern) {
  static const QRegularExpression flags(QStringLiteral("--([a-z][a-z0-9-]*[a-z0-9])"));
  QString result;
  int done = 0;
  for (auto found = flags.globalMatch(pattern); found.hasNext();) {
    const QRegularExpressionMatch flag = found.next();
    for (const CommandSheet& sheet : command_sheets()) {
      const Setting* setting = find_setting(sheet.settings, flag.captured(1).toStdString());
      if (setting == nullptr) continue;
      result += pattern.mid(done, flag.capturedStart() - done) +
                translated("“%1”").arg(translated(setting->label));
      done = flag.capturedEnd();
      break;
    }
  }
  return result + pattern.mid(done);
}

}  // namespace

QString translatedMessage(const Message& message) {
  return qt(message.worded(
      [](const std::string& pattern) { return withLabels(translated(pattern)).toStdString(); }));
}

}  // namespace slipmap
