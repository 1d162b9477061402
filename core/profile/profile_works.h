#pragma once

#include "core/profile/source.h"

namespace slipmap {

/// Gives a section from a profile's table the job's storm, earthworks and members, which one from a
/// DEM has from its site. Throws InputError.
void add_works_and_rain(SectionSource& source, Calculation& calculation);

}  // namespace slipmap
