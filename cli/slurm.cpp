#include "cli/slurm.h"

#include <fmt/core.h>
#include <sys/wait.h>

#include <array>
#include <cstdio>

#include "core/base/text.h"
#include "core/io/output_folder.h"
#include "core/region/region.h"
#include "core/results/result_json.h"
#include "core/settings/job_file.h"
#include "core/settings/setting_groups.h"

namespace slipmap {
namespace {

namespace fs = std::filesystem;

/// One word of a shell script, whatever it holds.
std::string shell_word(const std::string& text) {
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return word + "'";
}

const Settings& slurm_settings() {
  static const Settings settings = [] {
    Settings all = joined({map_settings(), cluster_settings()});
    std::erase_if(all, [](const Setting& setting) { return setting.name == "shard"; });
    return all;
  }();
  return settings;
}

/// The scripts run in their own folder, so the only foreign text in them is in quoted words.
void write_scripts(const fs::path& folder, const Job& job, int shards) {
  const std::string program = shell_word(fs::read_symlink("/proc/self/exe"));
  const std::string head = "#!/bin/sh\n# Written by SlipMap.\nset -eu\n";
  replace_file(folder / "shard.sh",
               fmt::format("{0}exec {1} map map.toml --shard \"$SLURM_ARRAY_TASK_ID/{2}\" --out "
                           "\"shard-$SLURM_ARRAY_TASK_ID\" --overwrite \\\n"
                           "  --threads \"${{SLURM_CPUS_PER_TASK:-1}}\"\n",
                           head, program, shards));
  replace_file(folder / "merge.sh",
               fmt::format("{}exec {} merge $(seq -f shard-%.0f {}) --out ..{}\n", head, program,
                           shards, job.overwrite ? " --overwrite" : ""));
  std::string options = fmt::format("--cpus-per-task={:.0f}", job.threads.value_or(1));
  if (!job.partition.empty()) options += " --partition=" + shell_word(job.partition);
  if (!job.time_limit.empty()) options += " --time=" + shell_word(job.time_limit);
  replace_file(folder / "submit.sh",
               fmt::format("{0}cd \"$(dirname \"$0\")\"\n"
                           "array=$(sbatch --parsable {1} --job-name=slipmap --array=1-{2} "
                           "--output=shard-%a.log shard.sh)\n"
                           "merge=$(sbatch --parsable {1} --job-name=slipmap-merge "
                           "--dependency=\"afterok:${{array%%;*}}\" \\\n"
                           "  --kill-on-invalid-dep=yes --output=merge.log merge.sh)\n"
                           "echo \"${{array%%;*}} ${{merge%%;*}}\"\n",
                           head, options, shards));
}

/// Returns the ids of the array and of the merge.
std::vector<std::string> submit(const fs::path& script) {
  FILE* pipe = popen(("sh " + shell_word(script)).c_str(), "r");
  std::array<char, 256> line{};
  const bool answered = pipe != nullptr && std::fgets(line.data(), line.size(), pipe) != nullptr;
  const int status = pipe != nullptr ? pclose(pipe) : -1;
  std::vector<std::string> ids = split(line.data(), ' ');
  if (answered && status == 0 && ids.size() == 2) return ids;
  throw std::runtime_error(
      fmt::format("{}; the scripts are written, so run 'sh {}' where Slurm works",
                  WEXITSTATUS(status) == 127 ? "sbatch was not found" : "sbatch refused the job",
                  script.string()));
}

Outcome run_slurm(const Job& given, const Monitor& /*monitor*/) {
  Outcome outcome;
  Job job = completed(given, slurm_settings(), outcome.warnings);
  require(job, slurm_settings(), "out");
  const Region region(job);  // a fault in the job should not wait in the queue
  outcome.warnings.add(region.warnings());
  { const OutputFolder check(job.out, job.overwrite, region.inputs().files()); }
  const int shards = static_cast<int>(
      std::min(job.shard_count.value_or(1), static_cast<double>(region.tile_count())));

  const fs::path folder = fs::absolute(job.out) / "slurm";
  fs::create_directories(folder);
  replace_file(folder / "map.toml", job_text(region.job(), folder, "map", map_settings()));
  write_scripts(folder, job, shards);
  Json json = json_header("map", region.job());
  json.update({{"command", "slurm"}, {"shards", shards}, {"folder", folder.string()}});
  outcome.text = fmt::format("The scripts for {} shards are in {}\n", shards, folder.string());
  if (!job.dry_run) {
    const std::vector<std::string> ids = submit(folder / "submit.sh");
    json.update({{"array_job", ids[0]}, {"merge_job", ids[1]}});
    outcome.text += fmt::format(
        "Submitted the array as job {}, and its merge, which will write the map, as job {}.\n",
        ids[0], ids[1]);
  }
  set_json(outcome, std::move(json));
  return outcome;
}

}  // namespace

Command slurm_command() {
  return {"slurm",
          {},
          "Submit a map to Slurm as a job array with a merge after it",
          {},
          "region.toml --shards 40 --threads 8 --time 2:00:00 --out results",
          slurm_settings(),
          run_slurm};
}

}  // namespace slipmap
