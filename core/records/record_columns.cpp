// Records as columns of time and acceleration. A Table would hold ten million rows as text.
#include <fmt/format.h>

#include "core/base/text.h"
#include "core/io/table.h"
#include "core/io/text_file.h"
#include "core/records/record_formats.h"

namespace slipmap {
namespace {

constexpr size_t kSniffedLines = 300;

/// No sample has thousands, so a lone comma in a cell is a decimal one.
std::optional<double> sample_number(std::string cell) {
  if (const std::optional<double> plain = parse_number(cell)) return plain;
  if (cell.find('.') == std::string::npos) std::replace(cell.begin(), cell.end(), ',', '.');
  return parse_typed_number(cell);
}

size_t numbers_among(const std::vector<std::string>& cells) {
  return std::count_if(cells.begin(), cells.end(),
                       [](const std::string& cell) { return sample_number(cell).has_value(); });
}

size_t filled_among(const std::vector<std::string>& cells) {
  return cells.size() - std::count(cells.begin(), cells.end(), "");
}

/// A spreadsheet's errors, such as #N/A, are damaged samples and not comments.
bool is_comment(const std::string& first_cell) {
  return first_cell.starts_with('#') && first_cell != "#N/A" && first_cell != "#NAME?" &&
         !(first_cell.ends_with('!') && first_cell.find(' ') == std::string::npos);
}

bool is_sample_row(const std::vector<std::string>& cells) {
  const size_t numbers = numbers_among(cells);
  return numbers >= 2 && 2 * numbers > filled_among(cells) && !cells[0].starts_with('#');
}

/// The one that makes the most rows of numbers, with the least text left in them.
char find_separator(const RecordText& text) {
  const std::vector<std::string> lines = text.peek(kSniffedLines);
  std::pair<size_t, char> best{0, 0};
  for (const char separator : {'\t', ';', '|', ',', ' '}) {
    size_t score = 0;
    for (const std::string& line : lines) {
      const std::vector<std::string> cells = split_cells(line, separator);
      if (is_sample_row(cells)) score += numbers_among(cells) == filled_among(cells) ? 3 : 2;
    }
    if (score > best.first) best = {score, separator};
  }
  if (best.first < 6) {
    throw NotARecord(
        "not-a-record",
        "{} is in no known format of record, and has no two columns of time and acceleration",
        text.description());
  }
  return best.second;
}

bool mentions_acceleration(const std::string& text) {
  return mentions(text, {"acc", "加速度"}) && !mentions(text, {"spectr", "pseudo", "peak", "応答"});
}

struct ColumnLayout {
  size_t time = 0;
  size_t acceleration = 1;
  double seconds = 1;  ///< in a unit of the time
  std::string unit;
  bool vertical = false;
  size_t width = 0;  ///< of the row of names, if there is one
  std::vector<std::string> unused{};
};

/// Which of more than two columns are meant, from a line that names them all.
bool name_columns(const std::vector<std::string>& names, ColumnLayout& layout) {
  size_t times = 0;
  size_t accelerations = 0;
  for (size_t k = 0; k < names.size(); ++k) {
    if (mentions_acceleration(names[k])) {
      layout.acceleration = k;
      ++accelerations;
    } else if (mentions(names[k], {"time", "時間", "時刻"})) {
      layout.time = k;
      ++times;
    }
  }
  return times == 1 && accelerations == 1;
}

bool names_both(const std::string& line, char separator) {
  ColumnLayout ignored;
  return name_columns(split_cells(line, separator), ignored);
}

/// The name of a column, and its unit if that stands below it.
std::string heading_of(const std::vector<std::string>& heads, char separator, size_t column) {
  std::string heading;
  for (const std::string& line : heads) {
    const std::vector<std::string> cells = split_cells(line, separator);
    if (cells.size() > std::max<size_t>(column, 1) && !cells[column].empty())
      heading += cells[column] + " | ";
  }
  return heading;
}

/// Takes the columns from a row of names, if it is one that fits the first row of numbers.
bool take_names(const std::vector<std::string>& names, const std::vector<std::string>& first_row,
                char separator, ColumnLayout& layout) {
  ColumnLayout chosen = layout;
  if (!name_columns(names, chosen) ||
      std::max(chosen.time, chosen.acceleration) >= first_row.size() ||
      (separator == ' ' && names.size() != first_row.size()))
    return false;
  layout = chosen;
  layout.width = names.size();
  for (size_t k = 0; k < names.size(); ++k) {
    if (k != layout.time && k != layout.acceleration && !names[k].empty())
      layout.unused.push_back(names[k]);
  }
  return true;
}

ColumnLayout read_layout(const std::vector<std::string>& header,
                         const std::vector<std::string>& first_row, char separator,
                         const RecordText& text) {
  std::vector<size_t> numeric;
  for (size_t k = 0; k < first_row.size(); ++k) {
    if (sample_number(first_row[k])) numeric.push_back(k);
  }
  ColumnLayout layout{numeric[0], numeric[1]};
  bool named = false;
  std::vector<std::string> heads;  // the names, and perhaps a row of units
  for (size_t k = 0; k < header.size(); ++k) {
    const std::string& line = header[k];
    if (k + 2 >= header.size()) heads.push_back(line);
    if (!heads.empty() || mentions(line, {"unit", "単位"})) {
      if (const std::string unit = stated_unit(line); !unit.empty()) layout.unit = unit;
    }
    if (heads.empty()) continue;
    const std::vector<std::string> names = split_cells(line, separator);
    if (mentions(line, {"(ms)", "[ms]", "_ms", "msec", "millisec"}) ||
        std::count(names.begin(), names.end(), "ms") > 0)
      layout.seconds = 1e-3;
    named = named || take_names(names, first_row, separator, layout);
  }
  const std::string heading = separator == ' ' && !named && !heads.empty()
                                  ? heads.back()
                                  : heading_of(heads, separator, layout.acceleration);
  if (!named) require_acceleration(heading_of(heads, separator, layout.time) + heading, text);
  if (const std::string unit = stated_unit(heading); !unit.empty()) layout.unit = unit;
  layout.vertical = mentions(heading, {"vertical", "上下", "u-d", "acc_z", "_ud", " ud "});
  if (!named && numeric.size() > 2) {
    text.refuse(
        say("there are {} columns of numbers; keep two, or head one 'time' and one "
            "'acceleration'",
            numeric.size()));
  }
  return layout;
}

/// Takes the lines before the samples, and returns the cells of the first sample.
std::vector<std::string> read_preamble(RecordText& text, char separator,
                                       std::vector<std::string>& header) {
  while (!text.done()) {
    const std::string line = text.next_line();
    std::vector<std::string> cells = split_cells(line, separator);
    if (is_sample_row(cells)) return cells;
    if (cells.empty() || cells[0].starts_with("```")) continue;
    if (!is_comment(cells[0]) && numbers_among(cells) > 0 && !header.empty() &&
        names_both(header.back(), separator))
      text.refuse(say("'{}' must be a time and an acceleration", shortened(single_line(line), 60)));
    header.push_back(line.substr(line.starts_with('#') ? 1 : 0));
  }
  text.refuse(say("the samples are missing"));
}

void add_sample(const std::vector<std::string>& cells, const ColumnLayout& layout,
                const RecordText& text, Record& record) {
  const auto number = [&](size_t column, const char* name) {
    const std::string cell = column < cells.size() ? cells[column] : "";
    const std::optional<double> value = sample_number(cell);
    if (!value)
      text.refuse(say("the {} is '{}', but must be a number", phrase(name),
                      shortened(single_line(cell), 60)));
    return *value;
  };
  const double time = layout.seconds * number(layout.time, "time");
  if (!record.times.empty() && !(time > record.times.back() + 1e-9))
    text.refuse(say("the time is {:g} s after {:g} s, but must rise", time, record.times.back()));
  record.times.push_back(time);
  record.accelerations.push_back(number(layout.acceleration, "acceleration"));
  text.require_within_limit(static_cast<double>(record.times.size()));
}

}  // namespace

RecordFile parse_columns(RecordText& text) {
  const char separator = find_separator(text);
  std::vector<std::string> header;
  std::vector<std::string> cells = read_preamble(text, separator, header);
  const ColumnLayout layout = read_layout(header, cells, separator, text);
  const size_t width = std::max(numbers_among(cells), layout.width);
  const auto lacks = [&](size_t column) { return column >= cells.size() || cells[column].empty(); };
  Record record;
  add_sample(cells, layout, text, record);
  while (!text.done()) {
    cells = split_cells(text.next_line(), separator);
    if (cells.empty() || cells[0].starts_with("```") || is_comment(cells[0])) continue;
    if (lacks(layout.time) && lacks(layout.acceleration)) continue;  // other columns may be longer
    if (cells.size() > width && numbers_among(cells) > width)
      text.refuse(
          say("it has more numbers than the first row; a number with a comma needs quotes"));
    add_sample(cells, layout, text, record);
  }
  RecordFile file{std::move(record), layout.unit, layout.vertical};
  if (!layout.unused.empty()) {
    file.warnings.add(Note::info("unused-column", "these columns of {} are not used: {}",
                                 text.description(),
                                 shortened(single_line(join(layout.unused, ", ")), 200)));
  }
  return file;
}

}  // namespace slipmap
