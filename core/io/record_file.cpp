#include "core/io/record_file.h"

#include <fmt/core.h>

#include <map>

#include "core/base/text.h"
#include "core/io/record_formats.h"
#include "core/io/table.h"
#include "core/io/text_file.h"

namespace slipmap {
namespace {

/// Words, with the marks that belong to units kept in them. A cell's end is the word "|".
std::vector<std::string> words_of(const std::string& line) {
  std::vector<std::string> words(1);
  for (const char c : lower_case(plain_ascii_forms(line)) + ' ') {
    const bool inner = std::isalnum(static_cast<unsigned char>(c)) != 0 || c < 0 ||
                       std::string_view("/%*").find(c) != std::string_view::npos;
    if (inner) words.back() += c;
    if (inner || c == '^' || c == '\'') continue;
    if (!words.back().empty()) words.emplace_back();
    if (std::string_view(",;\t|([").find(c) != std::string_view::npos)
      words.insert(words.end() - 1, "|");
  }
  return words;
}

double lines_of_digits(const std::string& text) {
  double count = 0;
  for (size_t at = text.find('\n'); at != std::string::npos; at = text.find('\n', at + 1))
    count += std::isdigit(static_cast<unsigned char>(text[at + 1])) != 0 ? 1 : 0;
  return count;
}

}  // namespace

std::string RecordText::next_line() {
  const size_t end = std::min(rest_.find('\n'), rest_.size());
  std::string line(rest_.substr(0, end));
  rest_.remove_prefix(std::min(end + 1, rest_.size()));
  ++line_;
  return line;
}

std::vector<std::string> RecordText::peek(size_t count) const {
  std::vector<std::string> lines;
  for (RecordText copy = *this; !copy.done() && lines.size() < count;)
    lines.push_back(copy.next_line());
  return lines;
}

void RecordText::refuse(const Message& why) const {
  throw InputError("bad-line", "{}, line {}: {}", description_, line_, why);
}

void RecordText::require_within_limit(double samples) const {
  if (samples > kMaxRecordSamples)
    throw InputError("too-many-samples", "{} has more samples than the limit of {}", description_,
                     kMaxRecordSamples);
}

std::string stated_unit(const std::string& line) {
  static const std::map<std::string, std::string> units = [] {
    std::map<std::string, std::string> known{
        {"g", "g"}, {"gs", "g"}, {"g’s", "g"}, {"gal", "gal"}, {"gals", "gal"}};
    for (const char* time :
         {"/s2", "/s²", "/s/s", "/s**2", "/sec2", "/sec²", "/sec/sec", "/sec**2"}) {
      known[std::string("cm") + time] = "gal";
      known[std::string("m") + time] = "m/s2";
    }
    return known;
  }();
  std::string unit;
  std::string before = "|";
  for (const std::string& word : words_of(line)) {
    if (word == "pga" || word == "peak" || word == "max") return {};  // a summary, in any unit
    const auto found = units.find(word);
    // "Station G" and "0.001 g" state no unit.
    const bool announced = before == "|" || before == "in" || before == "of" || before == "a" ||
                           before.starts_with("acc") || before.starts_with("unit");
    if (found != units.end() && announced) {
      if (!unit.empty() && unit != found->second) return {};
      unit = found->second;
    }
    before = word;
  }
  return unit;
}

double unit_in_g(const std::string& unit) {
  if (unit == "g") return 1;
  return (unit == "gal" ? 0.01 : 1) / kGravity;
}

RecordFile parse_record(const std::string& text, const Message& description) {
  RecordText lines(text, description);
  RecordFile file;
  if (is_knet(lines)) {
    file = parse_knet(lines);
  } else if (is_peer(lines)) {
    file = parse_peer(lines);
  } else {
    lines.require_within_limit(lines_of_digits(text));  // before the work of reading them
    file = parse_columns(lines);
  }
  const Record& record = file.record;
  if (record.times.size() < 3)
    throw NotARecord("not-a-record", "{} has fewer than 3 samples", description);
  if (!(record.peak() > 1e-30 && record.peak() < 1e30 && record.duration() < 1e9))
    throw InputError("no-shaking", "{} has no shaking in it, or numbers that no record can have",
                     description);
  return file;
}

RecordFile read_record(const std::string& path) {
  std::string text;
  if (is_spreadsheet(path)) {
    for (const Table::Row& row : read_sheet(path, "record")) text += join(row.cells, "\t") + '\n';
  } else {
    text = read_text_file(path, "record", 500'000'000);
  }
  RecordFile file = parse_record(text, say("the record '{}'", path));
  file.record.name = file_name(path);
  return file;
}

}  // namespace slipmap
