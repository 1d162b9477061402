#include "core/io/height_survey.h"

#include <array>
#include <map>

namespace slipmap {
namespace {

/// The fills in common use that could also be heights.
constexpr std::array<double, 14> kSuspects{0,     -1,    -99,  -100,  -500,  -999,  -999.9,
                                           -1000, -9998, 9999, 32767, 65535, 99999, 999999};

std::optional<double> suspect_of(double value) {
  if (value > 0 && value < 9999) return std::nullopt;
  for (const double suspect : kSuspects) {
    if (std::abs(value - suspect) <= 1e-7 * std::abs(suspect)) return suspect;
  }
  return std::nullopt;
}

/// Calls `visit` with each value and its neighbours to the east and the north.
template <class Visit>
void for_each_corner(const std::vector<Raster>& patches, const Visit& visit) {
  for (const Raster& patch : patches) {
    for (int j = 0; j + 1 < patch.grid.ny; ++j) {
      for (int i = 0; i + 1 < patch.grid.nx; ++i) {
        const double* at = &patch.values[patch.grid.index(i, j)];
        visit(at[0], at[1], at[patch.grid.nx]);
      }
    }
  }
}

enum class Verdict { height, perhaps_fill, fill };

/// By the steps, in metres, from the cells of one value to their neighbours.
Verdict judge_steps(std::vector<double> steps, double cell) {
  if (steps.size() < 4) return Verdict::height;
  std::sort(steps.begin(), steps.end());
  const auto at = [&](double share) {
    return steps[static_cast<size_t>(share * static_cast<double>(steps.size() - 1))];
  };
  if (at(0.1) > std::max(50.0, 5 * cell)) return Verdict::fill;
  // A vertical cut down to a floor at 0 is of one height.
  return at(0.8) > std::max(10.0, 3 * cell) && at(1) - at(0) > 0.05 * at(1) ? Verdict::perhaps_fill
                                                                            : Verdict::height;
}

}  // namespace

HeightSurvey survey_heights(RasterFile& file, Point cell, double unit, bool of_depths,
                            Notes& warnings) {
  const std::vector<Raster> patches = file.patches();
  HeightSurvey survey;
  std::map<double, std::vector<double>> steps;
  double sloping = 0;
  for_each_corner(patches, [&](double here, double east, double north) {
    survey.has_gaps = survey.has_gaps || std::isnan(here);
    const std::optional<double> own = suspect_of(here);
    bool plain = !own;
    for (const double beside : {east, north}) {
      const std::optional<double> other = suspect_of(beside);
      plain = plain && !other;
      if (own != other && !std::isnan(here + beside))
        steps[own.value_or(other.value_or(0))].push_back(std::abs((here - beside) * unit));
    }
    if (!plain || std::isnan(here + east + north)) return;
    survey.low = std::min(survey.low, here * unit);
    survey.high = std::max(survey.high, here * unit);
    const double slope = std::abs(unit) * length({(east - here) / cell.x, (north - here) / cell.y});
    sloping += slope > 0.05 ? 1 : 0;
    survey.steep_share += slope > 1.28 ? 1 : 0;
  });
  survey.steep_share /= std::max(sloping, 1.0);

  const double room = std::max(500.0, survey.high - survey.low);
  for (const double value : kSuspects) {
    const bool seen = steps.contains(value);
    // The sea lies at 0 however high the land is.
    const bool far = value != 0 && survey.low <= survey.high &&
                     (value * unit < survey.low - room || value * unit > survey.high + room);
    const Verdict verdict =
        far ? Verdict::fill : judge_steps(steps[value], std::max(cell.x, cell.y));
    if (of_depths && value == 0) continue;
    if (verdict == Verdict::fill) file.add_fill(value);
    if (verdict == Verdict::fill && seen) {
      survey.has_gaps = true;
      warnings.add(Note::caution(
          "fill-found",
          "the value {:g} in {} lies far from all its neighbours, and is taken as nodata", value,
          file.description()));
    } else if (verdict == Verdict::perhaps_fill) {
      warnings.add(Note::doubt("fill-suspected",
                               "the value {:g} in {} lies at the foot of cliffs, and may be a "
                               "fill; if so, tag it as nodata, or for the DEM give --nodata {:g}",
                               value, file.description(), value));
    } else if (seen) {
      survey.low = std::min(survey.low, value * unit);
    }
  }
  return survey;
}

}  // namespace slipmap
