// Spreadsheets, as their users see them.
#pragma once

#include <functional>

#include "core/io/table.h"

namespace slipmap {

struct Workbook {
  struct Sheet {
    std::string name;
    std::vector<Table::Row> rows;
  };

  Message description;
  std::vector<Sheet> sheets;  ///< those that are visible and have cells; at least one
  Notes warnings;

  /// The warnings, and what goes unused if that sheet is read. A rival could have been meant.
  [[nodiscard]] Notes notes_on(size_t used,
                               const std::function<bool(const Sheet&)>& is_rival) const;
};

/// Throws InputError, also if it is damaged.
Workbook read_workbook(const std::string& path, const std::string& role);

}  // namespace slipmap
