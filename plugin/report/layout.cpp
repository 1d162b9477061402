// Which pages a report has, and what goes on each.
#include <qgslayoutitemmap.h>
#include <qgslayoutpagecollection.h>
#include <qgslayoutundostack.h>
#include <qgsprintlayout.h>

#include "core/job/slide_figures.h"
#include "core/job/table_text.h"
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
        maps_(content.stored, *layout.project()) {}

  void build(const Monitor& monitor) {
    const QString& own = content_.options.template_path;
    if (content_.options.map_only) return addMap(own);
    if (stored_.is_map()) {
      addRegion(own);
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
    maps_.showAll(page);
  }

  void addRegion(const QString& own) {
    const StoredMap& map = stored_.map();
    ReportPage page =
        addPage(loadTemplate(QStringLiteral("region"), own), tr("Least safety factor"));
    maps_.showAll(page);
    page.setTable("classes", words_.classes());
    QStringList notes{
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
    for (const std::string& warning : stored_.warnings())
      notes << tr("Warning: %1").arg(translatedMessage(warning));
    page.setText("notes", notes.join('\n'));
  }

  void addSlide(const QDomDocument& source, const SlideFigures& figures) {
    const SlideResult& result = stored_.results()[figures.number];
    const QString title = tr("Slide %1").arg(ReportWording::nameOf(result));
    ReportPage page = addPage(source, title);
    maps_.showSlide(page, result, figures.extent, figures.relief);
    page.setFigure("long_section", figures.sections[0]);
    page.setFigure("cross_section", figures.sections[1]);
    page.setPicture("view", figures.view_png);
    page.setText("long_caption", tr("Long section A–A′"));
    page.setText("cross_caption", tr("Cross section B–B′, looking downhill"));
    page.setText("view_caption", tr("Slip surface, under the ground's grid"));
    const TextTable rest = page.setTable("facts", words_.slideFacts(result));
    page.setText("notes", words_.slideNotes(result).join('\n'));
    if (!rest.rows.empty()) addTable(title, rest, false);

    const Figure strength = strength_figure(result);
    const Figure sweeps = sensitivity_figure(result);
    if (strength.panels.empty() && sweeps.panels.empty()) return;
    ReportPage studies = addPage(loadTemplate(QStringLiteral("figures")), title);
    int slot = 0;
    for (const auto& [figure, caption] :
         {std::pair{&strength, tr("Back-analysis")}, {&sweeps, tr("Sensitivity")}}) {
      if (figure->panels.empty()) continue;
      studies.setFigure("figure" + QString::number(++slot), *figure);
      studies.setText("caption" + QString::number(slot), caption);
    }
    if (slot == 2) return;
    studies.remove("figure2");
    studies.remove("caption2");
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
  ReportMaps maps_;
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
