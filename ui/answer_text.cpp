#include "ui/answer_text.h"

#include "core/base/table_text.h"
#include "core/columns/methods.h"
#include "core/io/styles.h"
#include "core/job/analyze.h"
#include "core/section/methods.h"
#include "core/settings/section_settings.h"
#include "core/slide/shape.h"
#include "core/slide/study.h"
#include "plugin/qt_text.h"
#include "plugin/slide_words.h"

namespace slipmap {
namespace {

QString paragraph(const QString& html) { return "<div style='margin-top:3px'>" + html + "</div>"; }

}  // namespace

QString AnswerText::problem(const QString& reason) {
  return "<p><b>" + tr("No result") + "</b></p><p>" + reason.toHtmlEscaped() + "</p>";
}

QString AnswerText::factors(const SlideResult& result, const std::vector<std::string>& methods,
                            bool waiting) {
  QString cells;
  for (const std::string& method : methods) {
    const double fs = result.governing_fs(method);
    const QColor colour(std::isnan(fs) ? "#eeeeee" : safety_class(fs).colour);
    cells += QStringLiteral(
                 "<td align=center width=%5% bgcolor=%1 "
                 "style='color:%2'>%3<br><big><b>%4</b></big></td>")
                 .arg(colour.name(), qGray(colour.rgb()) < 140 ? "white" : "black",
                      translated(method_title(method)),
                      waiting && std::isnan(fs) ? QString(QChar(0x2026)) : qt(fixed(fs, 3)),
                      QString::number(100 / methods.size()));
  }
  return "<table width=100% cellspacing=2 cellpadding=2><tr>" + cells + "</tr></table>";
}

QString AnswerText::facts(const SlideResult& result) {
  QString text =
      tr("Volume %1 m³, depth %2 m (%3), moving toward %4°.")
          .arg(qt(rounded(result.volume_m3)).replace(' ', QChar(0xa0)),
               qt(rounded(result.max_depth_m)), SlideWords::depthSource(result.depth_source),
               qt(fixed(normal_azimuth(std::round(result.azimuth_deg)), 0)));
  if (!std::isnan(result.outline_iou))
    text += ' ' + tr("Overlap with the outline %1.").arg(qt(fixed(result.outline_iou, 2)));
  QStringList effects;
  for (const MethodFactor& factor : result.section_factors)
    effects << qt(fixed(result.effect(factor.method), 2)) + " (" +
                   translated(method_title(factor.method)) + ')';
  if (!effects.isEmpty()) text += ' ' + tr("3D effect F3/F2: %1.").arg(effects.join(", "));
  return text;
}

/// What counts in the answer but may be out of sight in a tab.
QString AnswerText::conditions(const Job& job, const Notes& notes, QStringList given) {
  for (const Setting& setting : analyze_settings()) {
    const bool hidden = (setting.group == "Strata" || setting.group == "Water and loads" ||
                         setting.name == "direction") &&
                        setting.name != "ru" && setting.name != "kh";
    if (hidden && setting.is_given(job) && setting.text(job) != setting.fallback)
      given << translated(setting.label);
  }
  const bool dry = job.ru == 0.0 && !job.water_level && !notes.has("ru-by-stratum");
  return (dry ? tr("The slope is dry.") + ' ' : QString()) +
         (given.isEmpty() ? QString() : tr("In use: %1.").arg(given.join(", ")));
}

QString AnswerText::note(const QString& text, Severity severity) {
  const char* colour = severity == Severity::doubt ? "#b91c1c" : "#b45309";
  return paragraph(QStringLiteral("<span style='color:%1'><b>%2</b></span> ")
                       .arg(colour, SlideWords::heading(severity)) +
                   text.toHtmlEscaped());
}

QString AnswerText::notes(const Notes& findings, bool typical_soil, const Notes& warnings) {
  QString html;
  for (const Note& finding : findings.all())
    html += paragraph(translatedMessage(finding).toHtmlEscaped());
  if (typical_soil) html += note(tr("the soil's values are typical ones, not this site's."));
  for (const Note& warning : warnings.by_severity())
    html += note(translatedMessage(warning), warning.severity);
  return html;
}

QString AnswerText::of(const Answer& answer, bool typical_soil) {
  const SlideResult& result = answer.result;
  if (!result.ok()) return problem(translatedMessage(result.status));
  QString html = factors(result, answer.job.methods, answer.stage != Answer::Stage::complete) +
                 paragraph("<b>" + SlideWords::verdict(result) + "</b> " + facts(result) + ' ' +
                           conditions(answer.job, answer.run_warnings));
  if (!answer.job.at.empty() && !answer.job.volume.empty())
    html.prepend(paragraph(translatedMessage(searched_volumes(answer.job))));
  if (answer.stage == Answer::Stage::provisional)
    html += note(tr("this is the earlier surface; the search is running again."));
  return html + notes(study_lines(result, answer.job), typical_soil, result.warnings) +
         notes({}, false, answer.run_warnings);
}

QString AnswerText::ofMap(const QString& title, const SlideResult& lowest, const Message& volumes,
                          const Notes& warnings) {
  return paragraph(translatedMessage(volumes)) +
         factors(lowest, {lowest.factors.at(0).method}, false) +
         paragraph("<b>" + tr("%1: this is its least F.").arg(title).toHtmlEscaped() + "</b>") +
         notes({}, false, warnings);
}

QString AnswerText::of(const SectionAnswer& answer, bool typical_soil) {
  const Digest& digest = answer.outcome.digest;
  std::vector<std::string> methods = answer.job.methods;
  if (const std::string& second = section_method_named(methods[0]).companion.name; !second.empty())
    methods.insert(methods.begin() + 1, second);
  QStringList facts;
  for (const auto& [label, value] : digest.facts) facts << translated(label) + ": " + qt(value);
  QStringList given;
  for (const Setting& setting : section_settings()) {
    const bool hidden = setting.group == "Crack and strips" || setting.name == "circle" ||
                        setting.name == "min-depth" || setting.name == "length";
    if (hidden && setting.is_given(answer.job)) given << translated(setting.label);
  }
  return factors(answer.result, methods, false) +
         paragraph("<b>" + tr("In 2D.") + ' ' + SlideWords::verdict(answer.result) + "</b> " +
                   conditions(answer.job, answer.outcome.warnings, given)) +
         notes({}, typical_soil, answer.outcome.warnings) + notes(digest.findings, false, {}) +
         paragraph(facts.join("; ").toHtmlEscaped());
}

}  // namespace slipmap
