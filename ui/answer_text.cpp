#include "ui/answer_text.h"

#include "core/columns/methods.h"
#include "core/io/styles.h"
#include "core/job/analyze.h"
#include "core/job/study.h"
#include "core/job/table_text.h"
#include "plugin/qt_text.h"

namespace slipmap {

QString AnswerText::verdict(const SlideResult& result) {
  double fs = kInfinity;
  double highest = 0;
  for (const MethodFactor& factor : result.factors) {
    if (factor.method == "rbsm-elastic") continue;
    fs = std::min(fs, factor.fs);
    highest = std::max(highest, factor.fs);
  }
  if (fs < 1 && highest >= 1) return tr("May fail: at least one method puts it below 1.");
  if (fs < 1) return tr("Fails: the soil cannot hold this mass.");
  if (fs < 1.2) return tr("Marginal: a little more water or shaking could move it.");
  if (fs < 1.5) return tr("Stands, with less margin than the 1.5 often asked for under buildings.");
  return tr("Stands with a margin, if the soil and the water are as given.");
}

QString AnswerText::depthSource(const std::string& source) {
  if (source == "search") return tr("found by the search");
  if (source == "critical") return tr("the depth of least F");
  if (source == "volume-law") return tr("estimated from the area");
  if (source == "boreholes") return tr("from the boreholes");
  if (source == "slip-raster") return tr("from the slip surface raster");
  if (source == "field") return tr("from the outline's field");
  return tr("as given");
}

QString AnswerText::problem(const QString& reason) {
  return "<p><b>" + tr("No result") + "</b></p><p>" + reason.toHtmlEscaped() + "</p>";
}

QString AnswerText::factors(const Answer& answer) {
  QString cells;
  for (const std::string& method : answer.job.methods) {
    const double fs = answer.result.fs(method);
    const bool waiting = std::isnan(fs) && answer.stage != Answer::Stage::complete;
    const QColor colour(std::isnan(fs) ? "#eeeeee" : safety_class(fs).colour);
    cells += QStringLiteral(
                 "<td align=center width=25% bgcolor=%1 "
                 "style='color:%2'>%3<br><big><b>%4</b></big></td>")
                 .arg(colour.name(), qGray(colour.rgb()) < 140 ? "white" : "black",
                      translated(method_title(method)),
                      waiting ? QString(QChar(0x2026)) : qt(fixed(fs, 3)));
  }
  return "<table width=100% cellspacing=2 cellpadding=2><tr>" + cells + "</tr></table>";
}

QString AnswerText::facts(const SlideResult& result) {
  QString text = tr("Volume %1 m³, depth %2 m (%3), moving toward %4°.")
                     .arg(qt(rounded(result.volume_m3)).replace(' ', QChar(0xa0)),
                          qt(rounded(result.max_depth_m)), depthSource(result.depth_source),
                          qt(fixed(normal_azimuth(std::round(result.azimuth_deg)), 0)));
  if (!std::isnan(result.outline_iou))
    text += ' ' + tr("Overlap with the outline %1.").arg(qt(fixed(result.outline_iou, 2)));
  return text;
}

/// What counts in the answer but may be out of sight in a tab.
QString AnswerText::conditions(const Job& job) {
  QStringList given;
  for (const Setting& setting : analyze_settings()) {
    const bool hidden = (setting.group == "Strata" || setting.group == "Water and loads" ||
                         setting.name == "direction") &&
                        setting.name != "ru" && setting.name != "kh";
    if (hidden && setting.is_given(job) && setting.text(job) != setting.fallback)
      given << translated(setting.label);
  }
  const bool dry = job.ru == 0.0 && !job.water_level;
  return (dry ? tr("The slope is dry.") + ' ' : QString()) +
         (given.isEmpty() ? QString() : tr("In use: %1.").arg(given.join(", ")));
}

QString AnswerText::of(const Answer& answer, bool typical_soil) {
  const SlideResult& result = answer.result;
  if (!result.ok()) return problem(translatedMessage(result.status));
  const auto line = [](const QString& html) {
    return "<div style='margin-top:3px'>" + html + "</div>";
  };
  const auto warning = [&](const QString& text) {
    return line("<span style='color:#b45309'><b>" + tr("Note:") + "</b></span> " +
                text.toHtmlEscaped());
  };

  QString html = factors(answer) + line("<b>" + verdict(result) + "</b> " + facts(result) + ' ' +
                                        conditions(answer.job));
  if (answer.stage == Answer::Stage::provisional)
    html += warning(tr("this is the earlier surface; the search is running again."));
  for (const std::string& finding : study_lines(result, answer.job))
    html += line(translatedMessage(finding).toHtmlEscaped());
  if (typical_soil) html += warning(tr("the soil's values are typical ones, not this site's."));
  for (const auto* list : {&result.warnings, &answer.run_warnings}) {
    for (const std::string& text : *list) html += warning(translatedMessage(text));
  }
  return html;
}

}  // namespace slipmap
