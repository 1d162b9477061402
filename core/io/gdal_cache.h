#pragma once

namespace slipmap {

/// Keeps GDAL's block cache, by default 5 % of the machine's memory, to 96 MB unless GDAL_CACHEMAX
/// is set. The cache belongs to the process, so this is for programs and not for plugins.
void limit_gdal_cache();

}  // namespace slipmap
