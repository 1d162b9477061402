#pragma once

#include <filesystem>
#include <fstream>
#include <memory>
#include <string>
#include <variant>
#include <vector>

class GDALDataset;

namespace slipmap {

/// A table as CSV or XLSX, by the path's extension. Text never becomes a formula: XLSX stores it as
/// text, and CSV puts an apostrophe before any that a spreadsheet would run. Failures throw
/// std::runtime_error.
class SheetWriter {
 public:
  /// NaN is an empty cell.
  using Cell = std::variant<std::string, double>;
  using Row = std::vector<std::pair<std::string, Cell>>;

  explicit SheetWriter(std::filesystem::path path);

  /// The first row's names make the header.
  void add(const Row& row);
  void close();

 private:
  void add_csv(const Row& row);
  void add_xlsx(const Row& row);

  std::filesystem::path path_;
  std::ofstream csv_;
  std::shared_ptr<GDALDataset> book_;
  size_t rows_ = 0;
};

}  // namespace slipmap
