#include "tests/support/maps.h"

#include "core/job/run.h"

namespace slipmap::test {

Json map_of(const Job& job) { return Json::parse(run_map(job).json); }

ScoopsComparison compare_with_scoops(const std::string& fs_min_path) {
  const Raster theirs = read_raster(shared_data("scoops3d/sthel100_fs_min_bishop.tif"));
  const Raster ours = read_raster(fs_min_path);
  ScoopsComparison result;
  std::vector<double> differences;
  for (size_t k = 0; k < theirs.values.size(); ++k) {
    if (!(theirs.values[k] < 3)) continue;
    double highest = 0;
    for (const double dx : {-100, 0, 100}) {
      for (const double dy : {-100, 0, 100})
        highest = std::max(highest, theirs.nearest(theirs.grid.node(k) + Point{dx, dy}));
    }
    const double fs = std::isnan(ours.values[k]) ? kInfinity : ours.values[k];
    result.share_not_above += fs <= 1.015 * highest ? 1 : 0;
    result.far_below += fs < 0.95 * theirs.values[k] ? 1 : 0;
    differences.push_back(fs / theirs.values[k] - 1);
  }
  std::sort(differences.begin(), differences.end());
  result.share_not_above /= static_cast<double>(differences.size());
  result.median_difference = differences[differences.size() / 2];
  return result;
}

}  // namespace slipmap::test
