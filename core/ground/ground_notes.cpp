#include <fmt/core.h>

#include "core/error.h"
#include "core/ground/ground.h"

namespace slipmap {
namespace {

/// {0} is the subject, {1} the place and {2} the amount.
const char* wording(GroundNotes::Kind kind) {
  switch (kind) {
    case GroundNotes::Kind::no_water:
      return "the water table has no value at {1}, and the ground there is not assumed dry; extend "
             "it";
    case GroundNotes::Kind::no_bottom:
      return "the bottom of the stratum '{0}' has no value at {1}; extend it, and where the "
             "stratum is absent give it no thickness";
    case GroundNotes::Kind::no_floor:
      return "the firm base has no value at {1}; extend the raster";
    case GroundNotes::Kind::no_kh:
      return "the kh raster has no value from 0 to 2 g at {1}; extend it or check its unit";
    case GroundNotes::Kind::below_strata:
      return "the slip surface goes below '{0}', the last stratum, at {1}; add one without a "
             "bottom";
    case GroundNotes::Kind::no_zone:
      return "no soil zone covers {1}; extend the zones, or give a soil for the ground outside "
             "them";
    case GroundNotes::Kind::no_class:
      return "the soil table lacks the zone '{0}', found at {1}, so there is no result; add a row "
             "for it";
    case GroundNotes::Kind::class_replaced:
      return "the soil table lacks the zone '{0}', found at {1}: the soil from outside the zones "
             "is used there";
    case GroundNotes::Kind::crossing:
      return "strata cross: the bottom of '{0}' is up to {2:.3g} m above its top, at {1}; the "
             "upper "
             "stratum is kept and '{0}' is left out there";
    case GroundNotes::Kind::artesian:
      return "the water table is up to {2:.3g} m above the ground, at {1}: its full pressure is "
             "used, as if artesian; for standing water give --water-level";
  }
  return "";
}

}  // namespace

void GroundNotes::add(Kind kind, const std::string& subject, Point p, double amount) {
  auto& worst = notes_.try_emplace({kind, subject}, p, amount).first->second;
  if (amount > worst.second) worst = {p, amount};
}

std::vector<std::string> GroundNotes::sentences(const Naming& naming) const {
  std::vector<std::string> all;
  for (const auto& [key, worst] : notes_) {
    all.push_back(fmt::format(fmt::runtime(wording(key.first)), key.second, naming(worst.first),
                              worst.second));
  }
  return all;
}

std::vector<std::string> GroundNotes::sentences(const Frame& frame) const {
  return sentences([&](Point p) { return frame.place(p); });
}

void GroundNotes::require_known(const Naming& naming) const {
  if (!notes_.empty() && notes_.begin()->first.first < Kind::class_replaced)
    throw NoResult(sentences(naming).front());
}

void GroundNotes::require_known(const Frame& frame) const {
  require_known([&](Point p) { return frame.place(p); });
}

}  // namespace slipmap
