#pragma once

#include <string>

namespace slipmap {

/// In zlib's format. Damaged bytes inflate to none.
std::string deflated(const std::string& bytes);
std::string inflated(const std::string& bytes);

}  // namespace slipmap
