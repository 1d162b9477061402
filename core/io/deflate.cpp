#include "core/io/deflate.h"

#include <cpl_conv.h>

#include <memory>

namespace slipmap {
namespace {

std::string taken(void* bytes, size_t size) {
  const std::unique_ptr<void, decltype(&VSIFree)> owned(bytes, VSIFree);
  return {static_cast<const char*>(bytes), size};
}

}  // namespace

std::string deflated(const std::string& bytes) {
  size_t size = 0;
  void* made = CPLZLibDeflate(bytes.data(), bytes.size(), -1, nullptr, 0, &size);
  if (made == nullptr) throw std::bad_alloc();
  return taken(made, size);
}

std::string inflated(const std::string& bytes) {
  size_t size = 0;
  void* made = CPLZLibInflate(bytes.data(), bytes.size(), nullptr, 0, &size);
  return made != nullptr ? taken(made, size) : "";
}

}  // namespace slipmap
