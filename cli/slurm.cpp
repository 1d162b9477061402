#include "cli/slurm.h"

#include <fmt/format.h>

#include "core/base/platform.h"
#include "core/base/text.h"
#include "core/io/output_folder.h"
#include "core/job/tiled.h"
#include "core/region/region.h"
#include "core/region/shards.h"
#include "core/results/result_json.h"
#include "core/settings/job_file.h"
#include "core/settings/rain_settings.h"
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
    Settings all = joined({map_settings(), shallow_settings(), cluster_settings()});
    std::erase_if(all, [](const Setting& setting) { return setting.name == "shard"; });
    return all;
  }();
  return settings;
}

/// Words with spaces between them, unless those are in quotes.
std::vector<std::string> sbatch_words(const std::string& text) {
  std::vector<std::string> words(1);
  char quote = 0;
  for (const char c : text) {
    if (c == quote || (quote == 0 && (c == '\'' || c == '"'))) {
      quote = quote == 0 ? c : '\0';
    } else if (c == ' ' && quote == 0) {
      words.emplace_back();
    } else {
      words.back() += c;
    }
  }
  std::erase(words, "");
  if (quote != 0 || (!words.empty() && !words[0].starts_with('-')))
    throw InputError("bad-value", "{} is '{}', but must be {}", phrase("--sbatch"), text,
                     "options such as --qos=long");
  return words;
}

std::string sbatch_options(const Job& job) {
  std::string options = fmt::format("--cpus-per-task={:.0f}", job.threads.value_or(1));
  for (const auto& [flag, value] : {std::pair{"partition", job.partition},
                                    {"time", job.time_limit},
                                    {"mem", job.memory},
                                    {"account", job.account}}) {
    if (!value.empty()) options += fmt::format(" --{}={}", flag, shell_word(value));
  }
  for (const std::string& word : sbatch_words(job.sbatch_options))
    options += ' ' + shell_word(word);
  return options;
}

/// What follows the line that sets the options, the number of shards and the job's fingerprint.
constexpr const char* kSubmitScript = R"script(cd "$(dirname "$0")"
limit=$(scontrol show config 2>/dev/null | sed -n 's/^MaxArraySize *= *\([0-9][0-9]*\).*/\1/p')
[ "${limit:-0}" -gt 1 ] || limit=1001
size=$((limit - 1))
arrays=
give_up() {
  if [ -n "$arrays" ] && scancel $arrays; then
    echo "The arrays that were submitted are cancelled:$arrays" >&2
  elif [ -n "$arrays" ]; then
    echo "These arrays are still queued, with no merge after them:$arrays" >&2
  fi
  exit "$1"
}
for offset in $(seq 0 "$size" $((shards - 1))); do
  tasks=$(for task in $(seq $((shards - offset < size ? shards - offset : size))); do
    result=shard-$((offset + task))/result.json
    { grep -qs "$fingerprint" "$result" && grep -Eq "\"count\": *$shards(,|\$)" "$result"; } || echo "$task"
  done | awk 'NR == 1 || $1 != last + 1 { printf "%s%s", NR == 1 ? "" : "-" last ",", $1 }
              { last = $1 } END { if (NR) print "-" last }')
  [ -n "$tasks" ] || continue
  log=shard-%a.log
  [ "$offset" = 0 ] || log=shard-$offset+%a.log
  id=$(sbatch --parsable "$@" --job-name=slipmap --array="$tasks" --output="$log" shard.sh "$offset") || give_up $?
  arrays="$arrays ${id%%;*}"
done
[ -z "$arrays" ] || set -- "$@" --dependency="afterok$(echo "$arrays" | tr ' ' :)" --kill-on-invalid-dep=yes
merge=$(sbatch --parsable "$@" --job-name=slipmap-merge --output=merge.log merge.sh) || give_up $?
echo $arrays "${merge%%;*}"
)script";

