#pragma once

#include <QCoreApplication>
#include <QStringList>

#include "core/results/stored.h"

namespace slipmap {

/// What a report says of its method and of that method's limits, and the papers that it cites.
class MethodStatement {
  Q_DECLARE_TR_FUNCTIONS(slipmap)

 public:
  explicit MethodStatement(const StoredResults& stored);

  QStringList paragraphs;
  QStringList references;

 private:
  /// Returns the authors and the year.
  QString cite(const QString& author);
  QString ofMethod(const std::string& name, bool in_3d);
  void addExtras(const Job& job);
};

}  // namespace slipmap
