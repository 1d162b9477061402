// A row of result.json.
#pragma once

#include "core/job/json.h"
#include "core/job/slide.h"

namespace slipmap {

Json slide_json(const SlideResult& result);
SlideResult slide_from_json(const Json& row);

}  // namespace slipmap
