#pragma once

#include <QColor>
#include <QCoreApplication>
#include <QString>
#include <string>

#include "core/base/message.h"

namespace slipmap {

inline QString qt(const std::string& text) { return QString::fromStdString(text); }

/// White or black, whichever can be read on that colour.
inline QColor textColourOn(const QColor& ground) {
  return qGray(ground.rgb()) < 140 ? Qt::white : Qt::black;
}

/// A label from the core, such as a setting's, in the user's language.
inline QString translated(const std::string& text) {
  return QCoreApplication::translate("slipmap", text.c_str());
}

inline std::string translatedText(const std::string& text) {
  return translated(text).toStdString();
}

/// A note or an error from the core, in the user's language and with settings named by their
/// labels.
QString translatedMessage(const Message& message);

}  // namespace slipmap
