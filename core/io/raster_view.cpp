#include "core/io/raster_view.h"

#include <fmt/format.h>

#include "core/io/crs.h"
#include "core/io/raster_source.h"

namespace slipmap {
namespace {

/// A VRT's look-up table that leaves all other values as they are.
std::string nodata_table(std::vector<std::pair<double, double>> ranges) {
  constexpr double kFar = 1e6;
  std::sort(ranges.begin(), ranges.end());
  std::string table = "-2e6:-9999,-1000001:-9999,-1000000:-1000000";
  double last = -kFar;
  const auto add = [&](double from, double to) {
    if (from > last && from < kFar) table += fmt::format(",{}:{}", last = from, to);
  };
  for (const auto& [low, high] : ranges) {
    const double from = std::max(low, 1 - kFar);
    const double to = std::min(high, kFar - 1);
    const double slack = 1e-7 * std::max({1.0, std::min(std::abs(from), std::abs(to))});
    if (from > to) continue;
    add(from - 1.01 * slack, from - 1.01 * slack);
    add(from - slack, -9999);
    add(to + slack, -9999);
    add(to + 1.01 * slack, to + 1.01 * slack);
  }
  return "<LUT>" + table + ",1000000:1000000,1000001:-9999</LUT>";
}

}  // namespace

std::string vrt_of(const RasterView& view) {
  const GDALDatasetUniquePtr dataset = open_input(view.source, DataKind::raster, "raster");
  const GdalErrors errors;
  std::array<double, 6> transform{};
  dataset->GetGeoTransform(transform.data());
  transform[0] += view.shift.x;
  transform[3] += view.shift.y;
  const int width = dataset->GetRasterXSize();
  const int height = dataset->GetRasterYSize();
  return fmt::format(
      R"({}{}<VRTRasterBand dataType="Float64" band="1"><NoDataValue>-9999</NoDataValue><UnitType>{}</UnitType>)"
      R"(<ComplexSource>{}<DstRect xOff="0" yOff="0" xSize="{}" ySize="{}"/>{}</ComplexSource></VRTRasterBand></VRTDataset>)",
      vrt_head(width, height, transform, view.crs.empty() ? dataset->GetProjectionRef() : view.crs),
      view.shift == Point()
          ? ""
          : fmt::format(R"(<Metadata><MDI key="{}">yes</MDI></Metadata>)", kPlacedMark),
      vrt_escaped(dataset->GetRasterBand(1)->GetUnitType()), vrt_source(*dataset, view.own_nodata),
      width, height, view.nodata.empty() ? "" : nodata_table(view.nodata));
}

}  // namespace slipmap
