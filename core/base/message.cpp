#include "core/base/message.h"

#include <charconv>

namespace slipmap {
namespace {

/// One pass, so that braces in a value stay as they are.
std::string filled(std::string_view pattern, const std::vector<Message>& values) {
  std::string text;
  const char* end = pattern.data() + pattern.size();
  for (const char* at = pattern.data(); at < end; ++at) {
    size_t number = values.size();
    const char* close = *at == '{' ? std::from_chars(at + 1, end, number).ptr : end;
    if (close < end && *close == '}' && number < values.size()) {
      text += values[number];
      at = close;
    } else {
      text += *at;
    }
  }
  return text;
}

}  // namespace

struct Message::Parts {
  std::string code;
  std::string pattern;
  std::vector<Message> values;
  std::string english;
};

Message::Message(std::string code, std::string pattern, std::vector<Message> values)
    : std::string(filled(pattern, values)),
      parts_(std::make_shared<Parts>(
          Parts{std::move(code), std::move(pattern), std::move(values), *this})) {}

/// Text that has been edited as a string is verbatim from then on.
const Message::Parts& Message::parts() const {
  static const Parts none;
  return parts_ && parts_->english == english() ? *parts_ : none;
}

std::string Message::kind() const { return parts().code.empty() ? "other" : parts().code; }
const std::string& Message::pattern() const { return parts().pattern; }
const std::vector<Message>& Message::values() const { return parts().values; }

// NOLINTNEXTLINE(misc-no-recursion): a value may be a message
std::string Message::worded(const Wording& wording) const {
  if (pattern().empty()) return english();
  std::vector<Message> parts;
  for (const Message& value : values()) parts.emplace_back(value.worded(wording));
  return filled(wording(pattern()), parts);
}

Message detail::compose(const char* code, fmt::string_view pattern, fmt::format_args arguments,
                        std::initializer_list<const Message*> nested) {
  std::string plain;
  std::vector<Message> values;
  std::string_view rest(pattern.data(), pattern.size());
  for (size_t open = 0; (open = rest.find('{')) != std::string_view::npos;) {
    const size_t close = rest.find('}', open);
    const size_t number = values.size();
    plain += fmt::format("{}{{{}}}", rest.substr(0, open), number);
    const Message* message = nested.begin()[number];
    const std::string field = fmt::format("{{{}{}", number, rest.substr(open + 1, close - open));
    values.push_back(message != nullptr ? *message : Message(fmt::vformat(field, arguments)));
    rest.remove_prefix(close + 1);
  }
  return {code, plain.append(rest), std::move(values)};
}

Message listed(std::vector<Message> items, const std::string& separator) {
  std::string pattern;
  for (size_t k = 0; k < items.size(); ++k)
    pattern += fmt::format("{}{{{}}}", k > 0 ? separator : "", k);
  return {{}, pattern, std::move(items)};
}

}  // namespace slipmap
