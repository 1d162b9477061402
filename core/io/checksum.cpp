#include "core/io/checksum.h"

#include <cpl_vsi.h>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <openssl/evp.h>

#include <array>
#include <filesystem>
#include <memory>
#include <set>

namespace slipmap {
namespace {

class Sha256 {
 public:
  Sha256() { EVP_DigestInit_ex(context_.get(), EVP_sha256(), nullptr); }

  void add(const char* bytes, size_t count) { EVP_DigestUpdate(context_.get(), bytes, count); }

  std::string finish() {
    std::array<unsigned char, 32> digest{};
    EVP_DigestFinal_ex(context_.get(), digest.data(), nullptr);
    return fmt::format("{:02x}", fmt::join(digest, ""));
  }

 private:
  std::unique_ptr<EVP_MD_CTX, decltype(&EVP_MD_CTX_free)> context_{EVP_MD_CTX_new(),
                                                                   EVP_MD_CTX_free};
};

}  // namespace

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
      hash.add(block.data(), count);
      bytes += count;
    }
    sums.push_back({std::filesystem::path(path).filename().string(), bytes, hash.finish()});
  }
  return sums;
}

std::string sha256_of(const std::string& text) {
  Sha256 hash;
  hash.add(text.data(), text.size());
  return hash.finish();
}

}  // namespace slipmap
