#pragma once

#include <QDir>
#include <memory>
#include <vector>

#include "core/job/command.h"

class QgsLayerTreeGroup;
class QgsMapLayer;
class QgsProject;

namespace slipmap {

/// Adds the results in a folder to the top of the map as a styled group. Layers that showed that
/// folder's earlier results are removed, since their files have been replaced.
QgsLayerTreeGroup* addResultGroup(QgsProject& project, const QString& folder,
                                  const std::vector<ResultLayer>& layers, const QString& title);

QString sourceOf(const QDir& folder, const ResultLayer& entry);
QString titleOf(const ResultLayer& entry);
/// It also marks the layer as a result.
void styleResultLayer(QgsMapLayer& layer, const QDir& folder, const ResultLayer& entry);
/// It is styled, and may be invalid.
std::unique_ptr<QgsMapLayer> openResultLayer(const QDir& folder, const ResultLayer& entry);

/// The dock does not take such a layer for a DEM or an outline.
void markAsResult(QgsMapLayer& layer);
bool isResultLayer(const QgsMapLayer& layer);

/// Points the layers of one folder at its copy.
void moveResultGroup(QgsProject& project, const QString& from, const QString& to);

/// Removes the layers that addResultGroup() added for the folder, and groups that are left empty.
void removeResultGroup(QgsProject& project, const QString& folder);

}  // namespace slipmap
