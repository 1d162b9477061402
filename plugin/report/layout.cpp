// Which pages a report has, and what goes on each.
#include <qgslayoutitemmap.h>
#include <qgslayoutpagecollection.h>
#include <qgslayoutundostack.h>
#include <qgsprintlayout.h>
#include <QDate>
#include <QImageReader>

#include "core/base/table_text.h"
#include "core/results/slide_figures.h"
#include "core/slide/shape.h"
#include "plugin/language.h"
#include "plugin/qt_text.h"
#include "plugin/report/flow.h"
#include "plugin/report/maps.h"
#include "plugin/report/report.h"
#include "plugin/report/statement.h"

namespace slipmap {
namespace {

/// An SVG comes without its preamble. Throws InputError.
QByteArray logoOf(const QString& path) {
  if (path.isEmpty()) return {};
  QFile file(path);
  const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
  if (!QImage::fromData(bytes).isNull() || bytes.contains("<svg"))
    return path.endsWith(QLatin1String(".svg"), Qt::CaseInsensitive)
               ? bytes.mid(bytes.indexOf("<svg"))
               : bytes;
  throw InputError("bad-logo", "the logo '{}' is missing, or is not a picture", path.toStdString());
}

class ReportBuilder {
  Q_DECLARE_TR_FUNCTIONS(slipmap)

 public:
  ReportBuilder(const ReportContent& content, QgsLayout& layout)
      : content_(content),
        stored_(content.stored),
        layout_(layout),
        words_(content.stored, content.options.required_fs),
        maps_(stored_.has_plan() ? std::make_unique<ReportMaps>(stored_, *layout.project())
                                 : nullptr),
        flow_([this] { return addPage(loadTemplate(QStringLiteral("table")), title()); }) {}

  void build(const Monitor& monitor) {
    const QString& own = content_.options.template_path;
    if (content_.options.map_only)
      return stored_.is_calculation() ? addCalculationPage(own) : addMap(own);
    addSummary();
    if (stored_.is_calculation()) {
      addCalculation(own);
      addBasis();
      addPlan();
    } else if (stored_.is_rain()) {
      addStatement();
      addBasis();
      addRegion(own);
      addOtherMaps();
    } else if (stored_.is_map()) {
      addStatement();
      TextTable masses = words_.worstMasses();
      // The map takes a whole page, so the table begins in what is left before it.
      if (flow_.room() > 40) {
        flow_.addHeading(tr("The worst masses"));
        flow_.addRows(masses, true);
      }
      addRegion(own);
      if (!masses.rows.empty()) addTable(tr("The worst masses"), masses, true);
      addOtherMaps();
      addBasis();
    } else {
      addSlides(own, monitor);
      addBasis();
    }
  }

 private:
  void addBasis() {
    flow_.addHeading(tr("Basis of the calculation"));
    flow_.addTable(words_.basis(), false, 0.85);
  }

  void addPlan() {
    if (!maps_) return;
    ReportPage page = addPage(loadTemplate(QStringLiteral("map")), tr("Location plan"));
    maps_->showPlan(page);
  }

  [[nodiscard]] QString title() const {
    if (stored_.is_calculation()) return translated(stored_.digest().title);
    if (stored_.is_rain()) return tr("Shallow slides in rain");
    return stored_.is_map() ? tr("Regional slope stability") : tr("Slope stability in 3D");
  }

  void addSummary() {
    TitleBlock block = content_.options.title_block;
    if (block.date.isEmpty()) block.date = QDate::currentDate().toString(Qt::ISODate);
    TextTable table{{1, 4}};
    for (const TitleField& field : kTitleFields)
      table.rows.push_back({{translated(field.label), block.*field.member}});
    flow_.addTitleBlock(table, logoOf(block.logo));
    if (const SlideResult worst = words_.worst(); !worst.factors.empty())
      flow_.addBanner(words_.verdict(),
                      SlideWords::verdictColour(worst, content_.options.required_fs));
    if (const TextTable soils = words_.soils(); soils.rows.size() > 1)
      addTable(tr("Soil"), soils, true);
    addParagraphs(tr("Water, loads and works"), words_.waterAndLoads());
    const QStringList doubts = words_.doubts();
    addParagraphs(tr("Doubts"),
                  doubts.isEmpty() ? QStringList{tr("The checks raised no doubt.")} : doubts);
  }

  void addStatement() {
    const MethodStatement statement(stored_);
    addParagraphs(tr("Method and its limits"), statement.paragraphs);
    addParagraphs(tr("References"), statement.references);
  }

