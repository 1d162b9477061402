#include "core/job/json.h"

#include "core/text.h"
#include "core/version.h"

namespace slipmap {
namespace {

Json json_of(const Job::Number& value) { return value.value_or(kNaN); }
Json json_of(const auto& value) { return value; }

std::string dumped(const Json& json) {
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace

Json json_header(const std::string& command_name, const Job& job,
                 const std::vector<Checksum>& inputs) {
  Json settings = Json::object();
  for (const Setting& setting : command(command_name).settings) {
    if (!setting.is_given(job) || !setting.shapes_result()) continue;
    settings[setting.name] =
        setting.is_path()
            ? Json(file_name(setting.text(job)))
            : std::visit([&](auto held) { return json_of(job.*held); }, setting.member);
  }
  Json json{{"format", kFileFormat},
            {"version", version()},
            {"command", command_name},
            {"settings", settings}};
  for (const Checksum& input : inputs)
    json["inputs"].push_back(
        {{"file", input.file}, {"bytes", input.bytes}, {"sha256", input.sha256}});
  return json;
}

Json json_of(const Ellipsoid& ellipsoid) {
  return {{"x", ellipsoid.x},
          {"y", ellipsoid.y},
          {"z", ellipsoid.z},
          {"a", ellipsoid.a},
          {"b", ellipsoid.b},
          {"c", ellipsoid.c},
          {"azimuth", ellipsoid.azimuth_deg},
          {"tilt", ellipsoid.tilt_deg}};
}

Ellipsoid ellipsoid_from(const Json& json) {
  return {json.at("x"), json.at("y"), json.at("z"),       json.at("a"),
          json.at("b"), json.at("c"), json.at("azimuth"), json.at("tilt")};
}

Json json_of(const Circle& circle) { return {{"x", circle.x}, {"z", circle.z}, {"r", circle.r}}; }

void set_json(Outcome& outcome, Json json) {
  for (const ResultLayer& layer : outcome.layers) {
    json["layers"].push_back({{"title", layer.title},
                              {"file", layer.file},
                              {"table", layer.table},
                              {"style", layer.style},
                              {"visible", layer.visible}});
  }
  json["warnings"] = outcome.warnings;
  if (!outcome.failure.empty()) json["error"] = outcome.failure;
  outcome.json = dumped(json);
}

Outcome failed(const std::string& reason) {
  Outcome outcome;
  outcome.failure = reason;
  set_json(outcome, {{"format", kFileFormat}, {"version", version()}});
  return outcome;
}

}  // namespace slipmap
