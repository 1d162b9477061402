// A setting is declared once. Its flag, its job-file key, its Processing parameter and its help
// all come from that declaration.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "core/base/note.h"
#include "core/base/plan.h"
#include "core/settings/job.h"

namespace slipmap {

struct Range {
  double low = -kInfinity;
  double high = kInfinity;
  bool above_low = false;   ///< `low` itself is refused
  bool below_high = false;  ///< `high` itself is refused

  static Range positive(double high = kInfinity) { return {0, high, true, false}; }

  [[nodiscard]] bool contains(double value) const;
  [[nodiscard]] Message text() const;  ///< such as "at least 0 and less than 90"
};

struct Setting {
  enum class Kind {
    number,
    whole_number,
    number_or_choice,
    numbers,  ///< as many as `value_name` has names
    point,    ///< x,y in the DEM's CRS
    extent,
    choice,
    choices,  ///< a list, in order
    flag,
    text,
    crs,
    field,    ///< of the vector file named by `needs`
    folders,  ///< one on each line
    raster_file,
    vector_file,
    table_file,  ///< or any other file that SlipMap reads itself
    folder,      ///< to write to
    input_folder,
  };
  using Member = std::variant<std::string Job::*, Job::Number Job::*, std::vector<double> Job::*,
                              std::vector<std::string> Job::*, bool Job::*>;

  std::string name{};  ///< the flag without its dashes
  Kind kind = Kind::text;
  Member member{};
  std::string label{};
  std::string unit{};
  std::string help{};
  std::string value_name{};
  Range range{};
  std::vector<std::string> choices{};
  std::string fallback{};  ///< the default, as it would be typed
  std::string rivals{};    ///< of the settings that share this word, only one may be given
  std::string needs{};     ///< settings, separated by commas, without any of which this is idle
  bool advanced = false;
  bool required = false;
  std::string group{};
  bool repeats = false;      ///< its numbers may come several times over
  bool takes_table = false;  ///< in the place of a vector file
  std::string need{};        ///< see dialog_settings()

  [[nodiscard]] std::string flag() const { return "--" + name; }
  [[nodiscard]] bool is_path() const { return kind >= Kind::raster_file; }
  /// False for where and how to write, and for the number of threads.
  [[nodiscard]] bool shapes_result() const { return group != "Output" && name != "threads"; }
  [[nodiscard]] bool is_list() const {
    return kind == Kind::numbers || kind == Kind::point || kind == Kind::extent ||
           kind == Kind::choices;
  }
  [[nodiscard]] bool is_given(const Job& job) const;

  /// Whether it is given, and as other than its fallback.
  [[nodiscard]] bool is_changed(const Job& job) const {
    return is_given(job) && text(job) != fallback;
  }

  /// The value as it would be typed; empty if it was not given.
  [[nodiscard]] std::string text(const Job& job) const;

  /// Sets the value from typed text; empty text clears it. Throws InputError, naming the flag, the
  /// value and what would be accepted.
  void parse(Job& job, const std::string& value) const;

  /// The help with unit, choices and default.
  [[nodiscard]] Message description() const;
};

using Settings = std::vector<Setting>;

/// Null if there is none of that name.
const Setting* find_setting(const Settings& settings, const std::string& name);

/// The job with each setting that `flags` gives replaced, and that setting's rivals cleared.
Job overridden(Job job, const Job& flags, const Settings& settings);

/// The job with only these settings, each one checked, and defaults filled in. A setting that has
/// nothing to act on is dropped with a warning. Throws InputError.
Job completed(const Job& job, const Settings& settings, NoteSink warnings);

/// The label and the value of each setting that shapes the result. Files go by their names.
std::vector<std::pair<std::string, std::string>> settings_in_words(const Job& job,
                                                                   const Settings& settings);

/// Throws InputError unless the setting is given.
void require(const Job& job, const Settings& settings, const std::string& name);

}  // namespace slipmap
