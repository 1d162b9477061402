#pragma once

#include <memory>

namespace slipmap {

/// While the result lives, GeoPackages that this thread writes hold no time of writing, so that the
/// same features have the same checksum.
std::shared_ptr<void> timeless_writing();

}  // namespace slipmap
