#include "ui/worker.h"

#include <QCoreApplication>

#include "plugin/guard.h"

namespace slipmap {
namespace {

struct Delivery : QEvent {
  Delivery(std::shared_ptr<std::atomic<bool>> flag, std::function<void()> action)
      : QEvent(QEvent::User), cancelled(std::move(flag)), deliver(std::move(action)) {}

  std::shared_ptr<std::atomic<bool>> cancelled;
  std::function<void()> deliver;
};

}  // namespace

void Worker::customEvent(QEvent* event) {
  const auto* delivery = dynamic_cast<const Delivery*>(event);
  if (delivery == nullptr || *delivery->cancelled) return;
  if (const QString reason = failureOf(delivery->deliver); !reason.isEmpty()) emit failed(reason);
}

Worker::~Worker() {
  if (cancelled_) *cancelled_ = true;
  pool_.waitForDone();
}

void Worker::cancel() {
  if (!cancelled_) return;
  *cancelled_ = true;
  cancelled_.reset();
  emit changed();
}

void Worker::start(Work work) {
  if (cancelled_) *cancelled_ = true;
  const auto flag = cancelled_ = std::make_shared<std::atomic<bool>>(false);
  percent_ = 0;
  emit changed();
  const Send send = [this, flag](std::function<void()> deliver) {
    QCoreApplication::postEvent(this, new Delivery(flag, std::move(deliver)));
  };
  pool_.start([this, flag, send, work = std::move(work)] {
    std::atomic<int> shown = 0;
    const auto report = [&](double fraction) {
      const int now = static_cast<int>(100 * fraction);
      if (shown.exchange(now) == now) return;
      send([this, now] {
        percent_ = now;
        emit changed();
      });
    };
    const QString reason = failureOf([&] { work({report, [&] { return flag->load(); }}, send); });
    send([this, reason] {
      if (!reason.isEmpty()) emit failed(reason);
      cancel();
    });
  });
}

}  // namespace slipmap
