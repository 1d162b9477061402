#include "core/job/calculation.h"

namespace slipmap {

Calculation::Calculation(std::string command_name, const Job& given)
    : job(completed(given, command(command_name).settings, warnings)),
      name_(std::move(command_name)) {
  digest.title = command(name_).title;
}

void Calculation::note(const std::vector<std::string>& files,
                       const std::vector<std::string>& more_warnings) {
  std::copy_if(files.begin(), files.end(), std::back_inserter(files_),
               [](const std::string& file) { return !file.empty(); });
  for (const std::string& warning : more_warnings) {
    if (std::find(warnings.begin(), warnings.end(), warning) == warnings.end())
      warnings.push_back(warning);
  }
}

ResultsFolder* Calculation::folder() {
  if (!folder_ && !job.out.empty()) folder_.emplace(job, files_);
  return folder_ ? &*folder_ : nullptr;
}

Outcome Calculation::finish(const Monitor& monitor) {
  ResultsFolder* out = folder();
  Json whole = json_header(
      name_, job, out != nullptr ? checksums_of(files_, monitor) : std::vector<Checksum>());
  whole.update(json);
  Outcome outcome{{}, digest_text(digest), warnings, {}, layers, digest};
  set_json(outcome, std::move(whole));
  monitor.report(1);
  if (out == nullptr) return outcome;
  for (const Plot& plot : digest.plots)
    out->write("plot_" + plot.name + ".svg", draw(plot.figure, 760, 520).svg);
  out->write(kDigestFile, digest_json(digest));
  out->publish(job, name_, outcome.json);
  return outcome;
}

}  // namespace slipmap