/// The scripts run in their own folder, so the only foreign text in them is in quoted words.
void write_scripts(const fs::path& folder, const Job& job, const std::string& command_name,
                   int shards, const std::string& fingerprint) {
  const std::string program = shell_word(program_path().string());
  const std::string head = "#!/bin/sh\n# Written by SlipMap.\nset -eu\n";
  replace_file(
      folder / "shard.sh",
      fmt::format(
          "{0}shard=$((SLURM_ARRAY_TASK_ID + ${{1:-0}}))\n"
          "exec {1} {3} map.toml --shard \"$shard/{2}\" --out \"shard-$shard\" --overwrite \\\n"
          "  --threads \"${{SLURM_CPUS_PER_TASK:-1}}\"\n",
          head, program, shards, command_name));
  replace_file(folder / "merge.sh",
               fmt::format("{}exec {} merge $(seq -f shard-%.0f {}) --out ..{}\n", head, program,
                           shards, job.overwrite ? " --overwrite" : ""));
  replace_file(folder / "submit.sh",
               fmt::format("{}set -- {}\nshards={}\nfingerprint={}\n{}", head, sbatch_options(job),
                           shards, fingerprint, kSubmitScript));
}

/// Returns the ids of the arrays, and then that of the merge.
std::vector<std::string> submit(const fs::path& script) {
  const auto [status, line] = ask_shell("sh " + shell_word(script.string()));
  std::vector<std::string> ids = split(line, ' ');
  if (!line.empty() && status == 0 && !ids.empty()) return ids;
  throw std::runtime_error(fmt::format(
      "{}; the scripts are written, so run 'sh {}' where Slurm works",
      status == 127 ? "sbatch was not found" : "sbatch refused the job", script.string()));
}

std::string command_of(const Job& job) {
  if (!job.runs.empty()) return job.runs;
  const Settings own = shallow_settings();
  return std::any_of(own.begin(), own.end(),
                     [&](const Setting& setting) { return setting.is_given(job); })
             ? "rain"
             : "map";
}

Outcome run_slurm(const Job& given, const Monitor& monitor) {
  Outcome outcome;
  const std::string name = command_of(given);
  const Settings& settings = command_sheet(name).settings;
  const Job job = completed(given, joined({settings, cluster_settings()}), outcome.warnings);
  for (const Setting& setting : slurm_settings()) {
    if (setting.is_given(given) && setting.group != "Slurm" &&
        find_setting(settings, setting.name) == nullptr)
      throw InputError("not-for-command",
                       "{} is no setting of '{}'; --runs says which command the shards run",
                       phrase(setting.flag()), name);
  }
  require(job, slurm_settings(), "out");
  const std::unique_ptr<TiledMap> map =
      open_tiled_map(name, job);  // a fault in the job should not wait in the queue
  const TiledMap& region = *map;
  outcome.warnings.add(region.warnings());
  { const OutputFolder check(job.out, job.overwrite, region.inputs().files()); }
  const int shards = static_cast<int>(
      std::min(job.shard_count.value_or(1), static_cast<double>(region.tile_count())));

  const fs::path folder = fs::absolute(job.out) / "slurm";
  fs::create_directories(folder);
  replace_file(folder / "map.toml", job_text(region.job(), folder, name, settings));
  write_scripts(folder, job, name, shards,
                fingerprint_of(region.job(), checksums_of(region.inputs().files(), monitor), name));
  Json json = json_header(name, region.job());
  json.update(
      {{"command", "slurm"}, {"runs", name}, {"shards", shards}, {"folder", folder.string()}});
  outcome.text = fmt::format("The scripts for {} shards of 'slipmap {}' are in {}\n", shards, name,
                             folder.string());
  if (!job.dry_run) {
    std::vector<std::string> arrays = submit(folder / "submit.sh");
    const std::string merge = arrays.back();
    arrays.pop_back();
    json.update({{"array_job", arrays.empty() ? Json() : Json(arrays[0])},
                 {"array_jobs", arrays},
                 {"merge_job", merge}});
    outcome.text += arrays.empty()
                        ? "All the shards are finished already.\n"
                        : fmt::format("Submitted the shards as job {}.\n", join(arrays, ", "));
    outcome.text +=
        fmt::format("Submitted the merge, which will write the map, as job {}.\n", merge);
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
