#include "core/io/sheet.h"

#include <cpl_conv.h>
#include <cpl_minixml.h>
#include <ogrsf_frmts.h>

#include <set>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/gdal_support.h"

namespace slipmap {
namespace {

std::vector<const CPLXMLNode*> elements_named(const CPLXMLNode* root, const char* name) {
  std::vector<const CPLXMLNode*> found;
  for (std::vector pending{root}; !pending.empty();) {
    const CPLXMLNode* node = pending.back();
    pending.pop_back();
    if (node == nullptr) continue;
    if (node->eType == CXT_Element && EQUAL(node->pszValue, name)) found.push_back(node);
    pending.insert(pending.end(), {node->psNext, node->psChild});
  }
  return found;
}

/// GDAL reads hidden sheets like any other.
void find_hidden(const std::string& xml, std::set<std::string>& hidden) {
  const CPLXMLTreeCloser tree(CPLParseXMLString(xml.c_str()));
  CPLStripXMLNamespace(tree.get(), nullptr, TRUE);
  for (const CPLXMLNode* sheet : elements_named(tree.get(), "sheet")) {
    if (!EQUAL(CPLGetXMLValue(sheet, "state", "visible"), "visible"))
      hidden.insert(CPLGetXMLValue(sheet, "name", ""));
  }
  std::set<std::string> unshown;
  for (const CPLXMLNode* style : elements_named(tree.get(), "style")) {
    if (EQUAL(CPLGetXMLValue(style, "table-properties.display", ""), "false"))
      unshown.insert(CPLGetXMLValue(style, "name", ""));
  }
  for (const CPLXMLNode* table : elements_named(tree.get(), "table")) {
    if (unshown.contains(CPLGetXMLValue(table, "style-name", "?")))
      hidden.insert(CPLGetXMLValue(table, "name", ""));
  }
}

/// Whether the text ends by closing the element with which it begins.
bool is_whole_xml(const std::string& xml) {
  size_t start = xml.find('<');
  while (start != std::string::npos && (xml[start + 1] == '?' || xml[start + 1] == '!'))
    start = xml.find('<', start + 1);
  if (start == std::string::npos) return false;
  const std::string root = xml.substr(start + 1, xml.find_first_of(" \t\r\n/>", start) - start - 1);
  const size_t last = xml.rfind('<');
  return trimmed(xml.substr(last)) == "</" + root + ">" ||
         (last == start && xml.find("/>", last) != std::string::npos);
}

/// Looks into the XML of an XLSX or ODS file. Returns the names of its hidden sheets.
std::set<std::string> inspect_archive(const std::string& path, Workbook& book) {
  const std::string archive = "/vsizip/{" + path + "}/";

  std::vector<std::string> parts{"xl/workbook.xml", "xl/sharedStrings.xml", "content.xml"};
  const CPLStringList sheets(VSIReadDir((archive + "xl/worksheets").c_str()));
  for (int k = 0; k < sheets.size(); ++k)
    parts.push_back("xl/worksheets/" + std::string(sheets[k]));
  std::set<std::string> hidden;
  for (const std::string& name : parts) {
    const bool lists_sheets = name == "xl/workbook.xml" || name == "content.xml";
    VSIStatBufL status;
    if (!name.ends_with(".xml") || VSIStatL((archive + name).c_str(), &status) != 0) continue;
    const std::string xml = bytes_in(archive + name, 2'000'000'000);
    if (!is_whole_xml(xml))
      throw InputError("damaged-file", "{} is damaged: {}", book.description,
                       say("its part '{}' is cut short", name));
    const auto has = [&](const char* text) { return xml.find(text) != std::string::npos; };
    if (lists_sheets && (has("idden\"") || has("display=\"false\""))) find_hidden(xml, hidden);
    if (has("</f></c>") || has("</f><v></v>") || has("</f><v/>") || has("</f><v />")) {
      book.warnings.add_once(Note::caution(
          "formula-without-value",
          "{} has formulas without a saved value, which count as empty; open it and save it again",
          book.description));
    }
    if (has(R"(" hidden="1")") || has(R"(" hidden="true")") || has("visibility=\"collapse\"") ||
        has("visibility=\"filter\"")) {
      book.warnings.add_once(Note::caution("hidden-cells",
                                           "{} has hidden rows or columns, which count like the "
                                           "others; delete them if they should not",
                                           book.description));
    }
  }
  return hidden;
}

std::vector<Table::Row> rows_of(OGRLayer& sheet) {
  std::vector<Table::Row> rows;
  for (const auto& feature : sheet) {
    Table::Row row{static_cast<size_t>(feature->GetFID()), {}};
    for (int k = 0; k < feature->GetFieldCount(); ++k)
      row.cells.push_back(field_as_text(*feature, k));
    while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
    if (!row.cells.empty()) rows.push_back(std::move(row));
  }
  return rows;
}

}  // namespace

Workbook read_workbook(const std::string& path, const std::string& role) {
  // GDAL would guess at the header and the types, and Table does both better.
  const CPLConfigOptionSetter xlsx_headers("OGR_XLSX_HEADERS", "DISABLE", false);
  const CPLConfigOptionSetter xlsx_types("OGR_XLSX_FIELD_TYPES", "STRING", false);
  const CPLConfigOptionSetter ods_headers("OGR_ODS_HEADERS", "DISABLE", false);
  const CPLConfigOptionSetter ods_types("OGR_ODS_FIELD_TYPES", "STRING", false);
  const CPLConfigOptionSetter xls_headers("OGR_XLS_HEADERS", "DISABLE", false);
  const GDALDatasetUniquePtr dataset = open_input(path, DataKind::vector, role);
  const GdalErrors errors;
  Workbook book{say("the {} '{}'", phrase(role), path)};
  const std::set<std::string> hidden = inspect_archive(path, book);
  for (OGRLayer* layer : dataset->GetLayers()) {
    Workbook::Sheet sheet{layer->GetName(), rows_of(*layer)};
    if (sheet.rows.empty()) continue;
    if (hidden.contains(sheet.name)) {
      book.warnings.add(Note::info("unused-sheet", "the hidden sheet '{}' of {} is not used",
                                   sheet.name, book.description));
    } else {
      book.sheets.push_back(std::move(sheet));
    }
  }
  if (!errors.failure().empty())
    throw InputError("damaged-file", "{} is damaged: {}", book.description, errors.failure());
  if (book.sheets.empty()) book.sheets.emplace_back();
  return book;
}

Notes Workbook::notes_on(size_t used, const std::function<bool(const Sheet&)>& is_rival) const {
  Notes notes = warnings;
  for (size_t k = 0; k < sheets.size(); ++k) {
    if (k == used) continue;
    notes.add(Note(
        is_rival(sheets[k]) ? Severity::doubt : Severity::info,
        coded(
            "unused-sheet",
            "the sheet '{}' of {} is used, and '{}' is not; to use that one, move it to the front",
            sheets[used].name, description, sheets[k].name)));
  }
  return notes;
}

std::vector<Table::Row> read_sheet(const std::string& path, const std::string& role) {
  return read_workbook(path, role).sheets.front().rows;
}

}  // namespace slipmap
