#include "core/site/point_rows.h"

#include "core/io/table.h"

namespace slipmap {

FeatureTable read_point_values(const std::string& path, const std::string& role,
                               const std::string& table_role, const FeatureQuery::Field& field,
                               const Dem& dem) {
  if (!is_table_file(path))
    return read_features({path, role, {}, {}, {{"id", ""}, {"name", ""}, field}, true}, dem);
  const Table table = Table::read(path, table_role,
                                  {{{"x", "easting"}, {}, true},
                                   {{"y", "northing"}, {}, true},
                                   {{field.name}, {"m"}, true},
                                   {{"id"}},
                                   {{"name"}}});
  FeatureTable features{{}, {path}};
  // A log has many columns beside the one that is wanted.
  for (const Note& note : table.warnings().all())
    features.warnings.add(note.kind() == "unused-column" ? Note(Severity::info, note) : note);
  for (size_t row = 0; row < table.size(); ++row) {
    features.features.push_back({{},
                                 {table.text(row, 3), table.text(row, 4), table.text(row, 2)},
                                 {},
                                 {table.number(row, 0), table.number(row, 1)}});
  }
  return features;
}

}  // namespace slipmap
