// Bases that cross from one soil into another.
#pragma once

#include "core/columns/mass.h"
#include "core/ground/terrain.h"
#include "core/surface/slip_surface.h"

namespace slipmap {

/// Gives the loaded columns on either side of a step in strength the mean over their bases. A few
/// wide columns would otherwise put each base wholly in one soil, and a search finds the surfaces
/// where that is the weak one. Soils with a strength model keep the value at the centre.
void blend_contacts(Mass& mass, const SlipSurface& surface, const Terrain& terrain,
                    const Ground& ground);

}  // namespace slipmap
