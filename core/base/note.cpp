#include "core/base/note.h"

#include <algorithm>
#include <map>

#include "core/base/text.h"

namespace slipmap {

std::string severity_name(Severity severity) {
  if (severity == Severity::doubt) return "doubt";
  return severity == Severity::info ? "info" : "caution";
}

Severity severity_named(const std::string& name) {
  if (name == "doubt") return Severity::doubt;
  return name == "info" ? Severity::info : Severity::caution;
}

void Notes::add(const Note& note) {
  push_back(note.english());
  notes_.push_back(note);
}

void Notes::add(const Notes& more) { NoteSink(*this).add(more); }
void Notes::add_once(const Note& note) { NoteSink(*this).add_once(note); }

std::vector<Note> Notes::all() const {
  std::vector<Note> list;
  auto next = notes_.begin();
  for (const std::string& sentence : *this) {
    auto found = std::find(next, notes_.end(), sentence);
    if (found == notes_.end()) found = std::find(notes_.begin(), notes_.end(), sentence);
    list.push_back(found == notes_.end() ? Note(Severity::caution, sentence) : *found);
    if (found != notes_.end()) next = found + 1;
  }
  return list;
}

std::vector<Note> Notes::by_severity() const {
  std::vector<Note> list = all();
  std::stable_sort(list.begin(), list.end(),
                   [](const Note& a, const Note& b) { return a.severity < b.severity; });
  return list;
}

Notes Notes::of(Severity severity) const {
  Notes chosen;
  for (const Note& note : all()) {
    if (note.severity == severity) chosen.add(note);
  }
  return chosen;
}

bool Notes::has(const std::string& code) const {
  const std::vector<Note> list = all();
  return std::any_of(list.begin(), list.end(),
                     [&](const Note& note) { return note.kind() == code; });
}

void NoteSink::add(const Note& note) const {
  if (notes_ != nullptr) return notes_->add(note);
  sentences_->push_back(note.english());
}

void NoteSink::add(const Notes& more) const {
  for (const Note& note : more.all()) add(note);
}

void NoteSink::add_once(const Note& note) const {
  if (std::find(sentences_->begin(), sentences_->end(), note.english()) == sentences_->end())
    add(note);
}

std::vector<Note> gathered(const Notes& notes) {
  constexpr size_t kShownIds = 5;
  std::vector<Note> list;
  std::map<std::pair<std::string, Severity>, std::pair<size_t, std::vector<std::string>>> kinds;
  for (const Note& note : notes.all()) {
    if (note.slide.empty()) {
      list.push_back(note);
      continue;
    }
    auto& [place, ids] = kinds[{note.kind(), note.severity}];
    if (ids.empty()) {
      place = list.size();
      list.push_back(note);
    }
    if (ids.empty() || ids.back() != note.slide) ids.push_back(note.slide);
  }
  for (auto& [kind, shared] : kinds) {
    auto& [place, ids] = shared;
    const size_t count = ids.size();
    if (count == 1) continue;
    ids.resize(std::min(count, kShownIds));
    if (count > kShownIds) ids.emplace_back("…");
    list[place] =
        list[place].as(say("{} slides ({}), such as {}", count, join(ids, ", "), list[place]));
  }
  return list;
}

}  // namespace slipmap
