// Spreadsheets, through GDAL.
#include <cpl_conv.h>
#include <ogrsf_frmts.h>

#include "core/io/gdal_support.h"
#include "core/io/table.h"

namespace slipmap {

std::vector<Table::Row> read_sheet(const std::string& path, const std::string& role) {
  // GDAL would guess at the header and the types, and Table does both better.
  const CPLConfigOptionSetter xlsx_headers("OGR_XLSX_HEADERS", "DISABLE", false);
  const CPLConfigOptionSetter xlsx_types("OGR_XLSX_FIELD_TYPES", "STRING", false);
  const CPLConfigOptionSetter ods_headers("OGR_ODS_HEADERS", "DISABLE", false);
  const CPLConfigOptionSetter ods_types("OGR_ODS_FIELD_TYPES", "STRING", false);
  const CPLConfigOptionSetter xls_headers("OGR_XLS_HEADERS", "DISABLE", false);
  const GDALDatasetUniquePtr dataset = open_input(path, DataKind::vector, role);
  const GdalErrors errors;
  std::vector<Table::Row> rows;
  for (OGRLayer* sheet : dataset->GetLayers()) {
    for (const auto& feature : sheet) {
      Table::Row row{static_cast<size_t>(feature->GetFID()), {}};
      for (int k = 0; k < feature->GetFieldCount(); ++k)
        row.cells.push_back(field_as_text(*feature, k));
      while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
      if (!row.cells.empty()) rows.push_back(std::move(row));
    }
    if (!rows.empty()) break;
  }
  return rows;
}

}  // namespace slipmap
