#include "plugin/slide_words.h"

#include "core/columns/methods.h"
#include "plugin/qt_text.h"

namespace slipmap {

QString SlideWords::verdict(const SlideResult& result) {
  double fs = kInfinity;
  double highest = 0;
  for (const MethodFactor& factor : result.factors) {
    if (is_companion(factor.method)) continue;
    fs = std::min(fs, result.governing_fs(factor.method));
    highest = std::max(highest, result.governing_fs(factor.method));
  }
  if (fs < 1 && highest >= 1) return tr("May fail: at least one method puts it below 1.");
  if (fs < 1) return tr("Fails: the soil cannot hold this mass.");
  if (fs < 1.2) return tr("Marginal: a little more water or shaking could move it.");
  if (fs < 1.5) return tr("Stands, with less margin than the 1.5 often asked for under buildings.");
  return tr("Stands with a margin, if the soil and the water are as given.");
}

QString SlideWords::depthSource(const std::string& source) {
  if (source == "search") return tr("found by the search");
  if (source == "critical") return tr("the depth of least F");
  if (source == "volume-law") return tr("estimated from the area");
  if (source == "boreholes") return tr("from the boreholes");
  if (source == "slip-raster") return tr("from the slip surface raster");
  if (source == "field") return tr("from the outline's field");
  return tr("as given");
}

QString SlideWords::heading(Severity severity) {
  if (severity == Severity::doubt) return tr("Doubt:");
  return severity == Severity::caution ? tr("Warning:") : tr("Note:");
}

QString SlideWords::note(const Note& note) {
  return heading(note.severity) + ' ' + translatedMessage(note);
}

}  // namespace slipmap