  void addSlides(const QString& own, const Monitor& monitor) {
    if (stored_.results().size() == 1 && stored_.results()[0].ok())
      addParagraphs(tr("Findings"), words_.findings(stored_.results()[0]));
    addStatement();
    if (stored_.results().size() > 1)
      addTable(tr("Slides, from the least safe"), words_.ranking(), true);
    // The pages that follow are whole ones, so this fills what is left.
    if (!content_.slides.empty() && flow_.room() > 50)
      flow_.addFigure(tr("Long section of slide %1")
                          .arg(ReportWording::nameOf(stored_.results()[content_.slides[0].number])),
                      content_.slides[0].sections[0], std::min(flow_.room() - 6, 130.0));
    if (stored_.results().size() > 1) addMap({});
    const QDomDocument source = loadTemplate(QStringLiteral("slide"), own);
    double done = 0;
    for (const SlideFigures& figures : content_.slides) {
      monitor.report(done++ / static_cast<double>(content_.slides.size()));
      addSlide(source, figures);
    }
  }

  ReportPage addPage(const QDomDocument& source, const QString& title) {
    ReportPage page(layout_, source, content_.options.a3);
    page.setText("title", title);
    page.setText("footer",
                 (content_.options.title_block.project + "  " + words_.footer()).trimmed());
    if (layout_.pageCollection()->pageCount() == 1) layout_.setReferenceMap(page.map());
    return page;
  }

  void addMap(const QString& own) {
    ReportPage page =
        addPage(loadTemplate(QStringLiteral("map"), own),
                stored_.is_map() ? tr("Least safety factor") : tr("Safety factors of the slides"));
    maps_->showAll(page);
    flow_.continueOn(page);
  }

  void addRegion(const QString& own) {
    const StoredMap& map = stored_.map();
    ReportPage page =
        addPage(loadTemplate(QStringLiteral("region"), own), tr("Least safety factor"));
    maps_->showAll(page);
    page.setTable("classes", words_.classes());
    QStringList notes;
    if (!stored_.is_rain())
      notes << translatedMessage(searched_volumes(stored_.job()))
            << tr("Each cell has the least F of any trial mass that covers it. The least of all is "
                  "%1.")
                   .arg(SlideWords::factor(map.min_fs));
    if (!std::isnan(map.auc)) {
      page.setFigure("roc", map.roc);
      page.setText("roc_caption",
                   tr("ROC curve, with an area of %1 under it").arg(qt(fixed(map.auc, 2))));
    } else {
      page.remove("roc");
      page.remove("roc_caption");
    }
    notes << ReportWording::linesOf(stored_.warnings());
    page.setText("notes", notes.join('\n'));
    flow_.continueOn(page);
  }

  void addRasters(const QString& heading, const std::vector<ResultLayer>& rasters) {
    if (!std::filesystem::exists(stored_.folder() / rasters.back().file)) return;
    ReportPage page = addPage(loadTemplate(QStringLiteral("map")), heading);
    maps_->showRasters(page, rasters);
    flow_.continueOn(page);
  }

  void addOtherMaps() {
    addRasters(tr("Least yield coefficient ky"), {{"ky (g)", "ky_min.tif", "", "ky_min.qml"}});
    addRasters(tr("Earthquake displacement"),
               {{"No displacement", "ky_min.tif", "", "fails_unshaken.qml"},
                {"Earthquake displacement", "newmark.tif", "", "newmark.qml"}});
    const auto add = [&](const char* heading, const std::string& name, const char* legend) {
      addRasters(translated(heading), {{legend, name + ".tif", "", name + ".qml"}});
    };
    if (stored_.map().fails_in_rain) add("Time to failure", "time_to_failure", "Time to failure");
    add("Critical intensity", "critical_intensity", "Critical intensity");
    add("Critical recharge", "critical_recharge", "Critical recharge");
    add("Lower of the shallow and the deep F", "fs_combined", "Safety factor");
  }

  void addCalculation(const QString& own) {
    const Digest& digest = stored_.digest();
    const auto rest = digest.plots.begin() + (digest.plots.empty() ? 0 : 1);
    if (!own.isEmpty() || hasOwnTemplate(QStringLiteral("calculation"))) {
      addCalculationPage(own);
    } else {
      addPlots({digest.plots.begin(), rest});
      addTable(tr("Results"), words_.calculationTable(), !digest.table.empty());
      flow_.addParagraphs(words_.calculationNotes());
    }
    addStatement();

    addPlots({rest, digest.plots.end()});
    addMembers(stored_.section_works().members, true);
  }

