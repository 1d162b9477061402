// What a run has to say beside its numbers.
#pragma once

#include "core/base/message.h"

namespace slipmap {

enum class Severity {
  doubt,    ///< F may be wrong
  caution,  ///< F holds, but perhaps not for what was meant
  info,
};

std::string severity_name(Severity severity);
Severity severity_named(const std::string& name);

struct Note : Message {
  Note(Severity level, Message message, std::string slide_id = {})
      : Message(std::move(message)), severity(level), slide(std::move(slide_id)) {}

  template <class... Values>
  static Note doubt(const char* code, fmt::format_string<Values...> pattern, Values&&... values) {
    return {Severity::doubt, coded(code, pattern, std::forward<Values>(values)...)};
  }

  template <class... Values>
  static Note caution(const char* code, fmt::format_string<Values...> pattern, Values&&... values) {
    return {Severity::caution, coded(code, pattern, std::forward<Values>(values)...)};
  }

  template <class... Values>
  static Note info(const char* code, fmt::format_string<Values...> pattern, Values&&... values) {
    return {Severity::info, coded(code, pattern, std::forward<Values>(values)...)};
  }

  /// The same kind of note in other words, which usually hold it.
  [[nodiscard]] Note as(const Message& words) const {
    return {severity, {kind(), words.pattern(), words.values()}, slide};
  }

  Severity severity;
  std::string slide;  ///< in a run's list, the id of the slide that it is about
};

/// Notes in order. As a vector it holds their English sentences, which is the `warnings` of the
/// first release. A sentence that is put into that vector directly is a caution.
class Notes : public std::vector<std::string> {
 public:
  Notes() = default;
  Notes(std::vector<std::string> texts) : vector(std::move(texts)) {}
  Notes(std::initializer_list<std::string> texts) : vector(texts) {}

  void add(const Note& note);
  void add(const Notes& more);

  /// Unless the same sentence is there already.
  void add_once(const Note& note);

  [[nodiscard]] const std::vector<std::string>& sentences() const { return *this; }
  [[nodiscard]] std::vector<Note> all() const;

  /// The doubts first and the infos last.
  [[nodiscard]] std::vector<Note> by_severity() const;

  [[nodiscard]] Notes of(Severity severity) const;
  [[nodiscard]] bool has(const std::string& code) const;

 private:
  std::vector<Note> notes_;
};

/// Where a function adds its notes: to Notes, or as sentences to a plain vector.
class NoteSink {
 public:
  NoteSink(Notes& notes) : sentences_(&notes), notes_(&notes) {}
  NoteSink(std::vector<std::string>& sentences) : sentences_(&sentences) {}

  void add(const Note& note) const;
  void add(const Notes& more) const;
  void add_once(const Note& note) const;

 private:
  std::vector<std::string>* sentences_;
  Notes* notes_ = nullptr;
};

/// Each kind of note that several slides share as one, with their count and first ids.
std::vector<Note> gathered(const Notes& notes);

}  // namespace slipmap
