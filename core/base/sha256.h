// SHA-256, after FIPS 180-4.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace slipmap {

class Sha256 {
 public:
  Sha256();

  void add(std::string_view bytes);

  /// The digest in hexadecimal. Nothing may be added after it.
  std::string finish();

 private:
  void mix(const char* block);

  std::array<uint32_t, 8> state_{};
  std::string waiting_;  ///< less than a block
  uint64_t length_ = 0;
};

}  // namespace slipmap
