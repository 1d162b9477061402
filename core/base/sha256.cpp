#include "core/base/sha256.h"

#include <fmt/format.h>

#include <bit>
#include <cmath>

namespace slipmap {
namespace {

constexpr size_t kBlockBytes = 64;

/// The standard's constants: the first 32 bits of the fractions of the roots of the first primes.
template <size_t kCount>
std::array<uint32_t, kCount> root_fractions(double degree) {
  std::array<uint32_t, kCount> words{};
  for (size_t found = 0, number = 2; found < kCount; ++number) {
    size_t divisor = 2;
    while (number % divisor != 0) ++divisor;
    if (divisor < number) continue;
    const double root = std::pow(static_cast<double>(number), 1 / degree);
    words.at(found++) = static_cast<uint32_t>((root - std::floor(root)) * 0x1p32);
  }
  return words;
}

}  // namespace

Sha256::Sha256() : state_(root_fractions<8>(2)) {}

void Sha256::mix(const char* block) {
  using std::rotr;
  static const auto constants = root_fractions<64>(3);
  std::array<uint32_t, 16> words{};
  for (size_t k = 0; k < kBlockBytes; ++k)
    words[k / 4] = words[k / 4] << 8 | static_cast<unsigned char>(block[k]);
  auto [a, b, c, d, e, f, g, h] = state_;
#pragma GCC unroll 64
  for (size_t k = 0; k < 64; ++k) {
    if (k >= 16) {
      const uint32_t x = words[(k - 15) % 16];
      const uint32_t y = words[(k - 2) % 16];
      words[k % 16] += (rotr(x, 7) ^ rotr(x, 18) ^ x >> 3) + words[(k - 7) % 16] +
                       (rotr(y, 17) ^ rotr(y, 19) ^ y >> 10);
    }
    const uint32_t first = h + (rotr(e, 6) ^ rotr(e, 11) ^ rotr(e, 25)) + (g ^ (e & (f ^ g))) +
                           constants[k] + words[k % 16];
    const uint32_t second = (rotr(a, 2) ^ rotr(a, 13) ^ rotr(a, 22)) + ((a & b) | (c & (a | b)));
    h = g;
    g = f;
    f = e;
    e = d + first;
    d = c;
    c = b;
    b = a;
    a = first + second;
  }
  const std::array<uint32_t, 8> mixed{a, b, c, d, e, f, g, h};
  for (size_t k = 0; k < 8; ++k) state_[k] += mixed[k];
}

void Sha256::add(std::string_view bytes) {
  length_ += bytes.size();
  if (!waiting_.empty()) {
    const size_t taken = std::min(bytes.size(), kBlockBytes - waiting_.size());
    waiting_ += bytes.substr(0, taken);
    bytes.remove_prefix(taken);
    if (waiting_.size() < kBlockBytes) return;
    mix(waiting_.data());
  }
  for (; bytes.size() >= kBlockBytes; bytes.remove_prefix(kBlockBytes)) mix(bytes.data());
  waiting_ = bytes;
}

std::string Sha256::finish() {
  std::string padding = "\x80" + std::string((119 - waiting_.size()) % kBlockBytes, '\0');
  for (int shift = 56; shift >= 0; shift -= 8) padding += static_cast<char>(8 * length_ >> shift);
  add(padding);
  std::string digest;
  for (const uint32_t word : state_) digest += fmt::format("{:08x}", word);
  return digest;
}

}  // namespace slipmap
