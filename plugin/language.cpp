#include "plugin/language.h"

#include <qgsapplication.h>

#include <QFile>
#include <QRegularExpression>
#include <QTranslator>
#include <QXmlStreamReader>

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
    load(QStringLiteral(":/slipmap/ja.qm"));
  }

  QString translate(const char* context, const char* text, const char* disambiguation,
                    int n) const override {
    const bool japanese = spoken.isEmpty() ? by_default_ : spoken == QLatin1String("ja");
    return japanese ? QTranslator::translate(context, text, disambiguation, n) : QString();
  }

 private:
  bool by_default_;
};

struct Pattern {
  QByteArray source;
  QRegularExpression expression;
};

/// The core words its messages in English with their values in place. Its catalogue holds them with
/// %1, %2 ... for the values, which makes each a pattern to recognise a message by.
const std::vector<Pattern>& messagePatterns() {
  static const std::vector<Pattern> patterns = [] {
    std::vector<Pattern> found;
    QFile file(QStringLiteral(":/slipmap/core_ja.ts"));
    file.open(QIODevice::ReadOnly);
    const QRegularExpression value(QStringLiteral("%[1-9]"));
    for (QXmlStreamReader xml(&file); !xml.atEnd();) {
      if (xml.readNext() != QXmlStreamReader::StartElement || xml.name() != QLatin1String("source"))
        continue;
      const QString source = xml.readElementText();
      QStringList pieces = source.split(value);
      for (QString& piece : pieces) piece = QRegularExpression::escape(piece);
      if (pieces.size() > 1)
        found.push_back({source.toUtf8(), QRegularExpression(QRegularExpression::anchoredPattern(
                                              pieces.join("(.*?)")))});
    }
    return found;
  }();
  return patterns;
}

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

QString translatedMessage(const std::string& text) {
  QString english = qt(text);
  if (QString whole = translated(text); whole != english) return whole;
  for (const Pattern& pattern : messagePatterns()) {
    const QString wording = translated(pattern.source.toStdString());
    const QRegularExpressionMatch match = pattern.expression.match(english);
    if (wording == pattern.source || !match.hasMatch()) continue;
    // The values are put in by hand, since they may hold a % of their own.
    QString result;
    for (int k = 0; k < wording.size(); ++k) {
      if (wording[k] != '%' || k + 1 == wording.size() || wording[k + 1].digitValue() < 1) {
        result += wording[k];
        continue;
      }
      // A value may be a list of phrases that have translations of their own.
      QStringList phrases = match.captured(wording[++k].digitValue()).split(QStringLiteral(", "));
      for (QString& phrase : phrases) phrase = translated(phrase.toStdString());
      result += phrases.join(QStringLiteral(", "));
    }
    return result;
  }
  return english;
}

}  // namespace slipmap
