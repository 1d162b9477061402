// Reports from a results folder. The figures are made on any thread, and the layout on the GUI's.
#pragma once

#include <QImage>
#include <QString>
#include <memory>

#include "core/figure/figure.h"
#include "core/results/stored.h"
#include "plugin/report/title_block.h"
#include "plugin/slide_words.h"

class QgsPrintLayout;
class QgsProject;

namespace slipmap {

struct ReportOptions {
  bool a3 = false;
  bool map_only = false;
  QString language{};       ///< "en", "ja", or empty for QGIS's own
  QString template_path{};  ///< in place of the slide's, the region's or the map's page
  TitleBlock title_block{};
  double required_fs = kUsualRequiredFs;
};

struct SlideFigures {
  size_t number = 0;  ///< among the stored results
  Box extent;         ///< in the DEM's coordinates
  double relief = 0;  ///< in metres
  std::array<Figure, 2> sections;
  QByteArray view_png;
  std::vector<Plot> shaking_plots;
};

/// All that a report needs, with no layer or layout in it yet.
struct ReportContent {
  ReportContent(const QString& folder, ReportOptions chosen, const Monitor& monitor);

  StoredResults stored;
  ReportOptions options;
  std::vector<SlideFigures> slides;  ///< from the least F up
};

/// The layout, whose layers are added to the project outside its layer tree.
std::unique_ptr<QgsPrintLayout> buildReport(const ReportContent& content, QgsProject& project,
                                            const Monitor& monitor);

/// Whether the path's extension is that of a table, or of a picture that can hold only the map.
bool isTablePath(const QString& path);
bool isPicturePath(const QString& path);

/// These write under a temporary name, so a failure leaves an earlier file whole. They throw.
void exportReport(const ReportContent& content, const QString& path, const Monitor& monitor);
void exportTable(const QString& folder, const QString& path, bool columns, const Monitor& monitor);

}  // namespace slipmap
