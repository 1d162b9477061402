#pragma once

#include "core/job/json.h"
#include "core/job/results_folder.h"

namespace slipmap {

/// A command whose result is a few numbers and plots, from its job to its outcome.
class Calculation {
 public:
  /// Completes the job. Throws InputError.
  Calculation(std::string command_name, const Job& given);

  [[nodiscard]] const Settings& settings() const { return command(name_).settings; }

  /// Adds to the files that were read, and to the warnings.
  void note(const std::vector<std::string>& files,
            const std::vector<std::string>& more_warnings = {});

  /// Claims --out, once all the inputs are noted. Null if the job has none.
  ResultsFolder* folder();

  /// Writes the plots, the digest, job.toml and result.json, if there is a folder.
  Outcome finish(const Monitor& monitor);

  std::vector<std::string> warnings;
  Job job;
  Json json = Json::object();  ///< the command's own keys
  Digest digest;
  std::vector<ResultLayer> layers;

 private:
  std::string name_;
  std::vector<std::string> files_;
  std::optional<ResultsFolder> folder_;
};

}  // namespace slipmap
