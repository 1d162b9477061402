#include <fmt/format.h>

#include "core/base/error.h"
#include "core/ground/ground.h"

namespace slipmap {
namespace {

Note note_on(GroundNotes::Kind kind, const std::string& subject, const std::string& place,
             double amount) {
  switch (kind) {
    case GroundNotes::Kind::no_water:
      return Note::doubt(
          "no-water",
          "the water table has no value at {}, and the ground there is not assumed dry; extend "
          "it",
          place);
    case GroundNotes::Kind::no_heads:
      return Note::doubt("no-heads",
                         "the pore pressure is not known on the slip surface at {}: the heads do "
                         "not reach it, or the storm's data have a gap there",
                         place);
    case GroundNotes::Kind::no_bottom:
      return Note::doubt(
          "no-bottom",
          "the bottom of the stratum '{}' has no value at {}; extend it, and where the "
          "stratum is absent give it no thickness",
          subject, place);
    case GroundNotes::Kind::no_floor:
      return Note::doubt("no-base", "the firm base has no value at {}; extend the raster", place);
    case GroundNotes::Kind::no_kh:
      return Note::doubt(
          "no-kh", "the kh raster has no value from 0 to 2 g at {}; extend it or check its unit",
          place);
    case GroundNotes::Kind::below_strata:
      return Note::doubt(
          "below-strata",
          "the slip surface goes below '{}', the last stratum, at {}; add one without a "
          "bottom",
          subject, place);
    case GroundNotes::Kind::no_zone:
      return Note::doubt(
          "no-zone",
          "no soil zone covers {}; extend the zones, or give a soil for the ground outside "
          "them",
          place);
    case GroundNotes::Kind::no_class:
      return Note::doubt(
          "zone-not-in-table",
          "the soil table lacks the zone '{}', found at {}, so there is no result; add a row "
          "for it",
          subject, place);
    case GroundNotes::Kind::class_replaced:
      return Note::caution(
          "zone-replaced",
          "the soil table lacks the zone '{}', found at {}: the soil from outside the zones "
          "is used there",
          subject, place);
    case GroundNotes::Kind::crossing:
      return Note::caution(
          "strata-cross",
          "strata cross: the bottom of '{}' is up to {:.3g} m above its top, at {}; the "
          "upper "
          "stratum is kept and '{}' is left out there",
          subject, amount, place, subject);
    case GroundNotes::Kind::artesian:
      return Note::caution(
          "artesian",
          "the water table is up to {:.3g} m above the ground, at {}: its full pressure is "
          "used, as if artesian; for standing water give --water-level",
          amount, place);
    case GroundNotes::Kind::table_under_pool:
      return Note::doubt("table-under-reservoir",
                         "at {} the ground is taken as under --water-level, though the water table "
                         "is {:.3g} m lower; if that side is dry, give --reservoir-at",
                         place, amount);
    case GroundNotes::Kind::both_sides:
      return Note::doubt(
          "mass-under-both-sides",
          "the mass that ends at {} lies under both the reservoir and dry ground below its level; "
          "the water's thrust between them is not counted, so F may be too high",
          place);
  }
  return {Severity::info, {}};
}

}  // namespace

void GroundNotes::add(Kind kind, const std::string& subject, Point p, double amount) {
  auto& worst = notes_.try_emplace({kind, subject}, p, amount).first->second;
  if (amount > worst.second) worst = {p, amount};
}

Notes GroundNotes::sentences(const Naming& naming) const {
  Notes all;
  for (const auto& [key, worst] : notes_) {
    all.add(note_on(key.first, key.second, naming(worst.first), worst.second));
  }
  return all;
}

Notes GroundNotes::sentences(const Frame& frame) const {
  return sentences([&](Point p) { return frame.place(p); });
}

void GroundNotes::require_known(const Naming& naming) const {
  if (!all_known()) throw NoResult(sentences(naming).all().front());
}

void GroundNotes::require_known(const Frame& frame) const {
  require_known([&](Point p) { return frame.place(p); });
}

}  // namespace slipmap
