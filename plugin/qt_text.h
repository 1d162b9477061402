#pragma once

#include <QCoreApplication>
#include <QString>
#include <string>

namespace slipmap {

inline QString qt(const std::string& text) { return QString::fromStdString(text); }

/// A label from the core, such as a setting's, in the user's language.
inline QString translated(const std::string& text) {
  return QCoreApplication::translate("slipmap", text.c_str());
}

inline std::string translatedText(const std::string& text) {
  return translated(text).toStdString();
}

/// A warning or an error from the core, in the user's language.
QString translatedMessage(const std::string& text);

}  // namespace slipmap
