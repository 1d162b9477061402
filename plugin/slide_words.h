#pragma once

#include <QCoreApplication>

#include "core/slide/slide.h"

namespace slipmap {

/// The words for a slide that the dock and the report share.
class SlideWords {
  Q_DECLARE_TR_FUNCTIONS(slipmap)

 public:
  /// What the lowest of its safety factors means, in a few plain words.
  static QString verdict(const SlideResult& result);

  static QString depthSource(const std::string& source);

  /// The word that a note of that severity starts with, and the note after it.
  static QString heading(Severity severity);
  static QString note(const Note& note);
};

}  // namespace slipmap
