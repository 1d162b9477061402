#include "plugin/report/algorithm.h"

#include <qgsprocessingfeedback.h>

#include <QThread>

#include "plugin/guard.h"
#include "plugin/parameters.h"
#include "plugin/qgis_versions.h"
#include "plugin/report/report.h"

namespace slipmap {
namespace {

Setting choiceOf(const char* name, std::vector<std::string> choices) {
  Setting setting{.name = name, .kind = Setting::Kind::choice, .member = &Job::edge};
  setting.fallback = choices.front();
  setting.choices = std::move(choices);
  return setting;
}

const Setting& paperChoice() {
  static const Setting setting = choiceOf("paper", {"a4", "a3"});
  return setting;
}

const Setting& languageChoice() {
  static const Setting setting = choiceOf("language", {"auto", "en", "ja"});
  return setting;
}

}  // namespace

QString ReportAlgorithm::displayName() const { return tr("Export report"); }
QIcon ReportAlgorithm::icon() const { return QIcon(QStringLiteral(":/slipmap/icon.svg")); }

QString ReportAlgorithm::shortHelpString() const {
  return tr(
      "Makes a report from a folder of SlipMap's results. A PDF holds "
      "the whole report, a PNG or SVG the map alone, and a CSV or XLSX a row for each slide.");
}

void ReportAlgorithm::initAlgorithm(const QVariantMap& /*configuration*/) {
  using File = QgsProcessingParameterFile;
  addParameter(new File("RESULTS", tr("Results folder"), qgs::kFolder));
  for (const TitleField& field : kTitleFields)
    addParameter(new QgsProcessingParameterString(field.name, translated(field.label), QVariant(),
                                                  false, true));
  addParameter(new File("LOGO", translated("Logo"), qgs::kFile, {}, {}, true));
  addParameter(new QgsProcessingParameterNumber("REQUIRED_FS", tr("Required F"), qgs::kReal,
                                                kUsualRequiredFs, false, 1, 10));
  for (const auto& [setting, label] :
       {std::pair{&paperChoice(), tr("Paper")}, {&languageChoice(), tr("Language")}}) {
    std::unique_ptr<QgsProcessingParameterDefinition> parameter = makeParameter(*setting);
    parameter->setDescription(label);
    addParameter(parameter.release());
  }
  addParameter(new QgsProcessingParameterBoolean(
      "MAP_ONLY", tr("The map alone, as a georeferenced PDF"), false));
  addParameter(new QgsProcessingParameterBoolean(
      "COLUMNS", tr("In a table, a row for each column with its forces"), false));
  addParameter(new File("TEMPLATE", tr("Your own layout template"), qgs::kFile, "qpt", {}, true));
  addParameter(new QgsProcessingParameterFileDestination(
      "OUTPUT", tr("Report"), "PDF (*.pdf);;PNG (*.png);;SVG (*.svg);;CSV (*.csv);;XLSX (*.xlsx)"));
}

QVariantMap ReportAlgorithm::processAlgorithm(const QVariantMap& parameters,
                                              QgsProcessingContext& context,
                                              QgsProcessingFeedback* feedback) {
  const QString folder = parameterAsFile(parameters, "RESULTS", context);
  const QString path = parameterAsFileOutput(parameters, "OUTPUT", context);
  const Monitor monitor{[feedback](double fraction) {
                          if (QThread::currentThread() == feedback->thread())
                            feedback->setProgress(100 * fraction);
                        },
                        [feedback] { return feedback->isCanceled(); }};
  const auto chosen = [&](const Setting& setting) {
    Job holder;
    setting.parse(
        holder,
        textOf(setting, parameters.value(parameterName(setting.name)), context).toStdString());
    return qt(setting.text(holder));
  };
  const QString reason = failureOf([&] {
    if (isTablePath(path))
      return exportTable(folder, path, parameterAsBoolean(parameters, "COLUMNS", context), monitor);
    ReportOptions options{
        chosen(paperChoice()) == QLatin1String("a3"),
        isPicturePath(path) || parameterAsBoolean(parameters, "MAP_ONLY", context),
        chosen(languageChoice()), parameterAsFile(parameters, "TEMPLATE", context)};
    for (const TitleField& field : kTitleFields)
      options.title_block.*field.member = parameterAsString(parameters, field.name, context);
    options.title_block.logo = parameterAsFile(parameters, "LOGO", context);
    options.required_fs = parameterAsDouble(parameters, "REQUIRED_FS", context);
    exportReport(ReportContent(folder, options, monitor.part(0, 0.3)), path, monitor.part(0.3, 1));
  });
  if (!reason.isEmpty()) throw QgsProcessingException(reason);
  return {{"OUTPUT", path}};
}

}  // namespace slipmap
