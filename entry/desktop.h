#pragma once

#include <QCoreApplication>
#include <memory>
#include <vector>

class QAction;
class QgisInterface;

namespace slipmap {

class Dock;

/// What SlipMap adds to QGIS's window. Destroying it takes everything away again.
class Desktop {
  Q_DECLARE_TR_FUNCTIONS(slipmap)

 public:
  explicit Desktop(QgisInterface* qgis);
  ~Desktop();
  Desktop(const Desktop&) = delete;
  Desktop& operator=(const Desktop&) = delete;

 private:
  QAction* addAction(const QString& text);

  QgisInterface* qgis_;
  std::unique_ptr<Dock> dock_;
  std::vector<std::unique_ptr<QAction>> actions_;
};

}  // namespace slipmap
