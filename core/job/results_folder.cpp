#include "core/job/results_folder.h"

#include <fstream>

#include "core/job/command.h"
#include "core/job/job_file.h"

namespace slipmap {
namespace {

/// A job.toml that SlipMap wrote may be replaced by a rerun; one that the user wrote may not.
std::vector<std::string> with_job_file(std::vector<std::string> files, const Job& job) {
  files.insert(files.end(), job.original_inputs.begin(), job.original_inputs.end());
  std::string first_line;
  std::ifstream file(job.job_file);
  if (std::getline(file, first_line) && !first_line.starts_with("# Written by SlipMap")) {
    files.push_back(job.job_file);
  }
  return files;
}

bool is_original(const std::filesystem::path& path, const Job& job) {
  return std::any_of(job.original_inputs.begin(), job.original_inputs.end(),
                     [&](const std::string& file) {
                       std::error_code ignored;
                       return std::filesystem::equivalent(file, path, ignored);
                     });
}

}  // namespace

ResultsFolder::ResultsFolder(const Job& job, std::vector<std::string> input_files)
    : OutputFolder(job.out, job.overwrite, with_job_file(std::move(input_files), job)) {}

void ResultsFolder::publish(Job job, const std::string& command_name, const std::string& json) {
  const Settings& settings = command(command_name).settings;
  const auto& temporary = job.temporary_inputs;
  for (const Setting& setting : settings) {
    const std::filesystem::path source = setting.text(job);
    if (std::find(temporary.begin(), temporary.end(), source) == temporary.end()) continue;
    std::string name;
    for (int number = 1; number == 1 || is_original(path() / name, job); ++number) {
      name = "input_" + setting.name + (number > 1 ? std::to_string(number) : "") +
             source.extension().string();
    }
    std::filesystem::copy_file(source, staged(name));
    setting.parse(job, path() / name);
  }
  write(kJobFile, job_text(job, path(), command_name, settings));
  write(kResultFile, json);
  commit();
}

}  // namespace slipmap
