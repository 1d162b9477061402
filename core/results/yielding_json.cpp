#include "core/results/yielding_json.h"

namespace slipmap {

Json movement_json(const Movement& movement) {
  if (std::isnan(movement.greater)) return {};
  return {{"normal", movement.normal},
          {"inverse", movement.inverse},
          {"greater", movement.greater},
          {"min", movement.least},
          {"max", movement.greatest}};
}

Json yieldings_json(const std::vector<Yielding>& yieldings) {
  Json json = Json::object();
  for (const Yielding& yielding : yieldings) {
    json[yielding.method] = {{"status", yielding.status()},
                             {"ky", yielding.status() == "ok" ? yielding.ky : kNaN},
                             {"displacement_m", movement_json(yielding.movement)}};
  }
  return json;
}

std::vector<Yielding> yieldings_from(const Json& json) {
  std::vector<Yielding> yieldings;
  for (const auto& item : json.items()) {
    const Json& entry = item.value();
    Yielding& read =
        yieldings.emplace_back(Yielding{item.key(), number_in(entry.at("ky")), entry.at("status")});
    if (read.problem == kFailsUnshaken) read.ky = 0;
    if (read.problem == kNeverYields) read.ky = kInfinity;
    if (const Json& moved = entry.at("displacement_m"); moved.is_object())
      read.movement = {moved.at("normal"), moved.at("inverse"), moved.at("greater"),
                       moved.at("min"), moved.at("max")};
  }
  return yieldings;
}

}  // namespace slipmap
