#pragma once

#include <QCoreApplication>

#include "ui/answer.h"

namespace slipmap {

/// An answer in words, as HTML in which the user's own text stays text.
class AnswerText {
  Q_DECLARE_TR_FUNCTIONS(slipmap)

 public:
  static QString of(const Answer& answer, bool typical_soil);

  /// What the lowest of its safety factors means, in a few plain words.
  static QString verdict(const SlideResult& result);

  static QString depthSource(const std::string& source);
  static QString problem(const QString& reason);

 private:
  static QString factors(const Answer& answer);
  static QString conditions(const Job& job);
  static QString facts(const SlideResult& result);
};

}  // namespace slipmap
