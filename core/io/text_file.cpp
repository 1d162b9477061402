#include "core/io/text_file.h"

#include <cpl_string.h>
#include <fmt/format.h>

#include <filesystem>
#include <fstream>
#include <optional>

#include "core/base/error.h"
#include "core/base/platform.h"

namespace slipmap {
namespace {

/// Western text often happens to be valid Shift-JIS, but then its odd bytes stand alone, each
/// followed by a plain letter, or are half-width kana such as ° and ³ turn into.
bool looks_japanese(const std::string& bytes) {
  size_t japanese = 0;
  size_t western = 0;
  for (size_t k = 0; k < bytes.size(); ++k) {
    const auto byte = static_cast<unsigned char>(bytes[k]);
    if (byte < 0x80) continue;
    const bool common_lead = byte <= 0x9f;
    ++(common_lead ? japanese : western);
    if (common_lead || byte >= 0xe0) ++k;
  }
  return japanese >= western;
}

bool is_utf8(const std::string& bytes) {
  return bytes.size() < INT_MAX && CPLIsUTF8(bytes.data(), static_cast<int>(bytes.size())) != 0;
}

std::optional<Encoding> utf16_form(const std::string& bytes) {
  if (bytes.starts_with("\xff\xfe") ||
      (bytes.size() > 3 && bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0)) {
    return Encoding::utf16_little;
  }
  return bytes.starts_with("\xfe\xff") || (bytes.size() > 3 && bytes[0] == 0 && bytes[2] == 0)
             ? std::optional(Encoding::utf16_big)
             : std::nullopt;
}

}  // namespace

std::string as_utf8(const std::string& bytes) {
  if (is_utf8(bytes)) return bytes;
  std::optional<std::string> text;
  if (looks_japanese(bytes)) text = decoded(bytes, Encoding::shift_jis);
  if (!text) text = decoded(bytes, Encoding::western);
  if (!text) text = decoded(bytes, Encoding::latin1);
  return text.value_or("");
}

std::string clean_text(const std::string& bytes) {
  const auto form = utf16_form(bytes);
  const std::string text = as_utf8(form ? decoded(bytes, *form).value_or(bytes) : bytes);
  std::string clean;
  clean.reserve(text.size());
  for (size_t k = text.starts_with("\xef\xbb\xbf") ? 3 : 0; k < text.size(); ++k) {
    if (text[k] == '\r' && text[k + 1] == '\n') continue;
    if (text[k] != '\0' && text[k] != '\x1a') clean += text[k] == '\r' ? '\n' : text[k];
  }
  return clean;
}

std::string read_text_file(const std::string& path, const std::string& role, size_t max_bytes) {
  std::ifstream file(std::filesystem::path(path), std::ios::binary);
  std::error_code ignored;
  if (!file || std::filesystem::is_directory(path, ignored)) {
    throw InputError(
        "unreadable-file", "the {} '{}' {}", phrase(role), path,
        std::filesystem::exists(path, ignored) ? say("cannot be read") : say("does not exist"));
  }
  const auto check_size = [&](uintmax_t size) {
    if (size <= max_bytes) return;
    throw InputError("file-too-large", "the {} '{}' is over the limit of {} MB", phrase(role), path,
                     max_bytes / 1'000'000);
  };
  if (std::filesystem::is_regular_file(path, ignored))
    check_size(std::filesystem::file_size(path, ignored));
  std::string bytes;
  std::string block(1 << 16, '\0');
  while (file.read(block.data(), static_cast<std::streamsize>(block.size())).gcount() > 0) {
    bytes.append(block, 0, file.gcount());
    check_size(bytes.size());
  }
  return clean_text(bytes);
}

std::string plain_ascii_forms(const std::string& text) {
  std::string plain;
  const std::string_view view = text;
  for (size_t k = 0; k < text.size(); ++k) {
    const std::string_view rest = view.substr(k, 3);
    const auto byte = [&](size_t at) {
      return at < rest.size() ? static_cast<unsigned char>(rest[at]) : 0;
    };
    const int code = (byte(0) & 0xf0) == 0xe0
                         ? (byte(0) & 0xf) << 12 | (byte(1) & 0x3f) << 6 | (byte(2) & 0x3f)
                         : 0;
    if (rest.starts_with("\xc2\xa0")) {
      plain += ' ';
      ++k;
    } else if (code == 0x3000 || code == 0x202f || code == 0x2009 || code == 0x2212 ||
               (code > 0xff00 && code < 0xff5f)) {
      const char other = code == 0x2212 ? '-' : ' ';
      plain += code > 0xff00 ? static_cast<char>(code - 0xfee0) : other;
      k += 2;
    } else {
      plain += text[k];
    }
  }
  return plain;
}

}  // namespace slipmap
