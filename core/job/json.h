// What the JSON of every command has in common.
#pragma once

#include <nlohmann/json.hpp>

#include "core/io/checksum.h"
#include "core/job/command.h"
#include "core/surface/circle.h"
#include "core/surface/ellipsoid.h"

namespace slipmap {

/// NaN is written as null.
using Json = nlohmann::ordered_json;

/// An object with `format`, `version`, `command` and the job's `settings`, in which files go by
/// their names, and any `inputs`.
Json json_header(const std::string& command_name, const Job& job,
                 const std::vector<Checksum>& inputs = {});

inline double number_in(const Json& value) {
  return value.is_number() ? value.get<double>() : kNaN;
}

Json json_of(const Ellipsoid& ellipsoid);
Ellipsoid ellipsoid_from(const Json& json);
Json json_of(const Circle& circle);

/// Adds the outcome's layers, warnings and failure to the object, and makes it the outcome's JSON.
void set_json(Outcome& outcome, Json json);

}  // namespace slipmap
