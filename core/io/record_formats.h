// What the readers of earthquake records share.
#pragma once

#include <algorithm>
#include <string_view>

#include "core/base/note.h"
#include "core/io/record_file.h"

namespace slipmap {

/// A record's text, line by line.
class RecordText {
 public:
  RecordText(std::string_view text, Message description)
      : rest_(text), description_(std::move(description)) {}

  [[nodiscard]] bool done() const { return rest_.empty(); }
  std::string next_line();

  /// Up to that many of the lines to come.
  [[nodiscard]] std::vector<std::string> peek(size_t count) const;

  [[nodiscard]] const Message& description() const { return description_; }

  /// These throw InputError, the first naming the line that was last read.
  [[noreturn]] void refuse(const Message& why) const;
  void require_within_limit(double samples) const;

 private:
  std::string_view rest_;
  Message description_;
  size_t line_ = 0;
};

/// The unit of acceleration that a line of a header states, or "".
std::string stated_unit(const std::string& line);

bool is_peer(const RecordText& text);
bool is_knet(const RecordText& text);
RecordFile parse_peer(RecordText& text);
RecordFile parse_knet(RecordText& text);
RecordFile parse_columns(RecordText& text);

}  // namespace slipmap
