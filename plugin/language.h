// Japanese or English. The Japanese is model-translated.
#pragma once

#include <QString>
#include <memory>

class QTranslator;

namespace slipmap {

/// While it exists, SlipMap speaks QGIS's own language if it can.
std::unique_ptr<QTranslator> installTranslator();

/// Makes this thread speak "en" or "ja" for a while, as a report may ask. Anything else changes
/// nothing.
class SpeakingIn {
 public:
  explicit SpeakingIn(const QString& language);
  ~SpeakingIn();
  SpeakingIn(const SpeakingIn&) = delete;
  SpeakingIn& operator=(const SpeakingIn&) = delete;

 private:
  QString before_;
};

}  // namespace slipmap
