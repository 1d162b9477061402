// What the JSON of every command has in common.
#pragma once

#include "core/io/checksum.h"
#include "core/io/json.h"
#include "core/results/outcome.h"
#include "core/settings/job.h"

namespace slipmap {

/// An object with `format`, `version`, `command` and the job's `settings`, in which files go by
/// their names, and any `inputs`.
Json json_header(const std::string& command_name, const Job& job,
                 const std::vector<Checksum>& inputs = {});

/// Adds the outcome's layers, warnings and failure to the object, and makes it the outcome's JSON.
void set_json(Outcome& outcome, Json json);

}  // namespace slipmap
