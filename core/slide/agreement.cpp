#include "core/slide/agreement.h"

#include "core/slide/assess.h"

namespace slipmap {
namespace {

constexpr double kRigorousApart = 0.10;
constexpr double kAnyApart = 0.15;

struct Opinion {
  const Method* method;
  double fs;
  Notes notes;

  [[nodiscard]] bool is_sound() const { return notes.empty(); }
  [[nodiscard]] Message words() const { return say("{}'s {:.3f}", phrase(method->title), fs); }
};

double apart(double a, double b) { return a == b ? 0 : std::max(a, b) / std::min(a, b) - 1; }

/// The rigorous methods that were asked for; the quick one in any case; and the slow one if that
/// leaves the matter open.
std::vector<Opinion> judges_of(const Slide& slide, const Job& job,
                               const std::vector<Opinion>& asked, const Monitor& monitor) {
  std::vector<Opinion> judges;
  std::copy_if(asked.begin(), asked.end(), std::back_inserter(judges),
               [](const Opinion& opinion) { return opinion.method->rigorous; });
  for (const bool slow : {false, true}) {
    if (slow && std::any_of(judges.begin(), judges.end(), std::mem_fn(&Opinion::is_sound))) break;
    for (const Method& method : all_methods()) {
      const bool was_asked =
          std::find(job.methods.begin(), job.methods.end(), method.name) != job.methods.end();
      if (!method.rigorous || method.is_slow() != slow || was_asked) continue;
      try {
        const Stability found =
            method.solve({mass_for(method.name, slide, job), *slide.surface,
                          slide.result.azimuth_deg, job.direction.has_value(), monitor.silent()});
        judges.push_back({&method, found.fs, found.warnings});
      } catch (const NoResult&) {
        continue;
      }
    }
  }
  return judges;
}

void doubt_outlier(const std::vector<Opinion>& asked, const Opinion& best, Notes& notes) {
  Box range = Box::around({best.fs, 0}, 0);
  const Opinion* farthest = nullptr;
  for (const Opinion& opinion : asked) {
    range.include(Point{opinion.fs, 0});
    if (!opinion.method->rigorous &&
        (farthest == nullptr || apart(opinion.fs, best.fs) > apart(farthest->fs, best.fs)))
      farthest = &opinion;
  }
  if (farthest == nullptr || apart(range.west, range.east) <= kAnyApart) return;
  notes.add(Note::doubt(
      "methods-differ",
      "{} reads {} on this mass: believe {}, which balances both its forces and its moments",
      farthest->words(), farthest->fs < best.fs ? say("low") : say("high"), best.words()));
}

}  // namespace

void check_agreement(Slide& slide, const Job& job, const std::vector<Notes>& method_notes,
                     const Monitor& monitor) {
  SlideResult& result = slide.result;
  std::vector<Opinion> asked;
  for (size_t k = 0; k < method_notes.size(); ++k) {
    const std::string& name = slide.forces[k].method;
    asked.push_back({&method_named(name), result.fs(name), method_notes[k]});
  }
  // Alone, a quick method that does not doubt itself is taken for what it is. A search, though,
  // seeks out the masses on which its method reads low.
  const Opinion& lead = asked.front();
  if (asked.size() == 1 && lead.is_sound() && !lead.method->rigorous && !lead.method->is_slow() &&
      result.depth_source != "search")
    return;

  const std::vector<Opinion> judges = judges_of(slide, job, asked, monitor);
  const auto best =
      std::min_element(judges.begin(), judges.end(), [](const Opinion& a, const Opinion& b) {
        return std::pair(!a.is_sound(), a.fs) < std::pair(!b.is_sound(), b.fs);
      });
  const bool settled = best != judges.end() && best->is_sound();
  const size_t before = result.warnings.of(Severity::doubt).size();
  for (const Opinion& opinion : asked) {
    for (const Note& note : opinion.notes.all())
      result.warnings.add(
          settled ? note.as(say("{}; believe {}, which is free of that", note, best->words()))
                  : note);
  }
  if (best == judges.end()) return;
  if (judges.size() == 2 && apart(judges[0].fs, judges[1].fs) > kRigorousApart) {
    const Opinion& other = judges[best == judges.begin() ? 1 : 0];
    result.warnings.add(Note::doubt(
        "rigorous-methods-differ", "{} and {} differ by {:.0f} %: believe the first, {}",
        best->words(), other.words(), 100 * apart(best->fs, other.fs),
        settled && !other.is_sound() ? say("since the second doubts itself")
                                     : say("since both balance the mass and it is the safer")));
  }
  doubt_outlier(asked, *best, result.warnings);
  if (result.warnings.of(Severity::doubt).size() > before)
    result.believed = {best->method->name, best->fs};
}

}  // namespace slipmap
