#pragma once

namespace slipmap {

/// The release, such as "0.2.0".
const char* version();

/// The value of `format` in job.toml and result.json.
inline constexpr int kFileFormat = 2;

}  // namespace slipmap
