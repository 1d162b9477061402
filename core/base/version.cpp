#include "core/base/version.h"

namespace slipmap {

const char* version() { return SLIPMAP_VERSION; }

}  // namespace slipmap
