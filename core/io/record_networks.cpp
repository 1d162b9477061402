// The formats of the strong-motion networks: a header, and then the samples at an even step.
#include <fmt/core.h>

#include <charconv>
#include <cmath>
#include <map>
#include <numeric>

#include "core/base/text.h"
#include "core/io/record_formats.h"
#include "core/io/text_file.h"

namespace slipmap {
namespace {

constexpr size_t kHeaderLines = 40;

/// The numbers in a line. Fixed columns may leave no space before a minus sign. Returns whether the
/// line held nothing else.
bool add_numbers(const std::string& line, std::vector<double>& numbers) {
  bool clean = true;
  const char* end = line.data() + line.size();
  for (const char* at = line.data(); at < end;) {
    double value = 0;
    const bool starts =
        std::isdigit(static_cast<unsigned char>(*at)) != 0 || *at == '-' || *at == '.';
    const auto [stop, error] = std::from_chars(at, end, value);
    if (starts && error == std::errc() && std::isfinite(value)) {
      numbers.push_back(value);
      clean = clean && (stop == end || *stop != '.');
      at = stop;
    } else {
      clean = clean && (*at == ' ' || *at == '\t' || *at == '+');
      ++at;
    }
  }
  return clean;
}

std::vector<double> numbers_in(const std::string& line) {
  std::vector<double> numbers;
  add_numbers(line, numbers);
  return numbers;
}

Record read_samples(RecordText& text, double count, double step) {
  text.require_within_limit(count);
  if (!(count >= 1 && step > 1e-9))
    text.refuse(say("the header must give the number of samples and their step"));
  Record record;
  std::vector<double>& samples = record.accelerations;
  while (!text.done()) {
    const std::string line = plain_ascii_forms(text.next_line());
    if (!line.starts_with("```") && !add_numbers(line, samples))
      text.refuse(say("'{}' is not a row of numbers", shortened(single_line(trimmed(line)), 60)));
    text.require_within_limit(static_cast<double>(samples.size()) - 100);
  }
  while (static_cast<double>(samples.size()) > count && samples.back() == 0)
    samples.pop_back();  // padding
  if (static_cast<double>(samples.size()) != count) {
    throw InputError("samples-cut-short",
                     "{} has {} samples, but its header says {:.0f}; it may be cut short",
                     text.description(), samples.size(), count);
  }
  for (size_t k = 0; k < samples.size(); ++k) record.times.push_back(static_cast<double>(k) * step);
  return record;
}

bool is_size_line(const std::string& line) {
  const std::string lower = lower_case(line);
  return lower.find("npts") != std::string::npos && lower.find("dt") != std::string::npos;
}

bool has_in_header(const RecordText& text, bool (*fits)(const std::string&)) {
  const std::vector<std::string> lines = text.peek(kHeaderLines);
  return std::any_of(lines.begin(), lines.end(), fits);
}

}  // namespace

bool is_peer(const RecordText& text) {
  // Two columns that were made from such a file may keep its header as a comment.
  return has_in_header(text, [](const std::string& line) {
    return is_size_line(line) && !trimmed(line).starts_with('#');
  });
}

bool is_knet(const RecordText& text) {
  return has_in_header(
      text, [](const std::string& line) { return trimmed(line).starts_with("Sampling Freq(Hz)"); });
}

RecordFile parse_peer(RecordText& text) {
  RecordFile file;
  std::string line;
  while (!is_size_line(line = text.next_line())) {
    const std::string lower = lower_case(trimmed(line));
    if (lower.starts_with("velocity") || lower.starts_with("displacement"))
      throw NotARecord("not-a-record", "{} holds {}, and not acceleration; use the .AT2 file",
                       text.description(),
                       lower.starts_with("velocity") ? say("velocity") : say("displacement"));
    if (lower.find("unit") != std::string::npos)
      file.unit = stated_unit(line.substr(0, line.find_first_of(".,")));
    const std::string component = trimmed(lower.substr(lower.rfind(',') + 1));
    for (const char* name : {"up", "dwn", "down", "ud", "v", "vertical"})
      file.vertical = file.vertical || component.substr(0, component.find(' ')) == name;
  }
  // "4096 0.0100 NPTS, DT" in the older header, and "NPTS= 4096, DT= .0100 SEC" in the newer.
  std::vector<double> sizes = numbers_in(line);
  sizes.resize(2);
  if (lower_case(line).find("dt") < lower_case(line).find("npts")) std::swap(sizes[0], sizes[1]);
  file.record = read_samples(text, sizes[0], sizes[1]);
  return file;
}

RecordFile parse_knet(RecordText& text) {
  std::map<std::string, std::string> header;
  for (std::string line; !text.done() && !(line = trimmed(text.next_line())).starts_with("Memo");) {
    for (const std::string key :
         {"Sampling Freq(Hz)", "Duration Time(s)", "Scale Factor", "Dir."}) {
      if (line.starts_with(key)) header[key] = trimmed(line.substr(key.size()));
    }
  }
  const auto numbers = [&](const char* key, size_t count) {
    std::vector<double> found = numbers_in(header[key]);
    if (found.size() != count || !(found.front() > 0 && found.back() > 0))
      throw InputError("bad-record-header", "{} has no usable '{}' in its header",
                       text.description(), key);
    return found;
  };
  const double hertz = numbers("Sampling Freq(Hz)", 1)[0];
  const std::vector<double> scale = numbers("Scale Factor", 2);
  const std::string& direction = header["Dir."];  // KiK-net numbers its six
  RecordFile file{
      read_samples(text, std::round(numbers("Duration Time(s)", 1)[0] * hertz), 1 / hertz),
      header["Scale Factor"].find("(gal)") != std::string::npos ? "gal" : "",
      direction == "U-D" || direction == "3" || direction == "6"};
  // The counts have an offset.
  std::vector<double>& counts = file.record.accelerations;
  const double mean =
      std::accumulate(counts.begin(), counts.end(), 0.0) / static_cast<double>(counts.size());
  for (double& value : counts) value = (value - mean) * scale[0] / scale[1];
  return file;
}

}  // namespace slipmap
