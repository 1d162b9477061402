// The critical circle of the local-factor method, for a simple slope. It enters the crest at the
// angle that minimises F at A, and makes F at C and at D stationary among circles of one centre.
//
// F at A falls all the way to a vertical entry, and in a dry slope F at C has no stationary value.
// Where the conditions cannot be met with C and D on the face, the circle that comes nearest is
// taken.
#pragma once

#include <optional>

#include "core/base/note.h"
#include "core/section/section.h"
#include "core/surface/circle.h"

namespace slipmap {

struct LocalCircle {
  Circle circle;
  double entry_deg = 0;
  bool stationary = false;
  Notes warnings;
};

/// Throws NoResult unless the section is one face between level ground, in one soil with at most
/// ru, and some circle has both C and D on that face.
LocalCircle local_circle(const Section& section, std::optional<double> entry_deg = {});

}  // namespace slipmap
