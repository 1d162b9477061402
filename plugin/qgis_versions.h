// All that differs between QGIS 3.22, 3.40 and 3.44.
#pragma once

#include <qgsconfig.h>
#include <qgslayoutitemlabel.h>
#include <qgslayoutitempicture.h>
#include <qgslegendstyle.h>
#include <qgslinesymbol.h>
#include <qgsmaplayerproxymodel.h>
#include <qgsprocessingalgorithm.h>
#include <qgsrasterdataprovider.h>

namespace slipmap::qgs {

#if _QGIS_VERSION_INT >= 34000
inline constexpr auto kAnyShape = Qgis::WkbType::Unknown;
inline constexpr auto kPoints = Qgis::GeometryType::Point;
inline constexpr auto kLines = Qgis::GeometryType::Line;
inline constexpr auto kUncheckedGeometry =
    Qgis::ProcessingFeatureSourceFlag::SkipGeometryValidityChecks;
inline constexpr auto kOptional = Qgis::ProcessingParameterFlag::Optional;
inline constexpr auto kAdvanced = Qgis::ProcessingParameterFlag::Advanced;
inline constexpr auto kWhole = Qgis::ProcessingNumberParameterType::Integer;
inline constexpr auto kReal = Qgis::ProcessingNumberParameterType::Double;
inline constexpr auto kAnyGeometry =
    static_cast<int>(Qgis::ProcessingSourceType::VectorAnyGeometry);
inline constexpr auto kAnyVector = static_cast<int>(Qgis::ProcessingSourceType::Vector);
inline constexpr auto kFolder = Qgis::ProcessingFileParameterBehavior::Folder;
inline constexpr auto kFile = Qgis::ProcessingFileParameterBehavior::File;
inline constexpr auto kNoThreading = Qgis::ProcessingAlgorithmFlag::NoThreading;
inline constexpr auto kPreferredWkt = Qgis::CrsWktVariant::Preferred;
inline constexpr auto kLeast = Qgis::RasterBandStatistic::Min;
inline constexpr auto kGreatest = Qgis::RasterBandStatistic::Max;
inline constexpr auto kUnknownUnit = Qgis::DistanceUnit::Unknown;
inline constexpr auto kRasterLayer = Qgis::LayerType::Raster;
inline constexpr auto kSvg = Qgis::PictureFormat::SVG;
inline constexpr auto kBitmap = Qgis::PictureFormat::Raster;
inline constexpr auto kRastersOnly = Qgis::LayerFilter::RasterLayer;
inline constexpr auto kWithGeometry = Qgis::LayerFilter::HasGeometry;
inline constexpr auto kVectorsOnly = Qgis::LayerFilter::VectorLayer;
inline constexpr auto kHidden = Qgis::ProcessingParameterFlag::Hidden;
using AlgorithmFlags = Qgis::ProcessingAlgorithmFlags;

inline QFont fontOf(const QgsLayoutItemLabel& label) { return label.textFormat().toQFont(); }
inline void setColour(QgsLayoutItemLabel& label, const QColor& colour) {
  QgsTextFormat format = label.textFormat();
  format.setColor(colour);
  label.setTextFormat(format);
}
inline void setFont(QgsLayoutItemLabel& label, const QFont& font) {
  QgsTextFormat format = label.textFormat();
  format.setFont(font);
  format.setSize(font.pointSizeF());
  format.setSizeUnit(Qgis::RenderUnit::Points);
  label.setTextFormat(format);
}
#else
inline constexpr auto kAnyShape = QgsWkbTypes::Unknown;
inline constexpr auto kPoints = QgsWkbTypes::PointGeometry;
inline constexpr auto kLines = QgsWkbTypes::LineGeometry;
inline constexpr auto kUncheckedGeometry =
    QgsProcessingFeatureSource::FlagSkipGeometryValidityChecks;
inline constexpr auto kOptional = QgsProcessingParameterDefinition::FlagOptional;
inline constexpr auto kAdvanced = QgsProcessingParameterDefinition::FlagAdvanced;
inline constexpr auto kWhole = QgsProcessingParameterNumber::Integer;
inline constexpr auto kReal = QgsProcessingParameterNumber::Double;
inline constexpr auto kAnyGeometry = QgsProcessing::TypeVectorAnyGeometry;
inline constexpr auto kAnyVector = QgsProcessing::TypeVector;
inline constexpr auto kFolder = QgsProcessingParameterFile::Folder;
inline constexpr auto kFile = QgsProcessingParameterFile::File;
inline constexpr auto kNoThreading = QgsProcessingAlgorithm::FlagNoThreading;
inline constexpr auto kPreferredWkt = QgsCoordinateReferenceSystem::WKT_PREFERRED;
inline constexpr auto kLeast = QgsRasterBandStats::Min;
inline constexpr auto kGreatest = QgsRasterBandStats::Max;
inline constexpr auto kUnknownUnit = QgsUnitTypes::DistanceUnknownUnit;
inline constexpr auto kRasterLayer = QgsMapLayerType::RasterLayer;
inline constexpr auto kSvg = QgsLayoutItemPicture::FormatSVG;
inline constexpr auto kBitmap = QgsLayoutItemPicture::FormatRaster;
inline constexpr auto kRastersOnly = QgsMapLayerProxyModel::RasterLayer;
inline constexpr auto kWithGeometry = QgsMapLayerProxyModel::HasGeometry;
inline constexpr auto kVectorsOnly = QgsMapLayerProxyModel::VectorLayer;
inline constexpr auto kHidden = QgsProcessingParameterDefinition::FlagHidden;
using AlgorithmFlags = QgsProcessingAlgorithm::Flags;

inline QFont fontOf(const QgsLayoutItemLabel& label) { return label.font(); }
inline void setColour(QgsLayoutItemLabel& label, const QColor& colour) {
  label.setFontColor(colour);
}
inline void setFont(QgsLayoutItemLabel& label, const QFont& font) { label.setFont(font); }
#endif

#if _QGIS_VERSION_INT >= 34200
inline constexpr auto kCubic = Qgis::RasterResamplingMethod::Cubic;
inline constexpr auto kLegendTitle = Qgis::LegendComponent::Title;
inline constexpr auto kLegendSubgroup = Qgis::LegendComponent::Subgroup;
inline constexpr auto kLegendHidden = Qgis::LegendComponent::Hidden;
#else
inline constexpr auto kCubic = QgsRasterDataProvider::ResamplingMethod::Cubic;
inline constexpr auto kLegendTitle = QgsLegendStyle::Title;
inline constexpr auto kLegendSubgroup = QgsLegendStyle::Subgroup;
inline constexpr auto kLegendHidden = QgsLegendStyle::Hidden;
#endif

/// The caller owns it.
inline QgsLineSymbol* newLineSymbol(const QVariantMap& properties) {
  return std::unique_ptr<QgsLineSymbol>(QgsLineSymbol::createSimple(properties)).release();
}

}  // namespace slipmap::qgs
