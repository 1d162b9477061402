#include "core/io/timeless.h"

#include <cpl_conv.h>

namespace slipmap {

std::shared_ptr<void> timeless_writing() {
  return std::make_shared<CPLConfigOptionSetter>("OGR_CURRENT_DATE", "2000-01-01T00:00:00.000Z",
                                                 false);
}

}  // namespace slipmap
