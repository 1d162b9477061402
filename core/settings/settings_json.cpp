#include "core/settings/settings_json.h"

#include "core/base/text.h"

namespace slipmap {
namespace {

Json value_json(const Job::Number& value) { return value.value_or(kNaN); }

Json value_json(const auto& value) { return value; }

}  // namespace

Json settings_json(const Job& job, const Settings& settings) {
  Json json = Json::object();
  for (const Setting& setting : settings) {
    if (!setting.is_given(job) || !setting.shapes_result()) continue;
    json[setting.name] =
        setting.is_path()
            ? Json(file_name(setting.text(job)))
            : std::visit([&](auto held) { return value_json(job.*held); }, setting.member);
  }
  return json;
}

}  // namespace slipmap
