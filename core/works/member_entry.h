// One row or feature of a file of members, and the checks of its values.
#pragma once

#include <map>

#include "core/ground/members.h"
#include "core/io/features.h"
#include "core/io/table.h"

namespace slipmap {

class MemberEntry {
 public:
  /// `cells` are in the order of member_columns(). `number` names an entry that has no id.
  MemberEntry(const std::vector<std::string>& cells, size_t number, bool is_pile, Message file);

  static constexpr double kEndless = 300;  ///< the length of a member that gives none

  /// NaN for an empty cell.
  [[nodiscard]] double number(const std::string& column) const;
  /// All but its place and its azimuth.
  [[nodiscard]] Member member(NoteSink warnings) const;
  [[noreturn]] void refuse(const Message& why) const;

  std::vector<Point> path;  ///< one point, or the line of a row

 private:
  [[nodiscard]] double positive(const std::string& column, bool zero_too = false) const;
  [[nodiscard]] Member::Type type() const;

  std::map<std::string, std::string> cells_;
  std::string id_;
  bool is_pile_;
  Message file_;
};

std::vector<TableColumn> member_columns();

std::vector<MemberEntry> entries_in(const Table& table, bool piles);

}  // namespace slipmap
