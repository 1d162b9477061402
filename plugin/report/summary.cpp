// The words of a report's first page.
#include <QFileInfo>

#include "core/base/text.h"
#include "plugin/qt_text.h"
#include "plugin/report/wording.h"
#include "plugin/slide_words.h"

namespace slipmap {

SlideResult ReportWording::worst() const {
  SlideResult found = stored_.section_works();
  if (stored_.is_map()) found.factors = {{stored_.map_method(), stored_.map().min_fs}};
  if (const double lower = stored_.map().min_fs_combined; lower < stored_.map().min_fs)
    found.recheck.emplace().factor.fs = lower;
  for (const auto& [method, fs] : stored_.digest().factors) found.factors.push_back({method, fs});
  for (const SlideResult& result : stored_.results()) {
    if (result.ok() &&
        (found.factors.empty() || SlideWords::headline(result).fs < SlideWords::headline(found).fs))
      found = result;
  }
  return found;
}

QString ReportWording::verdict() const {
  const SlideResult result = worst();
  const MethodFactor main = SlideWords::headline(result);
  QString text = tr("F = %1 by %2.").arg(factor(main.fs), translated(method_title(main.method))) +
                 ' ' + SlideWords::verdict(result, required_);
  if (stored_.is_map()) text += '\n' + tr("This is the least F on the map.");
  const std::vector<SlideResult>& all = stored_.results();
  if (all.size() == 1) text.prepend(tr("Slide %1").arg(nameOf(result)) + ". ");
  if (all.size() < 2) return text;
  const auto count = std::count_if(all.begin(), all.end(), [&](const SlideResult& each) {
    return SlideWords::headline(each).fs < required_;
  });
  text += '\n' + tr("This is slide %1, the least safe. Of %2 slides, %3 fall short.")
                     .arg(qt(shortened(result.id, 20)), QString::number(all.size()),
                          QString::number(count));
  const auto lacking =
      std::count_if(all.begin(), all.end(), [](const SlideResult& each) { return !each.ok(); });
  return lacking > 0 ? text + ' ' + tr("%1 have no result.").arg(lacking) : text;
}

QString ReportWording::remarksOn(const StratumRow& row) {
  const Soil& soil = row.stratum.soil;
  const auto number = [](double value) { return QString::number(value, 'g', 4); };
  QStringList remarks;
  if (const std::optional<Level>& bottom = row.stratum.bottom) {
    const QString level = row.bottom_file.empty() ? QString::number(bottom->value.constant) + " m"
                                                  : QFileInfo(qt(row.bottom_file)).fileName();
    remarks << (bottom->is_depth ? tr("down to the depth %1") : tr("down to the elevation %1"))
                   .arg(level);
  }
  if (soil.slip_strength.at(1) != soil.strength.at(1))
    remarks << tr("on the slip surface c %1 kPa, φ %2°")
                   .arg(number(soil.slip_strength.cohesion),
                        number(soil.slip_strength.friction_deg()));
  for (const SoilHeading& heading : soil_headings()) {
    if (!row.extras.contains(heading.name)) continue;
    const double value = row.extras.at(heading.name);
    const std::array words = heading.name == "drainage"
                                 ? std::array{translated("open"), translated("impermeable")}
                                 : std::array{tr("no"), tr("yes")};
    remarks << (translated(heading.label) + ' ' +
                (heading.is_word ? words.at(value != 0) : QString::number(value)) + ' ' +
                translated(heading.unit))
                   .trimmed();
  }
  if (soil.ru) remarks << "ru " + number(*soil.ru);
  return remarks.join("; ");
}

TextTable ReportWording::soils() const {
  TextTable table{
      {3, 1.2, 1.4, 1, 1, 4.4},
      {{{tr("Stratum"), "γ (kN/m³)", "γ sat (kN/m³)", "c (kPa)", "φ (°)", tr("Remarks")}, true}}};
  const auto number = [](double value) { return QString::number(value, 'g', 4); };
  for (const auto& [key, rows] : stored_.soils()) {
    for (const StratumRow& row : rows) {
      const Soil& soil = row.stratum.soil;
      const bool curved = names_curve(row.extras);
      const std::string& zone = row.zone.empty() ? key : row.zone;
      QString name = soil.name == "soil" ? tr("Soil") : qt(soil.name);
      if (!zone.empty() && zone != soil.name) name.prepend(qt(zone) + ": ");
      table.rows.push_back({{name, number(soil.unit_weight), number(soil.saturated_unit_weight),
                             curved ? "-" : number(soil.strength.cohesion),
                             curved ? "-" : number(soil.strength.friction_deg()), remarksOn(row)}});
    }
  }
  return table;
}

QStringList ReportWording::waterAndLoads() const {
  const Job& job = stored_.job();
  if (find_setting(stored_.settings(), "water-depth") == nullptr) return {};
  QStringList lines{
      SlideWords::water(job, stored_.settings(), stored_.warnings().has("ru-by-stratum"))};
  for (const Setting& setting : stored_.settings()) {
    const bool is_load = setting.rivals == "kh" || setting.rivals == "base" ||
                         setting.name.starts_with("surcharge") ||
                         setting.name.starts_with("seam-") || setting.group == "Crack and strips" ||
                         setting.group == "Works" ||
                         (setting.group == "Rain" && !setting.name.starts_with("rain")) ||
                         setting.name.starts_with("root-");
    if (is_load && setting.is_changed(job)) lines << SlideWords::given(setting, job);
  }
  lines = QStringList{lines.join("; ")};
  for (const Note& note : stored_.warnings().all()) {
    if (note.kind() == "earthworks") lines << storedText(note);
  }
  return lines;
}

QStringList ReportWording::doubts() const {
  QStringList lines = runDoubts();
  const auto add = [&](const QString& whose, const Notes& notes) {
    for (const QString& line : linesOf(notes.of(Severity::doubt))) lines << whose + line;
  };
  for (const size_t number : stored_.ranking()) {
    const SlideResult& result = stored_.results()[number];
    add(stored_.results().size() > 1 ? tr("Slide %1").arg(qt(shortened(result.id, 20))) + ". "
                                     : QString(),
        result.warnings);
  }
  for (const StoredMap::Worst& mass : stored_.map().worst)
    add(tr("Mass") + ' ' + qt(mass.id) + ". ", mass.warnings);
  return lines;
}

}  // namespace slipmap
