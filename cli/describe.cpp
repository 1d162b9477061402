#include "cli/describe.h"

#include <array>

#include "core/base/text.h"
#include "core/base/version.h"
#include "core/columns/methods.h"
#include "core/io/output_folder.h"
#include "core/results/result_json.h"
#include "core/site/soil_table.h"

namespace slipmap {
namespace {

const char* kind_name(Setting::Kind kind) {
  static constexpr std::array kNames{
      "number",     "whole_number", "number_or_choice", "numbers",     "point",
      "extent",     "choice",       "choices",          "flag",        "text",
      "crs",        "field",        "folders",          "raster_file", "vector_file",
      "table_file", "folder",       "input_folder"};
  static_assert(kNames.size() == static_cast<size_t>(Setting::Kind::input_folder) + 1);
  return kNames.at(static_cast<size_t>(kind));
}

Json described(const Setting& setting) {
  return {{"name", setting.name},
          {"kind", kind_name(setting.kind)},
          {"label", setting.label},
          {"unit", setting.unit},
          {"help", setting.help},
          {"value_name", setting.value_name},
          {"min", setting.range.low},
          {"max", setting.range.high},
          {"choices", setting.choices},
          {"default", setting.fallback},
          {"needs", split(setting.needs, ',')},
          {"advanced", setting.advanced},
          {"required", setting.required},
          {"group", setting.group},
          {"need", setting.need},
          {"takes_table", setting.takes_table}};
}

/// What a front shows in the place of a flag, or of a column of the soil table.
Json labels() {
  Json all = Json::object();
  for (const Method& method : all_methods()) all.emplace(method.name, method_title(method.name));
  for (const SoilHeading& heading : soil_headings()) all.emplace(heading.name, heading.label);
  for (const Command& each : commands()) {
    for (const Setting& setting : each.settings) all.emplace(setting.flag(), setting.label);
  }
  return all;
}

Outcome run_describe(const Job& /*job*/, const Monitor& /*monitor*/) {
  Outcome outcome;
  Json json{{"format", kFileFormat}, {"version", version()}, {"command", "describe"}};
  for (const Command& each : commands()) {
    Json entry{{"name", each.name},
               {"title", each.title},
               {"summary", each.summary},
               {"help", each.help},
               {"outputs", {{"folder", "out"}, {"result", kResultFile}}}};
    entry["outputs"]["layers"] = Json::array();
    for (const auto& [name, label, file, table, by_default] : layer_outputs(each.name))
      entry["outputs"]["layers"].push_back({{"name", name},
                                            {"label", label},
                                            {"file", file},
                                            {"table", table},
                                            {"by_default", by_default}});
    for (const Setting& setting : dialog_settings(each.settings))
      entry["settings"].push_back(described(setting));
    entry["labels"] = labels();
    json["commands"].push_back(std::move(entry));
    outcome.text += each.name + ": " + each.summary + '\n';
  }

  set_json(outcome, std::move(json));
  return outcome;
}

}  // namespace

Command describe_command() {
  return {"describe",  {},       "List the commands; with --json, all their settings and outputs",
          {},          "--json", {},
          run_describe};
}

}  // namespace slipmap
