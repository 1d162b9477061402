#pragma once

#include <QCoreApplication>

#include "core/base/note.h"
#include "ui/answer.h"
#include "ui/section_answer.h"

namespace slipmap {

/// An answer in words, as HTML in which the user's own text stays text.
class AnswerText {
  Q_DECLARE_TR_FUNCTIONS(slipmap)

 public:
  static QString of(const Answer& answer, bool typical_soil);
  static QString of(const SectionAnswer& answer, bool typical_soil);

  static QString ofMap(const QString& title, const SlideResult& lowest, const Message& volumes,
                       const Notes& warnings);
  static QString problem(const QString& reason);

 private:
  static QString factors(const SlideResult& result, const std::vector<std::string>& methods,
                         bool waiting);
  static QString note(const QString& text, Severity severity = Severity::info);
  static QString notes(const Notes& findings, bool typical_soil, const Notes& warnings);
  static QString conditions(const Job& job, const Notes& notes, QStringList given = {});
  static QString facts(const SlideResult& result);
};

}  // namespace slipmap
