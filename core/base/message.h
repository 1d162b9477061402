// Text for people that remembers its template and its values, so that each front can word the
// template in its own way, and only then put the values in.
#pragma once

#include <fmt/format.h>

#include <functional>
#include <memory>
#include <string>
#include <vector>

namespace slipmap {

/// Rewords a template, in which {0}, {1} and so on stand for the values and --flag for a setting.
using Wording = std::function<std::string(const std::string&)>;

/// As a string it is the English sentence, with settings named by their flags.
class Message : public std::string {
 public:
  Message() = default;

  /// Text that is never reworded, such as a name or a number.
  Message(const std::string& verbatim) : std::string(verbatim) {}
  Message(const char* verbatim) : std::string(verbatim) {}

  Message(std::string code, std::string pattern, std::vector<Message> values);

  [[nodiscard]] const std::string& english() const { return *this; }

  /// Names the kind of message, in every release. Text that was given none is "other".
  [[nodiscard]] std::string kind() const;

  /// Empty for verbatim text.
  [[nodiscard]] const std::string& pattern() const;
  [[nodiscard]] const std::vector<Message>& values() const;

  [[nodiscard]] std::string worded(const Wording& wording) const;

 private:
  struct Parts;
  [[nodiscard]] const Parts& parts() const;

  std::shared_ptr<const Parts> parts_;
};

namespace detail {

/// `nested` has, for each argument, the message that it is, or null.
Message compose(const char* code, fmt::string_view pattern, fmt::format_args arguments,
                std::initializer_list<const Message*> nested);

inline const Message* as_message(const Message* value) { return value; }
inline const Message* as_message(const void* /*value*/) { return nullptr; }

}  // namespace detail

/// The pattern is fmt's. Values that are messages are worded too, and all others stay as they are.
template <class... Values>
Message coded(const char* code, fmt::format_string<Values...> pattern, Values&&... values) {
  return detail::compose(code, pattern, fmt::make_format_args(values...),
                         {detail::as_message(&values)...});
}

/// A part of a message, which needs no code.
template <class... Values>
Message say(fmt::format_string<Values...> pattern, Values&&... values) {
  return coded("", pattern, std::forward<Values>(values)...);
}

/// Words of the program's own that are known only at run time, such as a flag or a file's role.
inline Message phrase(std::string words) { return {{}, std::move(words), {}}; }

Message listed(std::vector<Message> items, const std::string& separator = ", ");

}  // namespace slipmap
