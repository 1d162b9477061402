#pragma once

#include <qgsexception.h>

#include "core/base/error.h"
#include "plugin/qt_text.h"

namespace slipmap {

/// Does the work, and returns the worded message of whatever it throws, or else an empty text.
/// Everything that QGIS or Qt calls goes through this, since neither survives an exception.
template <class Work>
QString failureOf(const Work& work) noexcept {
  try {
    work();
    return {};
  } catch (const QgsException& error) {
    return error.what().isEmpty() ? QStringLiteral("QGIS reported a failure") : error.what();
  } catch (const std::exception& error) {
    return translatedMessage(explain(error));
  }
}

}  // namespace slipmap
