// Gives a slide its slip surface and cuts its mass.
#pragma once

#include <functional>

#include "core/columns/cut.h"
#include "core/job/slide.h"
#include "core/monitor.h"

namespace slipmap {

/// Fills in the slide's site, surface and mass, and what its result says of them. Throws NoResult.
void shape_slide(Slide& slide, const Request& request, const Job& job, const Inputs& inputs,
                 const Monitor& monitor);

// The parts that the different kinds of slide share.

Cutting cutting_of(const Job& job);

/// Reads the slide's site around the box and does the work, again with a larger box for as long as
/// it throws WindowTooSmall.
void with_site(Slide& slide, const Inputs& inputs, const Frame& frame, Box box,
               const std::function<void()>& work);

/// Makes the ellipsoid, in the site's metres, the slide's surface, and cuts the mass above it.
void adopt(Slide& slide, const Ellipsoid& ellipsoid, const Job& job, const Pick& pick);

void shape_from_outline(Slide& slide, const Request& request, const Job& job, const Inputs& inputs,
                        const Monitor& monitor);

}  // namespace slipmap
