// Text files as people save them.
#pragma once

#include <string>

namespace slipmap {

/// The file as UTF-8 with "\n" line ends and no byte-order mark. UTF-16 is recognised. Text that is
/// not UTF-8 is read as Shift-JIS if it makes Japanese, and else as Windows-1252. `role` names the
/// file in messages. Throws InputError, also beyond `max_bytes`.
std::string read_text_file(const std::string& path, const std::string& role, size_t max_bytes);

/// The same for the bytes of such a file.
std::string clean_text(const std::string& bytes);

/// Text of an unknown encoding as UTF-8, by the same rule.
std::string as_utf8(const std::string& bytes);

/// The text with full-width letters and digits, odd spaces and the minus sign as plain ASCII.
std::string plain_ascii_forms(const std::string& text);

}  // namespace slipmap
