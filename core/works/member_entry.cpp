#include "core/works/member_entry.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/features.h"

namespace slipmap {

std::vector<TableColumn> member_columns() {
  const std::vector<std::string> metres{"m"};
  const std::vector<std::string> force{"kN"};
  const std::vector<std::string> angle{"degrees", "deg", "°"};
  // A Shapefile keeps ten letters of a name.
  return {{{"x", "easting"}, metres, true},
          {{"y", "northing"}, metres},
          {{"z", "elevation"}, metres},
          {{"x_end", "x2"}, metres},
          {{"y_end", "y2"}, metres},
          {{"id"}},
          {{"name"}},
          {{"type"}},
          {{"kind"}},
          {{"azimuth"}, angle},
          {{"inclination", "inclinatio", "plunge", "dip"}, angle},
          {{"force", "tendon", "shear", "force_kn"}, force},
          {{"length", "length_m"}, metres},
          {{"bond_length", "bond_lengt"}, metres},
          {{"bond_strength", "bond_stren", "bond"}, {"kN/m", "kNm"}},
          {{"plate"}, force},
          {{"spacing", "spacing_m"}, metres},
          {{"diameter", "width"}, metres}};
}

MemberEntry::MemberEntry(const std::vector<std::string>& cells, size_t number, bool is_pile,
                         Message file)
    : is_pile_(is_pile), file_(std::move(file)) {
  static const std::vector<TableColumn> columns = member_columns();
  for (size_t k = 0; k < columns.size(); ++k) cells_[columns[k].names[0]] = cells.at(k);
  id_ = id_or_name(cells_["id"], cells_["name"], number);
}

void MemberEntry::refuse(const Message& why) const {
  throw InputError("bad-member", "the {} '{}' in {} cannot be used: {}",
                   is_pile_ ? say("pile") : say("anchor"), single_line(id_), file_, why);
}

double MemberEntry::number(const std::string& column) const {
  const std::string& cell = cells_.at(column);
  const std::optional<double> value = cell.empty() ? kNaN : parse_typed_number(cell);
  if (!value || std::abs(*value) > 1e9)
    refuse(say("{} is '{}', but must be {}", column, shortened(single_line(cell), 40),
               say("a number")));
  return value.value_or(kNaN);
}

double MemberEntry::positive(const std::string& column, bool zero_too) const {
  const double value = number(column);
  if (value < 0 || (value == 0 && !zero_too))
    refuse(say("{} is '{}', but must be {}", column, cells_.at(column),
               zero_too ? say("at least {:g}", 0.0) : say("more than {:g}", 0.0)));
  return value;
}

Member::Type MemberEntry::type() const {
  using enum Member::Type;
  const std::string word = lower_case(cells_.at("type"));
  if (is_pile_) return pile;
  if (word == "nail") return nail;
  if (word == "sheet" || word == "geosynthetic") return sheet;
  if (!word.empty() && word != "anchor" && word != "tieback")
    refuse(say("{} is '{}', but must be {}", "type", single_line(word),
               say("one of {}", "anchor, nail, sheet")));
  return anchor;
}

Member MemberEntry::member(NoteSink warnings) const {
  Member made{id_, type()};
  const std::string kind = lower_case(cells_.at("kind"));
  if (!kind.empty() && kind != "active" && kind != "passive")
    refuse(say("{} is '{}', but must be {}", "kind", single_line(kind),
               say("one of {}", "active, passive")));
  made.passive = kind.empty() ? made.type != Member::Type::anchor : kind == "passive";
  made.force = positive("force", true);
  made.length = positive("length");
  made.bond_length = positive("bond_length", true);
  if (made.bond_length == 0) made.bond_length = kNaN;
  made.bond = positive("bond_strength", true);
  made.plate = positive("plate", true);
  made.spacing = positive("spacing");
  made.diameter = positive("diameter");
  double inclination = is_pile_ ? 90 : number("inclination");
  if (std::isnan(inclination) && made.type == Member::Type::sheet) inclination = 0;
  if (!(std::abs(inclination) <= 90))
    refuse(say("it needs an inclination, from −90 to 90° below the level"));
  made.down = std::sin(radians(inclination));
  if (made.bond_length > made.length) refuse(say("its bond is longer than it is"));
  if (std::isnan(made.force) && !(is_pile_ && made.diameter < made.spacing))
    refuse(is_pile_ ? say("it needs a force, or a diameter that is less than its spacing")
                    : say("it needs a force in kN"));
  if (std::isnan(made.length)) {
    made.length = MemberEntry::kEndless;
    warnings.add_once(Note::doubt(
        "member-without-length",
        "members in {} have no length, and are taken to reach beyond any slip surface", file_));
  }
  if (made.force > 5e4)
    warnings.add_once(Note::doubt(
        "odd-member-force",
        "forces in {} are over 50,000 kN, which is unusual: give kN for one member", file_));
  return made;
}

std::vector<MemberEntry> entries_in(const Table& table, bool piles) {
  std::vector<MemberEntry> entries;
  std::vector<std::string> cells(member_columns().size());
  for (size_t row = 0; row < table.size(); ++row) {
    for (size_t k = 0; k < cells.size(); ++k) cells[k] = table.text(row, k);
    MemberEntry& entry = entries.emplace_back(cells, row + 1, piles, table.description());
    entry.path = {{table.number(row, 0), entry.number("y")}};
    if (const Point end{entry.number("x_end"), entry.number("y_end")};
        !std::isnan(end.x) || !std::isnan(end.y))
      entry.path.push_back(end);
  }
  return entries;
}

}  // namespace slipmap
