#pragma once

#include <string_view>

namespace slipmap {

/// The text of a file under metadata/, compiled in by cmake/Embed.cmake.
std::string_view embedded(std::string_view name);

}  // namespace slipmap
