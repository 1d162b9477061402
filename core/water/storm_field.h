#pragma once

#include <functional>
#include <map>

#include "core/ground/field.h"
#include "core/ground/ground.h"
#include "core/water/infiltration.h"

namespace slipmap {

/// A storm over a site.
struct Storm {
  std::vector<Period> periods;
  std::vector<Field> rain{};          ///< by period, in m/s, if any has a raster
  std::optional<Field> soil_depth{};  ///< in the place of the soils' own, like the next
  std::optional<Field> steady{};
  std::function<double(Point)> cosine2{};  ///< cos²δ
};

/// The storm's pore pressure at one time. Below an impermeable base the rise is that at the base.
std::shared_ptr<const HeadField> storm_field(Storm storm, const Ground& ground, double hour);

}  // namespace slipmap
