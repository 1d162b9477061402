#pragma once

#include <QObject>
#include <QThreadPool>
#include <atomic>
#include <functional>
#include <memory>

#include "core/base/monitor.h"

namespace slipmap {

/// Runs one piece of work at a time off the GUI thread. New work cancels the old, and nothing that
/// cancelled work sends is delivered. Destroying the worker cancels and waits.
class Worker : public QObject {
  Q_OBJECT

 public:
  /// Hands a function to the GUI thread.
  using Send = std::function<void(std::function<void()>)>;
  using Work = std::function<void(const Monitor&, const Send&)>;

  using QObject::QObject;
  ~Worker() override;

  void start(Work work);
  void cancel();
  [[nodiscard]] bool busy() const { return cancelled_ != nullptr; }
  [[nodiscard]] int percent() const { return percent_; }

 signals:
  /// busy() or percent() has changed.
  void changed();
  void failed(const QString& reason);

 private:
  void customEvent(QEvent* event) override;

  QThreadPool pool_;
  std::shared_ptr<std::atomic<bool>> cancelled_;  ///< the flag of the work in hand
  int percent_ = 0;
};

}  // namespace slipmap
