#include "core/columns/contacts.h"

namespace slipmap {
namespace {

bool is_step(const Profile& a, const Profile& b) {
  return (a.strength.cohesion != b.strength.cohesion ||
          a.strength.tan_friction != b.strength.tan_friction) &&
         a.model == nullptr && b.model == nullptr;
}

void blend(Column& column, const Grid& corners, const SlipSurface& surface, const Terrain& terrain,
           const Ground& ground) {
  // No two of them share a row or a column, so a contact along the grid is placed as well as any.
  constexpr int kSoundings = 8;
  const Point at = corners.locate(column.centre);
  const Point corner = corners.node(static_cast<int>(at.x), static_cast<int>(at.y));
  Strength sum;
  int count = 0;
  for (int k = 0; k < kSoundings; ++k) {
    const Point p = corner + Point{corners.dx * (k + 0.5) / kSoundings,
                                   corners.dy * ((3 * k + 2) % kSoundings + 0.5) / kSoundings};
    const double top = terrain.at(p);
    const double base = surface.elevation(p);
    if (!(base < top)) continue;
    const Profile profile = ground.profile(p, top, base);
    if (std::isnan(profile.weight) || profile.model != nullptr) return;
    sum.cohesion += profile.strength.cohesion;
    sum.tan_friction += profile.strength.tan_friction;
    ++count;
  }
  if (count > 0) column.profile.strength = {sum.cohesion / count, sum.tan_friction / count};
}

}  // namespace

void blend_contacts(Mass& mass, const SlipSurface& surface, const Terrain& terrain,
                    const Ground& ground) {
  std::vector<int> beside;
  for (const Side& side : mass.sides) {
    if (is_step(mass.columns[side.first].profile, mass.columns[side.second].profile))
      beside.insert(beside.end(), {side.first, side.second});
  }
  std::sort(beside.begin(), beside.end());
  beside.erase(std::unique(beside.begin(), beside.end()), beside.end());
  for (const int k : beside) blend(mass.columns[k], mass.cover.grid, surface, terrain, ground);
}

}  // namespace slipmap
