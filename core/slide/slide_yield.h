#pragma once

#include "core/slide/shape.h"

namespace slipmap {

/// Fills in ky and the displacement of an assessed slide, if the job asks for them.
void shake_slide(Slide& slide, const Request& request, const Shaping& shaping,
                 const Monitor& monitor);

}  // namespace slipmap
