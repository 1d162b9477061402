// The optimiser of clicks and maps alike. A sketch is drawn at random, and then varied step by
// step. Whoever searches says which sketches are varied, and what it takes for a new one to win.
#pragma once

#include "core/search/prober.h"
#include "core/search/stream.h"

namespace slipmap {

/// Of any shape and any of those volumes, with its centre within so many reaches of the target.
Sketch drawn(const Minimisation& space, Point target, const Interval& volumes, double away,
             Stream& random);

/// Changes a few parameters, each by about `scale` of its usual step.
Sketch nudged(Sketch sketch, const Minimisation& space, double scale, Stream& random);

/// Changes them all at once, in such a way that the surface moves little under the mass and the
/// volume stays. On a fringe the least F lies along such ways, which no nudge could follow. The
/// parent must have been weighed, and the child is to cover the `target`.
Sketch bent(Sketch& parent, Point target, Prober& prober, double scale, Stream& random);

/// Tries the step from one sketch to the next, and takes it again for as long as that wins.
void press_on(const Sketch& from, Sketch next, const std::function<bool(Sketch&)>& wins);

}  // namespace slipmap
