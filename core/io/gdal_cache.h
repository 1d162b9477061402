#pragma once

namespace slipmap {

/// Keeps GDAL's block cache, by default 5 % of the machine's memory, to 96 MB unless GDAL_CACHEMAX
/// is set. The cache belongs to the process, so this is for programs and not for plugins.
void limit_gdal_cache();

/// Takes the data of PROJ and GDAL from beside the program, where its package has them. Those that
/// the environment names may be of other versions.
void use_bundled_gdal_data();

}  // namespace slipmap
