// The commands, as the CLI and QGIS Processing both see them.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/job/digest.h"
#include "core/job/settings.h"
#include "core/monitor.h"

namespace slipmap {

/// A map layer among the results. File names are relative to the results folder.
struct ResultLayer {
  std::string title;
  std::string file;
  std::string table;  ///< within a GeoPackage; empty for a raster
  std::string style;
  bool visible = true;
};

struct Outcome {
  std::string json;  ///< the text of result.json
  std::string text;  ///< the same for people
  std::vector<std::string> warnings;
  std::string failure;  ///< if not empty, why there is no result at all; nothing was written
  std::vector<ResultLayer> layers;  ///< from the top of the map down
  Digest digest{};                  ///< empty for analyze, map and merge
};

/// The outcome of a run that threw.
Outcome failed(const std::string& reason);

/// Runs the work on as many threads as the job allows.
Outcome with_job_threads(Outcome (*work)(const Job&, const Monitor&), const Job& job,
                         const Monitor& monitor);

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
