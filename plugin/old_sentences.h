#pragma once

#include "core/base/message.h"

namespace slipmap {

/// Results of format 1 hold their warnings as finished sentences. This gives one its template
/// again, if the catalogue has it, and returns any other text as it is.
Message recognised(const std::string& sentence);

}  // namespace slipmap
