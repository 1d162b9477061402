#include "core/io/sheet_writer.h"

#include <fmt/format.h>
#include <ogrsf_frmts.h>

#include <filesystem>
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/gdal_support.h"

namespace slipmap {
namespace {

constexpr size_t kMostSheetRows = 1'048'575;

std::string csv_cell(const SheetWriter::Cell& cell) {
  if (const double* number = std::get_if<double>(&cell))
    return std::isfinite(*number) ? fmt::format("{}", *number) : "";
  const std::string text = trimmed(single_line(std::get<std::string>(cell)));
  if (text.empty()) return {};
  return quoted_cell(text.find_first_of("=+-@") == 0 ? '\'' + text : text);
}

}  // namespace

SheetWriter::SheetWriter(std::filesystem::path path) : path_(std::move(path)) {
  if (lower_case(path_.extension().string()) == ".csv") {
    csv_.open(path_, std::ios::binary);
    csv_ << "\xef\xbb\xbf";  // without it Excel does not take the text for UTF-8
    return;
  }
  const GdalErrors errors;
  book_ = own_output(driver("XLSX").Create(path_.string().c_str(), 0, 0, 0, GDT_Unknown, nullptr));
  errors.check_written(path_.string(),
                       book_ != nullptr && book_->CreateLayer("SlipMap") != nullptr);
}

void SheetWriter::add(const Row& row) {
  if (book_) {
    add_xlsx(row);
  } else {
    add_csv(row);
  }
  ++rows_;
}

void SheetWriter::add_csv(const Row& row) {
  for (size_t k = 0; k < row.size() && rows_ == 0; ++k)
    csv_ << row[k].first << (k + 1 < row.size() ? "," : "\r\n");
  for (size_t k = 0; k < row.size(); ++k)
    csv_ << csv_cell(row[k].second) << (k + 1 < row.size() ? "," : "\r\n");
}

void SheetWriter::add_xlsx(const Row& row) {
  if (rows_ == kMostSheetRows) {
    throw InputError(
        "too-many-rows",
        "{} would have more rows than a spreadsheet holds; write CSV, or analyse fewer slides",
        path_.filename().string());
  }
  const GdalErrors errors;
  OGRLayer& sheet = *book_->GetLayer(0);
  for (size_t k = 0; k < row.size() && rows_ == 0; ++k) {
    OGRFieldDefn field(row[k].first.c_str(),
                       std::holds_alternative<double>(row[k].second) ? OFTReal : OFTString);
    errors.check_written(path_.string(), sheet.CreateField(&field) == OGRERR_NONE);
  }
  OGRFeature feature(sheet.GetLayerDefn());
  for (int k = 0; k < static_cast<int>(row.size()); ++k) {
    if (const auto* text = std::get_if<std::string>(&row[k].second)) {
      feature.SetField(k, single_line(*text).c_str());
    } else if (std::isfinite(std::get<double>(row[k].second))) {
      feature.SetField(k, std::get<double>(row[k].second));
    }
  }
  errors.check_written(path_.string(), sheet.CreateFeature(&feature) == OGRERR_NONE);
}

void SheetWriter::close() {
  const GdalErrors errors;
  const bool is_book = book_ != nullptr;
  book_.reset();
  if (!is_book) csv_.close();
  // GDAL does not notice every failure to write a ZIP, so the book is opened again.
  errors.check_written(path_.string(), is_book
                                           ? GDALDatasetUniquePtr(GDALDataset::Open(
                                                 path_.string().c_str(), GDAL_OF_VECTOR)) != nullptr
                                           : csv_.good());
}

}  // namespace slipmap
