// Earthquake records: columns of time and acceleration, and the formats of PEER, K-NET, ESM, the
// USGS and CESMD.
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
  bool off_ground = false;  ///< from a borehole or a structure
  Notes warnings{};

  /// Whether it is horizontal shaking at the surface.
  [[nodiscard]] bool counts() const { return !vertical && !off_ground; }
};

/// Each channel, from UTF-8 text. The format is told by the content. Throws InputError.
std::vector<RecordFile> parse_channels(const std::string& text, const Message& description);

/// The same from a text file or a spreadsheet.
std::vector<RecordFile> read_channels(const std::string& path);

/// The first channel that counts, or else the first.
RecordFile parse_record(const std::string& text, const Message& description);
RecordFile read_record(const std::string& path);

/// One of those units in g.
double unit_in_g(const std::string& unit);

}  // namespace slipmap
