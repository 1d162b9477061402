// The commands, as the CLI and QGIS Processing both see them.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/base/monitor.h"
#include "core/results/outcome.h"
#include "core/settings/commands.h"

namespace slipmap {

/// Runs the work on as many threads as the job allows.
Outcome with_job_threads(Outcome (*work)(const Job&, const Monitor&), const Job& job,
                         const Monitor& monitor);

/// A CommandSheet with the function that does the work.
struct Command {
  std::string name;
  std::string title;
  std::string summary;
  std::string help;  ///< a paragraph for QGIS's dialog
  std::string example;
  Settings settings;
  std::function<Outcome(const Job&, const Monitor&)> run;
};

const std::vector<Command>& commands();

/// Throws InputError if there is none of that name.
const Command& command(const std::string& name);

}  // namespace slipmap
