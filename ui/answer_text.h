#pragma once

#include <QCoreApplication>

#include "ui/answer.h"
#include "ui/section_answer.h"

namespace slipmap {

/// An answer in words, as HTML in which the user's own text stays text.
class AnswerText {
  Q_DECLARE_TR_FUNCTIONS(slipmap)

 public:
  static QString of(const Answer& answer, bool typical_soil);
  static QString of(const SectionAnswer& answer, bool typical_soil);

  /// What the lowest of its safety factors means, in a few plain words.
  static QString verdict(const SlideResult& result);

  static QString depthSource(const std::string& source);
  static QString problem(const QString& reason);

 private:
  static QString factors(const SlideResult& result, const std::vector<std::string>& methods,
                         bool waiting);
  static QString note(const QString& text);
  static QString notes(const std::vector<std::string>& findings, bool typical_soil,
                       const std::vector<std::string>& warnings);
  static QString conditions(const Job& job, QStringList given = {});
  static QString facts(const SlideResult& result);
};

}  // namespace slipmap