  void addCalculationPage(const QString& own) {
    const Digest& digest = stored_.digest();
    ReportPage page = addPage(loadTemplate(QStringLiteral("calculation"), own), title());
    if (digest.plots.empty()) {
      page.remove("figure1");
      page.remove("caption1");
    } else {
      page.setFigure("figure1", digest.plots[0].figure);
      page.setText("caption1", translated(digest.plots[0].caption));
    }
    TextTable rest = page.setTable("facts", words_.calculationTable());
    page.setText("notes", words_.calculationNotes().join('\n'));
    flow_.continueOn(page);
    if (content_.options.map_only || rest.rows.empty()) return;
    if (!digest.table.empty())
      rest.rows.insert(rest.rows.begin(), words_.calculationTable().rows[0]);
    flow_.addTable(rest, !digest.table.empty());
  }

  void addPlots(const std::vector<Plot>& plots) {
    if (hasOwnTemplate(QStringLiteral("figures"))) return addPlotPages(plots);
    for (const Plot& plot : plots) flow_.addFigure(translated(plot.caption), plot.figure, 105);
  }

  /// Two on a page.
  void addPlotPages(const std::vector<Plot>& plots) {
    for (size_t first = 0; first < plots.size(); first += 2) {
      ReportPage page = addPage(loadTemplate(QStringLiteral("figures")), title());
      flow_.continueOn(page);
      for (const size_t k : {first, first + 1}) {
        const QString slot = QString::number(k - first + 1);
        if (k < plots.size()) {
          page.setFigure("figure" + slot, plots[k].figure);
          page.setText("caption" + slot, translated(plots[k].caption));
        } else {
          page.remove("figure" + slot);
          page.remove("caption" + slot);
        }
      }
    }
  }

  void addSlide(const QDomDocument& source, const SlideFigures& figures) {
    const SlideResult& result = stored_.results()[figures.number];
    const QString heading = tr("Slide %1").arg(ReportWording::nameOf(result));
    ReportPage page = addPage(source, heading);
    maps_->showSlide(page, result, figures.extent, figures.relief);
    page.setFigure("long_section", figures.sections[0]);
    page.setFigure("cross_section", figures.sections[1]);
    page.setPicture("view", figures.view_png);
    page.setText("long_caption", tr("Long section A–A′"));
    page.setText("cross_caption", tr("Cross section B–B′, looking downhill"));
    page.setText("view_caption", tr("Slip surface, under the ground's grid"));
    const TextTable rest = page.setTable("facts", words_.slideFacts(result));
    page.setText("notes", (words_.slideNotes(result) + words_.runDoubts()).join('\n'));
    flow_.continueOn(page);
    if (!rest.rows.empty()) addTable(heading, rest, false);

    std::vector<Plot> plots{{{}, "Back-analysis", strength_figure(result)},
                            {{}, "Sensitivity", sensitivity_figure(result)}};
    std::erase_if(plots, [](const Plot& plot) { return plot.figure.panels.empty(); });
    plots.insert(plots.end(), figures.shaking_plots.begin(), figures.shaking_plots.end());
    addPlots(plots);
    addMembers(result.members, false);
  }

  void addMembers(const std::vector<MemberResult>& members, bool per_metre) {
    if (!members.empty())
      addTable(tr("Members, and where they cross the slip surface"),
               ReportWording::members(members, per_metre), true);
  }

  void addTable(const QString& heading, const TextTable& table, bool repeat_header) {
    flow_.addHeading(heading);
    flow_.addTable(table, repeat_header);
  }

  void addParagraphs(const QString& heading, const QStringList& lines) {
    if (lines.isEmpty()) return;
    flow_.addHeading(heading);
    flow_.addParagraphs(lines);
  }

  const ReportContent& content_;
  const StoredResults& stored_;
  QgsLayout& layout_;
  ReportWording words_;
  std::unique_ptr<ReportMaps> maps_;
  ReportFlow flow_;
};

}  // namespace

std::unique_ptr<QgsPrintLayout> buildReport(const ReportContent& content, QgsProject& project,
                                            const Monitor& monitor) {
  const SpeakingIn language(content.options.language);
  auto layout = std::make_unique<QgsPrintLayout>(&project);
  layout->undoStack()->blockCommands(true);
  layout->renderContext().setDpi(200);
  ReportBuilder(content, *layout).build(monitor);
  layout->undoStack()->blockCommands(false);
  return layout;
}

}  // namespace slipmap
