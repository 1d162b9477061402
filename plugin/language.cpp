#include "plugin/language.h"

#include <qgsapplication.h>

#include <QTranslator>

#include "plugin/qt_text.h"

namespace slipmap {
namespace {

thread_local QString spoken;

/// Only translation() knows of --lang, and only the desktop sets it.
QString languageOfQgis() {
  const QString shown = QgsApplication::instance()->translation();
  return shown.isEmpty() ? QgsApplication::locale() : shown;
}

class Translator : public QTranslator {
 public:
  Translator() : by_default_(languageOfQgis().startsWith(QLatin1String("ja"))) {
    std::ignore = load(QStringLiteral(":/slipmap/ja.qm"));  // without it, the text stays English
  }

  QString translate(const char* context, const char* text, const char* disambiguation,
                    int n) const override {
    const bool japanese = spoken.isEmpty() ? by_default_ : spoken == QLatin1String("ja");
    return japanese ? QTranslator::translate(context, text, disambiguation, n) : QString();
  }

 private:
  bool by_default_;
};

}  // namespace

std::unique_ptr<QTranslator> installTranslator() {
  auto translator = std::make_unique<Translator>();
  QCoreApplication::installTranslator(translator.get());
  return translator;
}

SpeakingIn::SpeakingIn(const QString& language) : before_(spoken) {
  if (language == QLatin1String("en") || language == QLatin1String("ja")) spoken = language;
}

SpeakingIn::~SpeakingIn() { spoken = before_; }

}  // namespace slipmap
