// Which pages a report has, and what goes on each.
#include <qgslayoutitemmap.h>
#include <qgslayoutpagecollection.h>
#include <qgslayoutundostack.h>
#include <qgsprintlayout.h>

#include "core/base/table_text.h"
#include "core/results/slide_figures.h"
#include "core/slide/shape.h"
#include "plugin/language.h"
#include "plugin/qt_text.h"
#include "plugin/report/maps.h"
#include "plugin/report/report.h"

namespace slipmap {
namespace {

class ReportBuilder {
  Q_DECLARE_TR_FUNCTIONS(slipmap)

 public:
  ReportBuilder(const ReportContent& content, QgsLayout& layout)
      : content_(content),
        stored_(content.stored),
        layout_(layout),
        words_(content.stored),
        maps_(stored_.is_calculation() ? nullptr
                                       : std::make_unique<ReportMaps>(stored_, *layout.project())) {
  }

  void build(const Monitor& monitor) {
    const QString& own = content_.options.template_path;
    if (stored_.is_calculation()) return addCalculation(own);
    if (content_.options.map_only) return addMap(own);
    if (stored_.is_map()) {
      addRegion(own);
      addQuakeMaps();
      addTable(tr("The worst masses"), words_.worstMasses(), true);
    } else if (stored_.results().size() > 1) {
      addMap({});
      addTable(tr("Slides, from the least safe"), words_.ranking(), true);
    }
    const QDomDocument source =
        loadTemplate(QStringLiteral("slide"), stored_.is_map() ? QString() : own);
    double done = 0;
    for (const SlideFigures& figures : content_.slides) {
      monitor.report(done++ / static_cast<double>(content_.slides.size()));
      addSlide(source, figures);
    }
    addTable(tr("Basis of the calculation"), words_.basis(), false);
  }

 private:
  ReportPage addPage(const QDomDocument& source, const QString& title) {
    ReportPage page(layout_, source, content_.options.a3);
    page.setText("title", title);
    page.setText("footer", words_.footer());
    if (layout_.pageCollection()->pageCount() == 1) layout_.setReferenceMap(page.map());
    return page;
  }

  void addMap(const QString& own) {
    ReportPage page =
        addPage(loadTemplate(QStringLiteral("map"), own),
                stored_.is_map() ? tr("Least safety factor") : tr("Safety factors of the slides"));
    maps_->showAll(page);
  }

  void addRegion(const QString& own) {
    const StoredMap& map = stored_.map();
    ReportPage page =
        addPage(loadTemplate(QStringLiteral("region"), own), tr("Least safety factor"));
    maps_->showAll(page);
    page.setTable("classes", words_.classes());
    QStringList notes{
        translatedMessage(searched_volumes(stored_.job())),
        tr("Each cell has the least F of any trial mass that covers it. The least of all is %1.")
            .arg(qt(fixed(map.min_fs, 3)))};
    if (!std::isnan(map.auc)) {
      page.setFigure("roc", map.roc);
      page.setText("roc_caption",
                   tr("ROC curve, with an area of %1 under it").arg(qt(fixed(map.auc, 3))));
    } else {
      page.remove("roc");
      page.remove("roc_caption");
    }
    notes << ReportWording::linesOf(stored_.warnings());
    page.setText("notes", notes.join('\n'));
  }

  void addQuakeMaps() {
    if (!wants_yield(stored_.job())) return;
    ReportPage yield =
        addPage(loadTemplate(QStringLiteral("map")), tr("Least yield coefficient ky"));
    maps_->showRasters(yield, {{"ky (g)", "ky_min.tif", "", "ky_min.qml"}});
    if (stored_.job().record.empty() && stored_.job().record_folder.empty()) return;
    ReportPage moved = addPage(loadTemplate(QStringLiteral("map")), tr("Earthquake displacement"));
    maps_->showRasters(moved, {{"No displacement", "ky_min.tif", "", "fails_unshaken.qml"},
                               {"Earthquake displacement", "newmark.tif", "", "newmark.qml"}});
  }

  /// With `map_only`, as for a picture, just its first page.
  void addCalculation(const QString& own) {
    const Digest& digest = stored_.digest();
    const QString title = translated(digest.title);
    ReportPage page = addPage(loadTemplate(QStringLiteral("calculation"), own), title);
    if (digest.plots.empty()) {
      page.remove("figure1");
      page.remove("caption1");
    } else {
      page.setFigure("figure1", digest.plots[0].figure);
      page.setText("caption1", translated(digest.plots[0].caption));
    }
    TextTable rest = page.setTable("facts", words_.calculationTable());
    page.setText("notes", words_.calculationNotes().join('\n'));
    if (content_.options.map_only) return;
    if (!rest.rows.empty()) {
      if (!digest.table.empty())
        rest.rows.insert(rest.rows.begin(), words_.calculationTable().rows[0]);
      addTable(title, rest, !digest.table.empty());
    }
    if (!digest.plots.empty()) addPlots(title, {digest.plots.begin() + 1, digest.plots.end()});
    addTable(tr("Basis of the calculation"), words_.basis(), false);
  }

  /// Two on a page.
  void addPlots(const QString& title, const std::vector<Plot>& plots) {
    for (size_t first = 0; first < plots.size(); first += 2) {
      ReportPage page = addPage(loadTemplate(QStringLiteral("figures")), title);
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
    const QString title = tr("Slide %1").arg(ReportWording::nameOf(result));
    ReportPage page = addPage(source, title);
    maps_->showSlide(page, result, figures.extent, figures.relief);
    page.setFigure("long_section", figures.sections[0]);
    page.setFigure("cross_section", figures.sections[1]);
    page.setPicture("view", figures.view_png);
    page.setText("long_caption", tr("Long section A–A′"));
    page.setText("cross_caption", tr("Cross section B–B′, looking downhill"));
    page.setText("view_caption", tr("Slip surface, under the ground's grid"));
    const TextTable rest = page.setTable("facts", words_.slideFacts(result));
    page.setText("notes", (words_.slideNotes(result) + words_.runDoubts()).join('\n'));
    if (!rest.rows.empty()) addTable(title, rest, false);

    std::vector<Plot> plots{{{}, "Back-analysis", strength_figure(result)},
                            {{}, "Sensitivity", sensitivity_figure(result)}};
    std::erase_if(plots, [](const Plot& plot) { return plot.figure.panels.empty(); });
    plots.insert(plots.end(), figures.shaking_plots.begin(), figures.shaking_plots.end());
    addPlots(title, plots);
  }

  /// Over as many pages as it needs.
  void addTable(const QString& title, TextTable table, bool repeat_header) {
    const QDomDocument source = loadTemplate(QStringLiteral("table"));
    const TextTable::Row header = table.rows.front();
    while (!table.rows.empty()) {
      table = addPage(source, title).setTable("table", table);
      if (repeat_header && !table.rows.empty()) table.rows.insert(table.rows.begin(), header);
    }
  }

  const ReportContent& content_;
  const StoredResults& stored_;
  QgsLayout& layout_;
  ReportWording words_;
  std::unique_ptr<ReportMaps> maps_;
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
