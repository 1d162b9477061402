#include "core/io/checksum.h"

#include <cpl_vsi.h>

#include <filesystem>
#include <memory>
#include <set>
#include "core/base/sha256.h"

namespace slipmap {

std::vector<Checksum> checksums_of(const std::vector<std::string>& paths, const Monitor& monitor) {
  std::vector<Checksum> sums;
  std::set<std::string> seen;
  std::vector<char> block(1 << 20);
  for (const std::string& path : paths) {
    if (path.ends_with(".aux.xml") || path.ends_with(".ovr") || !seen.insert(path).second) continue;
    const std::unique_ptr<VSILFILE, decltype(&VSIFCloseL)> file(VSIFOpenL(path.c_str(), "rb"),
                                                                VSIFCloseL);
    if (!file) continue;  // a folder, or a name that only GDAL understands
    Sha256 hash;
    uint64_t bytes = 0;
    while (const size_t count = VSIFReadL(block.data(), 1, block.size(), file.get())) {
      monitor.check();
      hash.add({block.data(), count});
      bytes += count;
    }
    sums.push_back({std::filesystem::path(path).filename().string(), bytes, hash.finish()});
  }
  return sums;
}

std::string sha256_of(const std::string& text) {
  Sha256 hash;
  hash.add(text);
  return hash.finish();
}

}  // namespace slipmap
