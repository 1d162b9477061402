#include "core/results/result_json.h"

#include "core/base/version.h"
#include "core/settings/commands.h"
#include "core/settings/settings_json.h"

namespace slipmap {
namespace {

std::string dumped(const Json& json) {
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace

Json json_header(const std::string& command_name, const Job& job,
                 const std::vector<Checksum>& inputs) {
  const Json settings = settings_json(job, command_sheet(command_name).settings);
  Json json{{"format", kFileFormat},
            {"version", version()},
            {"command", command_name},
            {"settings", settings}};
  for (const Checksum& input : inputs)
    json["inputs"].push_back(
        {{"file", input.file}, {"bytes", input.bytes}, {"sha256", input.sha256}});
  return json;
}

void set_json(Outcome& outcome, Json json) {
  for (const ResultLayer& layer : outcome.layers) {
    json["layers"].push_back({{"title", layer.title},
                              {"file", layer.file},
                              {"table", layer.table},
                              {"style", layer.style},
                              {"visible", layer.visible}});
  }
  if (!outcome.summary.empty()) json["summary"] = outcome.summary.sentences();
  put_notes(json, outcome.warnings);
  if (!outcome.failure.empty())
    json.update({{"error", outcome.failure.english()}, {"error_code", outcome.failure.kind()}});
  outcome.json = dumped(json);
}

Outcome failed(const Message& reason) {
  Outcome outcome;
  outcome.failure = reason;
  set_json(outcome, {{"format", kFileFormat}, {"version", version()}});
  return outcome;
}

}  // namespace slipmap
