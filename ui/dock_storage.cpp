// What the dock writes to files, and what it stores in the QGIS project.
#include <qgisinterface.h>
#include <qgsmapcanvas.h>
#include <qgsproject.h>

#include "core/job/analyze.h"
#include "core/job/run.h"
#include "core/slide/shape.h"
#include "plugin/guard.h"
#include "plugin/result_layers.h"
#include "ui/answer_text.h"
#include "ui/dock.h"
#include "ui/dock_widgets.h"

namespace slipmap {
namespace {

const QString kScope = QStringLiteral("SlipMap");
const QString kEntry = QStringLiteral("dock");
constexpr int kProjectFormat = 1;

struct Kept {
  SlideResult result;
  std::vector<ResultLayer> layers;
};

Kept keepSlide(Job job, const Monitor& monitor) {
  job.plots = job.surfaces_3d = true;
  const Analysis analysis = analyze(job, monitor);
  if (!analysis.any_ok()) throw NoResult(analysis.results.front().status);
  return {analysis.results.front(), analysis.layers};
}

Kept keepSection(const Job& job, const Monitor& monitor) {
  const SectionAnswer answer(job, run_section(job, monitor));
  return {answer.result, answer.outcome.layers};
}

}  // namespace

Inquiry Dock::lastingInquiry() const {
  Inquiry asked = inquiry();
  if (ui_->presets->isTypical())
    asked.prepared.job.input_notes.add(
        Note::caution("typical-soil", "the soil's values are typical ones, and not this site's"));
  return asked;
}

void Dock::keep(const std::function<void(const QString&)>& then) {
  const QString reason = failureOf([&] {
    const bool is_section = question_.isSection();
    const QString folder = KeptList::newFolder(is_section ? "section" : "slide");
    const QString number = QString::number(ui_->kept->count() + 1);
    const QString named =
        question_.name.isEmpty() ? tr("Slide %1").arg(number) : number + ": " + question_.name;
    const QString title = is_section ? tr("2D section %1").arg(number) : named;
    writer_.start([=, this, asked = lastingInquiry(), from = state()](const Monitor& monitor,
                                                                      const Worker::Send& send) {
      const QTemporaryDir copies;
      Job job = asked.job(copies.path(), monitor);
      job.out = folder.toStdString();
      job.lone_id = number.toStdString();
      send([=, this, kept = is_section ? keepSection(job, monitor) : keepSlide(job, monitor)] {
        addResultGroup(*QgsProject::instance(), folder, kept.layers, "SlipMap: " + title);
        ui_->kept->add(title, folder, kept.result, from);
        then(folder);
      });
    });
  });
  if (!reason.isEmpty()) complain(reason);
}

void Dock::mapView() {
  const QString reason = failureOf([&] {
    Inquiry asked = lastingInquiry();
    Box view;
    const QgsRectangle shown = qgis_->mapCanvas()->extent();
    const Grid samples{
        {shown.xMinimum(), shown.yMinimum()}, shown.width() / 8, shown.height() / 8, 9, 9};
    for (size_t k = 0; k < samples.size(); ++k)
      view.include(preview_->toDem({samples.node(k).x, samples.node(k).y}));
    Job& job = asked.prepared.job;
    job.extent = {view.west, view.south, view.east, view.north};
    job.methods = {method_named(job.methods.at(0)).searcher()};
    const QString folder = KeptList::newFolder(QStringLiteral("map"));
    job.out = folder.toStdString();
    writer_.start([this, folder, asked, from = state()](Monitor monitor, const Worker::Send& send) {
      monitor.on_notice = [&](const Message& text) {
        send([this, text] { complain(translatedMessage(text)); });
      };
      const QTemporaryDir copies;
      const Job ready = asked.prepared.ready(copies.path(), monitor);
      const Outcome outcome = run_map(ready, monitor);
      if (!outcome.failure.empty()) throw NoResult(outcome.failure);
      const Message volumes =
          searched_volumes(with_volume(ready, Dem(ready.dem, ready.dem_crs, ready.z_unit)));
      SlideResult lowest;
      lowest.factors = {{asked.prepared.job.methods[0],
                         QJsonDocument::fromJson(outcome.json.c_str())["min_fs"].toDouble()}};
      send([=, this] {
        const QString title = tr("Map %1").arg(ui_->kept->count() + 1);
        addResultGroup(*QgsProject::instance(), folder, outcome.layers, "SlipMap: " + title);
        ui_->kept->add(title, folder, lowest, from);
        asker_.cancel();
        question_ = {};
        preview_->setPoint({kNaN, kNaN});
        store();
        showText(AnswerText::ofMap(title, lowest, volumes, outcome.warnings));
      });
    });
  });
  if (!reason.isEmpty()) complain(reason);
}

void Dock::saveJob() {
  QString path = QFileDialog::getSaveFileName(
      this, tr("Save job"), QgsProject::instance()->absolutePath(), tr("Job files (*.toml)"));
  if (path.isEmpty()) return;
  if (QFileInfo(path).suffix().isEmpty() && !QFileInfo::exists(path + ".toml")) path += ".toml";
  const QString reason = failureOf([&] {
    writer_.start([path, asked = inquiry()](const Monitor& monitor, const Worker::Send& /*send*/) {
      asked.saveJob(path, monitor);
    });
  });
  if (!reason.isEmpty()) complain(reason);
}

QJsonObject Dock::state() const {
  return {{"settings", ui_->form->save()},
          {"section", ui_->section_form->save()},
          {"question", question_.save()}};
}

void Dock::recall(const QJsonObject& state) {
  const QStringList lost = ui_->form->restore(state["settings"].toObject());
  ui_->section_form->restore(state["section"].toObject());
  if (state.isEmpty()) {
    ui_->presets->chooseFirst();
    ui_->form->setText("method", QStringLiteral("bishop"));
  }
  ui_->presets->follow();
  followDem();
  // Without a layer, such as the water table, the question would get another answer in silence.
  if (!lost.isEmpty())
    complain(tr("The project no longer has the layers for: %1.").arg(lost.join(", ")));
  ask(lost.isEmpty() ? Question::restore(state["question"].toObject()) : Question());
}

void Dock::store() {
  if (loading_ || stored_by_newer_) return;
  QgsProject& project = *QgsProject::instance();
  // A project that SlipMap has not been used in is left alone, and so is one that is being cleared,
  // which loses its entries before its layers.
  const bool in_use = !dem_id_.isEmpty() || ui_->kept->count() > 0;
  if (project.readEntry(kScope, kEntry).isEmpty() && (has_entry_ || !in_use)) return;
  has_entry_ = true;
  const QJsonObject stored{
      {"format", kProjectFormat},
      {"state", SettingsForm::withPaths(
                    state(), [&](const QString& path) { return project.writePath(path); })},
      {"kept", ui_->kept->save()}};
  project.writeEntry(kScope, kEntry,
                     QString::fromUtf8(QJsonDocument(stored).toJson(QJsonDocument::Compact)));
}

void Dock::load() {
  const QScopedValueRollback hush(loading_, true);
  writer_.cancel();
  const QgsProject& project = *QgsProject::instance();
  QJsonObject stored = QJsonDocument::fromJson(project.readEntry(kScope, kEntry).toUtf8()).object();
  has_entry_ = !stored.isEmpty();
  stored_by_newer_ = stored["format"].toInt() > kProjectFormat;
  if (stored_by_newer_) {
    complain(
        tr("A newer SlipMap saved this project. Its settings are not shown, and will not be "
           "changed."));
    stored = {};
  }
  ui_->kept->restore(stored["kept"].toArray());
  recall(SettingsForm::withPaths(stored["state"].toObject(),
                                 [&](const QString& path) { return project.readPath(path); }));
}

void Dock::connectProject() {
  QgsProject* project = QgsProject::instance();
  connect(project, &QgsProject::cleared, this, &Dock::load);
  connect(project, &QgsProject::readProject, this, &Dock::load);
  // This comes before the layers and the entries are written, and after the file has its new name.
  connect(project, &QgsProject::writeProject, this, [this] {
    if (const QString reason = failureOf([&] { ui_->kept->gather(); }); !reason.isEmpty())
      complain(reason);
    store();
  });
  connect(
      project, &QgsProject::layersAdded, this,
      [this] {
        if (isVisible()) chooseDem();
      },
      Qt::QueuedConnection);
}

}  // namespace slipmap
