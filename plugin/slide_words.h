#pragma once

#include <QCoreApplication>

#include "core/settings/settings.h"
#include "core/slide/slide.h"

namespace slipmap {

inline constexpr double kUsualRequiredFs = 1.5;

/// The words for a slide that the dock and the report share.
class SlideWords {
  Q_DECLARE_TR_FUNCTIONS(slipmap)

 public:
  /// The one F to go by: the method to believe where they part, and else the leading one.
  static MethodFactor headline(const SlideResult& result);
  /// With two decimals, or more where those would carry it across 1 or the required F.
  static QString factor(double fs, double required = 1);
  /// What that F means against the required one, and whether another method says otherwise.
  static QString verdict(const SlideResult& result, double required);
  /// The colour of that verdict.
  static QString verdictColour(const SlideResult& result, double required);
  /// A setting's value without key names, and the same between its label and its unit.
  static QString value(const Setting& setting, const Job& job);
  static QString given(const Setting& setting, const Job& job);
  static QString water(const Job& job, const Settings& settings, bool ru_by_stratum);

  static QString depthSource(const std::string& source);

  /// The word that a note of that severity starts with, and the note after it.
  static QString heading(Severity severity);
  static QString note(const Note& note);
};

}  // namespace slipmap
