#include "core/results/digest.h"

#include "core/base/error.h"
#include "core/base/table_text.h"
#include "core/base/text.h"
#include "core/base/version.h"
#include "core/columns/methods.h"
#include "core/figure/figure_json.h"

namespace slipmap {

Message factors_in_words(const std::vector<std::pair<std::string, double>>& factors) {
  std::vector<Message> parts;
  parts.reserve(factors.size());
  for (const auto& [method, fs] : factors)
    parts.push_back(say("{} by {}", fixed(fs, 3), phrase(method_title(method))));
  return listed(parts);
}

Notes digest_summary(const Digest& digest) {
  Notes lines;
  if (!digest.factors.empty())
    lines.add(Note::info("factors", "F is {}", factors_in_words(digest.factors)));
  for (const auto& [label, value] : digest.facts)
    lines.add(Note::info("fact", "{}: {}", phrase(label), value));
  for (size_t row = 1; row < std::min<size_t>(digest.table.size(), 30); ++row) {
    std::vector<Message> cells;
    for (size_t k = 0; k < digest.table[row].size(); ++k)
      cells.push_back(say("{}: {}", phrase(digest.table[0].at(k)), digest.table[row][k]));
    lines.add(Note(Severity::info, listed(cells, "; ")));
  }
  lines.add(digest.findings);
  return lines;
}

std::string digest_text(const Digest& digest) {
  std::vector<std::vector<std::string>> rows;
  for (const auto& [method, fs] : digest.factors) rows.push_back({"F " + method, fixed(fs, 3)});
  for (const auto& [label, value] : digest.facts) rows.push_back({label, value});
  std::vector<std::string> parts;
  if (!rows.empty()) parts.push_back(table_text(rows));
  if (!digest.table.empty()) parts.push_back(table_text(digest.table));
  if (!digest.findings.empty()) parts.push_back(join(digest.findings, "\n") + "\n");
  return join(parts, "\n");
}

std::string digest_json(const Digest& digest) {
  Json json{{"format", kFileFormat},     {"title", digest.title},
            {"factors", Json::object()}, {"facts", Json::object()},
            {"table", digest.table},     {"findings", digest.findings.sentences()},
            {"inputs", Json::object()},  {"plots", plots_json(digest.plots)}};
  for (const auto& [method, fs] : digest.factors) json["factors"][method] = fs;
  for (const auto& [label, value] : digest.facts) json["facts"][label] = value;
  for (const auto& [label, value] : digest.inputs) json["inputs"][label] = value;
  json["notes"] = notes_json(digest.findings);
  return json.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

Digest digest_from(const std::string& json_text) try {
  const Json json = Json::parse(json_text);
  Digest digest{json.at("title"),
                {},
                {},
                json.at("table"),
                json.contains("notes") ? notes_from(json.at("notes"))
                                       : json.at("findings").get<std::vector<std::string>>()};
  for (const auto& item : json.at("factors").items())
    digest.factors.emplace_back(item.key(), number_in(item.value()));
  for (const auto& item : json.at("facts").items())
    digest.facts.emplace_back(item.key(), item.value());
  for (const auto& item : json.at("inputs").items())
    digest.inputs.emplace_back(item.key(), item.value());
  digest.plots = plots_from(json.at("plots"));
  return digest;
} catch (const Json::exception&) {
  throw InputError("damaged-results", "{} is missing or damaged; run the folder's job.toml again",
                   kDigestFile);
}

}  // namespace slipmap
