#include "core/site/rain_table.h"

#include <chrono>
#include <filesystem>
#include <map>
#include <regex>
#include <utility>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/text_file.h"

namespace slipmap {
namespace {

enum RainColumn : size_t {
  kRainEnd,
  kRainTime,
  kRainDate,
  kRainStart,
  kRainIntensity,
  kRainDepth,
  kRainTotal
};

constexpr double kSecondsPerDay = 86400;

struct RainUnit {
  double metres;
  double seconds;  ///< 0 for a depth
};

/// The longer spellings come first, since a heading's end is compared with each in turn.
const std::vector<std::pair<std::string, RainUnit>>& rain_units() {
  static const std::vector<std::pair<std::string, RainUnit>> units{{"mm/hour", {1e-3, 3600}},
                                                                   {"mm/day", {1e-3, 86400}},
                                                                   {"mm/min", {1e-3, 60}},
                                                                   {"inches", {0.0254, 0}},
                                                                   {"mm/hr", {1e-3, 3600}},
                                                                   {"in/hr", {0.0254, 3600}},
                                                                   {"mmday", {1e-3, 86400}},
                                                                   {"mm/h", {1e-3, 3600}},
                                                                   {"mmhr", {1e-3, 3600}},
                                                                   {"mm/d", {1e-3, 86400}},
                                                                   {"mm/s", {1e-3, 1}},
                                                                   {"in/h", {0.0254, 3600}},
                                                                   {"cm/h", {1e-2, 3600}},
                                                                   {"inch", {0.0254, 0}},
                                                                   {"mmh", {1e-3, 3600}},
                                                                   {"mmd", {1e-3, 86400}},
                                                                   {"inh", {0.0254, 3600}},
                                                                   {"m/s", {1, 1}},
                                                                   {"mm", {1e-3, 0}},
                                                                   {"cm", {1e-2, 0}},
                                                                   {"ms", {1, 1}},
                                                                   {"in", {0.0254, 0}},
                                                                   {"m", {1, 0}}};
  return units;
}

const std::vector<std::pair<std::string, double>>& time_units() {
  static const std::vector<std::pair<std::string, double>> units{
      {"minutes", 60}, {"seconds", 1}, {"hours", 3600}, {"days", 86400}, {"hour", 3600},
      {"min", 60},     {"sec", 1},     {"day", 86400},  {"hrs", 3600},   {"hr", 3600},
      {"h", 3600},     {"s", 1},       {"d", 86400}};
  return units;
}

/// The unit that a heading states after the column's name.
template <class Unit>
std::optional<Unit> unit_in(const Table& table, size_t column,
                            const std::vector<std::pair<std::string, Unit>>& units) {
  const auto plain = [](const std::string& text) {
    std::string letters = lower_case(plain_ascii_forms(text));
    std::erase_if(letters, [](char c) {
      return std::string_view(" _-()[].,:\n").find(c) != std::string_view::npos;
    });
    return letters;
  };
  const std::string heading = plain(table.heading(column));
  const std::vector<std::string> names = rain_columns()[column].names;
  const bool bare = std::any_of(names.begin(), names.end(),
                                [&](const std::string& name) { return plain(name) == heading; });
  for (const auto& [word, unit] : units) {
    if (bare ? heading == word : heading.ends_with(word)) return unit;
  }
  return std::nullopt;
}

/// Year first, or day first with dots. With slashes and the year last, `month_first` decides.
std::optional<double> stamp_of(const std::string& text, bool month_first) {
  static const std::regex form(
      R"(^(\d{1,4})([-/.])(\d{1,2})[-/.](\d{1,4})(?:[T ]+(\d{1,2})(?::(\d\d)(?::(\d\d)(?:\.\d+)?)?)?)? ?([AaPp][Mm])? ?(?:Z|UTC|([-+]\d\d):?(\d\d)?)?$)");
  std::smatch parts;
  if (text.size() > 40 || !std::regex_match(text, parts, form)) return std::nullopt;
  const auto number = [&](int k) { return parts[k].matched ? std::stoi(parts[k]) : 0; };
  const bool year_first = parts[1].length() == 4;
  if (!year_first && parts[4].length() != 4) return std::nullopt;
  const bool swapped = !year_first && month_first && parts[2] != ".";
  const int day = std::min(99, year_first ? number(4) : number(swapped ? 3 : 1));
  const std::chrono::year_month_day date =
      std::chrono::year(number(year_first ? 1 : 4)) / std::min(99, number(swapped ? 1 : 3)) / day;
  if (!date.ok() || number(5) > 24 || number(6) > 59) return std::nullopt;
  const int hour =
      parts[8].matched ? number(5) % 12 + (lower_case(parts[8].str()) == "pm" ? 12 : 0) : number(5);
  const int offset = 60 * number(9) + (parts[9].str().starts_with('-') ? -1 : 1) * number(10);
  return kSecondsPerDay *
             static_cast<double>(std::chrono::sys_days(date).time_since_epoch().count()) +
         3600 * hour + 60 * (number(6) - offset) + number(7);
}

struct Times {
  std::vector<double> seconds;
  bool stamped = false;
};

/// A date in a column of its own goes before the time.
Times times_in(const Table& table, size_t column) {
  const auto text_at = [&](size_t row) {
    const std::string date = column == kRainDate ? std::string() : table.text(row, kRainDate);
    return trimmed(plain_ascii_forms(date + ' ' + table.text(row, column)));
  };
  Times times{{}, !parse_typed_number(text_at(0))};
  if (!times.stamped) {
    const double unit = unit_in(table, column, time_units()).value_or(kSecondsPerHour);
    for (size_t row = 0; row < table.size(); ++row)
      times.seconds.push_back(unit * table.number(row, column));
    if (times.seconds.size() < 2 || times.seconds[0] < 1e4 * kSecondsPerHour ||
        times.seconds[0] < 100 * (times.seconds[1] - times.seconds[0]))
      return times;
    // So late a start is a date: a spreadsheet's, if it counts the days since 1899.
    const double first = table.number(0, column);
    if (unit_in(table, column, time_units()) || first < 20000 || first > 80000)
      table.refuse(0, say("its time must count from the start of the record"));
    for (double& time : times.seconds) time = std::round((time / unit - 25569) * kSecondsPerDay);
    times.stamped = true;
    return times;
  }
  // Of the two orders of day and month, the right one reads every row and gives the shorter record.
  size_t bad_row = 0;
  for (const bool month_first : {false, true}) {
    std::vector<double> read;
    for (std::optional<double> stamp;
         read.size() < table.size() && (stamp = stamp_of(text_at(read.size()), month_first));)
      read.push_back(*stamp);
    bad_row = std::max(bad_row, read.size());
    if (read.size() < table.size()) continue;
    if (times.seconds.empty() ||
        std::abs(read.back() - read[0]) < std::abs(times.seconds.back() - times.seconds[0]))
      times.seconds = read;
  }
  if (times.seconds.empty())
    table.refuse(bad_row,
                 say("the time '{}' must be hours, or a time stamp such as 2024-07-31 18:00",
                     shortened(single_line(text_at(bad_row)), 40)));
  return times;
}

void require_rising(const Table& table, const Times& times) {
  for (size_t row = 0; row < times.seconds.size(); ++row) {
    if (row > 0 && !(times.seconds[row] > times.seconds[row - 1] + 0.01))
      table.refuse(row, say("its time does not rise from the row before"));
    if (!times.stamped && !(times.seconds[row] >= 0 && times.seconds[row] < 1e10))
      table.refuse(row, say("its time must count from the start of the record"));
  }
}

/// In a record of even steps, a longer one means that rows are missing.
void check_gaps(const Table& table, const Times& times, NoteSink warnings) {
  std::vector<double> steps;
  for (size_t row = 1; row < times.seconds.size(); ++row)
    steps.push_back(times.seconds[row] - times.seconds[row - 1]);
  if (steps.size() < (times.stamped ? 2U : 4U)) return;
  const double usual = *std::min_element(steps.begin(), steps.end());
  const auto is_long = [&](double step) { return step > 1.5 * usual; };
  const auto gap = std::find_if(steps.begin(), steps.end(), is_long);
  if (gap == steps.end()) return;
  const bool even = 3 * std::count_if(steps.begin(), steps.end(), is_long) <=
                    static_cast<std::ptrdiff_t>(steps.size());
  const Message words =
      say("there is a gap of {:g} h, where other rows are {:g} h apart; add the missing rows, with "
          "0 if they were dry, or a column of starts",
          *gap / kSecondsPerHour, usual / kSecondsPerHour);
  const size_t row = gap - steps.begin() + 1;
  if (times.stamped && even) table.refuse(row, words);
  // A design storm may well end in one long period.
  if (times.stamped || (even && row + 1 < table.size()))
    warnings.add(Note::doubt("rain-gap", "in {}, {}", table.description(), words));
}

/// One more than there are rows.
Times period_edges(const Table& table, NoteSink warnings) {
  size_t column = kRainEnd;
  while (column < kRainDate && !table.has(column)) ++column;
  if (!table.has(column) && !table.has(kRainStart))
    throw InputError("missing-column", "{} has no column of times, such as end_h",
                     table.description());
  Times times = times_in(table, table.has(column) ? column : kRainStart);
  std::vector<double>& edges = times.seconds;
  require_rising(table, times);
  if (table.has(column) && table.has(kRainStart)) {
    const std::vector<double> starts = times_in(table, kRainStart).seconds;
    for (size_t row = 0; row < starts.size(); ++row) {
      if (!(starts[row] < edges[row] - 0.01) ||
          (row > 0 && std::abs(starts[row] - edges[row - 1]) > 1))
        table.refuse(row, say("it must start where the row before ends, and end later; fill a gap "
                              "with a row of 0"));
    }
    edges.insert(edges.begin(), starts[0]);
    return times;
  }
  check_gaps(table, times, warnings);
  if (table.has(column) && !times.stamped && edges[0] > 0) {
    edges.insert(edges.begin(), 0);
  } else if (edges.size() < 2) {
    table.refuse(0, say("one row alone does not say how long the rain lasts"));
  } else if (table.has(column)) {
    edges.insert(edges.begin(), 2 * edges[0] - edges[1]);
  } else {
    edges.push_back(2 * edges.back() - edges[edges.size() - 2]);
  }
  return times;
}

RainUnit unit_of_rain(const Table& table, size_t column, const std::string& given,
                      NoteSink warnings) {
  const std::optional<RainUnit> stated = unit_in(table, column, rain_units());
  for (const auto& [word, unit] : rain_units()) {
    if (word != given) continue;
    if (stated && (stated->metres != unit.metres || stated->seconds != unit.seconds))
      throw InputError("rain-unit-conflict", "--rain-unit is {}, but {} is headed '{}'", given,
                       table.description(), single_line(table.heading(column)));
    return unit;
  }
  if (stated) return *stated;
  warnings.add(Note::caution(
      "rain-unit-assumed", "{} states no unit, so its rain is read as {}; --rain-unit sets another",
      table.description(), column == kRainIntensity ? "mm/h" : "mm"));
  return {1e-3, column == kRainIntensity ? kSecondsPerHour : 0};
}

void doubt_amounts(const Table& table, const std::vector<Period>& periods, bool of_depths,
                   NoteSink warnings) {
  double most = 0;
  bool excessive = false;
  size_t rises = 0;
  size_t falls = 0;
  for (size_t k = 0; k < periods.size(); ++k) {
    if (!periods[k].raster.empty()) return;
    const double hours = (periods[k].end - periods[k].start) / kSecondsPerHour;
    most = std::max(most, periods[k].intensity / kMmPerHour);
    // The world's records lie near 420 mm times the root of the hours.
    excessive = excessive || periods[k].intensity / kMmPerHour * std::sqrt(hours) > 420;
    if (k > 0) rises += periods[k].intensity > 1.001 * periods[k - 1].intensity;
    if (k > 0) falls += periods[k].intensity < 0.999 * periods[k - 1].intensity;
  }
  if (excessive || (most > 0 && most < 0.02))
    warnings.add(Note::doubt("odd-rain",
                             "the heaviest rain in {} is {:.3g} mm/h, which is hardly a storm's; "
                             "check the units of its rain and its times",
                             table.description(), most));
  if (of_depths && falls == 0 && rises >= 4)
    warnings.add(Note::doubt("rain-looks-cumulative",
                             "the rain in {} never falls from row to row; if it is a running "
                             "total, head it 'cumulative_mm'",
                             table.description()));
}

}  // namespace

std::vector<TableColumn> rain_columns() {
  std::vector<std::string> times;
  std::vector<std::string> rains;
  for (const auto& unit : time_units()) times.push_back(unit.first);
  for (const auto& unit : rain_units()) rains.push_back(unit.first);
  times.insert(times.end(), {"utc", "jst", "local"});
  return {
      {{"end", "end_time", "time_end", "to", "until", "終了"}, times},
      {{"time", "t", "hour", "hours", "h", "minutes", "elapsed", "elapsed_time", "timestamp",
        "datetime", "date/time", "日時", "年月日時", "時刻", "時間"},
       times},
      {{"date", "day", "年月日", "日付"}},
      {{"start", "start_time", "time_start", "from", "begin", "開始"}, times},
      {{"intensity", "rain_intensity", "rainfall_intensity", "rate", "rain_rate", "raster", "file",
        "mm/h", "降雨強度"},
       rains},
      {{"rain", "rainfall", "depth", "precipitation", "precip", "prcp", "amount", "mm", "降水量",
        "雨量", "時間雨量"},
       rains},
      {{"cumulative", "cumulative_rain", "accumulated", "total", "累加雨量", "累積雨量"}, rains}};
}

RainRecord rain_record(const Table& table, const std::string& unit_given,
                       const std::string& folder) {
  RainRecord record{{}, {}, table.warnings()};
  size_t column = kRainIntensity;
  while (column < kRainTotal && !table.has(column)) ++column;
  if (!table.has(column))
    throw InputError("missing-column", "{} has no column of rain, such as intensity_mm_h",
                     table.description());
  const RainUnit unit = unit_of_rain(table, column, unit_given, record.warnings);
  const auto [edges, stamped] = period_edges(table, record.warnings);
  const double origin = stamped ? edges[0] : 0;
  if (stamped) record.origin = origin;
  if (edges[0] > origin) record.periods.push_back({0, edges[0], 0});
  double total = 0;
  for (size_t row = 0; row < table.size(); ++row) {
    const std::string& cell = table.text(row, column);
    Period period{edges[row] - origin, edges[row + 1] - origin};
    const std::string extension = std::filesystem::path(cell).extension().string();
    std::optional<double> value = parse_typed_number(cell);
    if (!value && column != kRainTotal && extension.size() > 2 &&
        std::isalpha(static_cast<unsigned char>(extension[1])) != 0) {
      period.raster = (std::filesystem::path(folder) / cell).string();
      value = 1;
    }
    if (value && column == kRainTotal) value = *value - std::exchange(total, *value);
    if (!(value >= 0.0 && value < 1e9))
      table.refuse(
          row, say("the rain is '{}', which is a gap in the record or less than none; fill it in",
                   shortened(single_line(cell), 40)));
    period.intensity = value.value_or(0) * unit.metres /
                       (unit.seconds > 0 ? unit.seconds : period.end - period.start);
    if (period.end > 0) record.periods.push_back(period);
    if (period.end <= 0 && period.intensity > 0 && column != kRainTotal)
      table.refuse(row, say("it has rain up to the time 0; if the times are those of the starts, "
                            "head them start_h"));
  }
  doubt_amounts(table, record.periods, column == kRainDepth && unit.seconds == 0, record.warnings);
  return record;
}

std::string time_stamp(double seconds) {
  const auto whole = static_cast<int64_t>(std::llround(seconds));
  const std::chrono::sys_days day =
      std::chrono::floor<std::chrono::days>(std::chrono::sys_seconds(std::chrono::seconds(whole)));
  const std::chrono::year_month_day date(day);
  const int64_t within = whole - 86400 * static_cast<int64_t>(day.time_since_epoch().count());
  return fmt::format("{:04}-{:02}-{:02}T{:02}:{:02}:{:02}Z", static_cast<int>(date.year()),
                     static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()),
                     within / 3600, within / 60 % 60, within % 60);
}

}  // namespace slipmap
