#include "plugin/old_sentences.h"

#include <QFile>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include "plugin/qt_text.h"

namespace slipmap {
namespace {

using Template = std::pair<std::string, QRegularExpression>;

/// The longest first, since a short one may fit a sentence that is not its own.
const std::vector<Template>& knownTemplates() {
  static const std::vector<Template> all = [] {
    std::vector<Template> found;
    QFile file(QStringLiteral(":/slipmap/messages_ja.ts"));
    file.open(QIODevice::ReadOnly);
    const QRegularExpression value(QStringLiteral("\\{\\d\\}"));
    for (QXmlStreamReader xml(&file); !xml.atEnd();) {
      if (xml.readNext() != QXmlStreamReader::StartElement || xml.name() != QLatin1String("source"))
        continue;
      const QString source = xml.readElementText();
      QStringList pieces = source.split(value);
      if (pieces.size() > 1 && pieces.join(QString()).size() < 12) continue;
      for (QString& piece : pieces) piece = QRegularExpression::escape(piece);
      found.emplace_back(source.toStdString(),
                         QRegularExpression::anchoredPattern(pieces.join("(.*?)")));
    }
    std::stable_sort(found.begin(), found.end(), [](const Template& a, const Template& b) {
      return a.first.size() > b.first.size();
    });
    return found;
  }();
  return all;
}

}  // namespace

// NOLINTNEXTLINE(misc-no-recursion): a value may be a message
Message recognised(const std::string& sentence) {
  for (const auto& [source, expression] : knownTemplates()) {
    const QRegularExpressionMatch match = expression.match(qt(sentence));
    if (!match.hasMatch()) continue;
    std::vector<Message> values;
    for (int k = 1; k <= match.lastCapturedIndex(); ++k) {
      const std::string value = match.captured(k).toStdString();
      const bool named =
          match.capturedStart(k) > 0 && qt(sentence)[match.capturedStart(k) - 1] == '\'';
      values.push_back(named ? Message(value) : recognised(value));
    }
    return {{}, source, std::move(values)};
  }
  return sentence;
}

}  // namespace slipmap
