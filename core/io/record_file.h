// Earthquake records: two columns of time and acceleration, PEER's .AT2, and K-NET's ASCII.
#pragma once

#include "core/base/error.h"
#include "core/seismic/record.h"

namespace slipmap {

inline constexpr size_t kMaxRecordSamples = 10'000'000;

/// A file with nothing like samples in it, such as a read-me in a folder of records.
class NotARecord : public InputError {
 public:
  using InputError::InputError;
};

struct RecordFile {
  Record record;     ///< with the accelerations as they are in the file
  std::string unit;  ///< "g", "gal" or "m/s2"; empty if the file does not say
  bool vertical = false;
};

/// From UTF-8 text. The format is told by the content. Throws InputError.
RecordFile parse_record(const std::string& text, const Message& description);

/// The same from a text file or a spreadsheet.
RecordFile read_record(const std::string& path);

/// One of those units in g.
double unit_in_g(const std::string& unit);

}  // namespace slipmap
