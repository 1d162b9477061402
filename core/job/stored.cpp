#include "core/job/stored.h"

#include <fmt/core.h>

#include <fstream>
#include <numeric>
#include <sstream>

#include "core/io/output_folder.h"
#include "core/job/analyze.h"
#include "core/job/job_file.h"
#include "core/job/map/tally.h"
#include "core/job/slide_json.h"
#include "core/job/slide_tables.h"
#include "core/job/study.h"
#include "core/parallel.h"
#include "core/text.h"
#include "core/version.h"

namespace slipmap {
namespace {

StoredMap stored_map(const Json& json) {
  StoredMap map{json.at("min_fs")};
  for (const Json& entry : json.at("classes")) {
    const auto value = [&](const char* key) { return number_in(entry.value(key, Json())); };
    map.classes.push_back(
        {value("area_m2"), value("area_share"), value("slides"), value("slide_share")});
  }
  for (const Json& mass : json.at("critical")) {
    const auto value = [&](const char* key) { return number_in(mass.at(key)); };
    map.worst.push_back({mass.at("id"), value("fs"), value("fs_rbsm"), value("x"), value("y"),
                         value("volume_m3"), value("max_depth_m"), value("azimuth_deg"),
                         value("probability"), mass.at("warnings")});
  }
  if (!json.contains("validation")) return map;
  std::vector<Point> curve;
  for (const Json& p : json.at("validation").at("roc"))
    curve.push_back({p.at("false_positive"), p.at("true_positive")});
  map.auc = json.at("validation").at("auc");
  map.roc = roc_figure(curve);
  return map;
}

/// Its table if it has one, and else its factors and facts.
void add_digest_rows(const Digest& digest, SheetWriter& sheet) {
  const auto cell = [](const std::string& text) {
    const std::optional<double> number = parse_number(text);
    return number ? SheetWriter::Cell(*number) : SheetWriter::Cell(text);
  };
  for (size_t k = 1; k < digest.table.size(); ++k) {
    SheetWriter::Row row;
    for (size_t n = 0; n < digest.table[k].size(); ++n)
      row.emplace_back(digest.table[0].at(n), cell(digest.table[k][n]));
    sheet.add(row);
  }
  if (!digest.table.empty()) return;
  for (const auto& [method, fs] : digest.factors)
    sheet.add({{"quantity", "F " + method}, {"value", fs}, {"text", ""}});
  for (const auto& [label, text] : digest.facts)
    sheet.add({{"quantity", label}, {"value", parse_number(text).value_or(kNaN)}, {"text", text}});
}

}  // namespace

StoredResults::StoredResults(const std::filesystem::path& folder, const Monitor& monitor)
    : folder_(std::filesystem::absolute(folder)) {
  if (folder_.filename() == kResultFile) folder_ = folder_.parent_path();
  const Json json = Json::parse(std::ifstream(folder_ / kResultFile), nullptr, false);
  command_ = json.is_object() ? json.value("command", "") : "";
  if (command_.empty() || json.contains("shard"))
    throw InputError(fmt::format("'{}' holds no finished results", folder.string()));
  if (json.value("format", 0) > kFileFormat) {
    throw InputError(fmt::format("the results in '{}' are from a newer SlipMap", folder.string()));
  }
  std::vector<std::string> idle;
  job_ = completed(read_job_file(folder_ / kJobFile, settings()), settings(), idle);
  if (!is_calculation()) inputs_ = std::make_unique<Inputs>(with_stand_in(job_), settings());
  warnings_ = json.at("warnings");
  version_ = json.at("version");
  for (const Json& input : json.value("inputs", Json::array()))
    checksums_.push_back({input.at("file"), input.at("bytes"), input.at("sha256")});
  if (is_calculation()) {
    read_calculation();
  } else if (is_map()) {
    map_ = stored_map(json);
  } else {
    slip_raster_ = inputs_->open(job_.slip_raster, "slip surface", Overlay::Holds::lengths);
    requests_ = read_requests(job_, inputs_->dem(), monitor);
    inputs_->note(requests_.files, {});
    for (const Json& row : json.at("results")) results_.push_back(slide_from_json(row));
    // The slides' own warnings follow the run's.
    size_t own = 0;
    for (const SlideResult& result : results_)
      own += result.warnings.size() + (result.ok() ? 0 : 1);
    warnings_.resize(warnings_.size() - std::min(own, warnings_.size()));
  }
  if (inputs_) {
    soils_ = inputs_->soils();
    files_ = inputs_->files();
  }
  check_inputs(monitor);
}

/// The digest holds all that is drawn, so only a soil table has to be read again.
void StoredResults::read_calculation() {
  std::ostringstream text;
  text << std::ifstream(folder_ / kDigestFile).rdbuf();
  digest_ = digest_from(text.str());
  std::vector<std::string> idle;
  if (!job_.soil_table.empty()) soils_ = read_soils(job_, analyze_settings(), idle);
  for (const Setting& setting : settings()) {
    if (setting.is_path() && std::filesystem::is_regular_file(setting.text(job_)))
      files_.push_back(setting.text(job_));
  }
}

const Settings& StoredResults::settings() const { return command(command_).settings; }

void StoredResults::check_inputs(const Monitor& monitor) {
  for (const Checksum& now : checksums_of(files_, monitor)) {
    const auto same = [&](const Checksum& then) { return then.sha256 == now.sha256; };
    if (std::any_of(checksums_.begin(), checksums_.end(), same)) continue;
    warnings_.push_back(fmt::format(
        "the input '{}' has changed since the results were made, and is drawn as it is now",
        now.file));
  }
}

std::vector<size_t> StoredResults::ranking() const {
  std::vector<size_t> order(results_.size());
  std::iota(order.begin(), order.end(), 0);
  const auto fs = [&](size_t k) {
    return results_[k].ok() ? results_[k].factors.front().fs : kInfinity;
  };
  std::stable_sort(order.begin(), order.end(), [&](size_t a, size_t b) { return fs(a) < fs(b); });
  return order;
}

void StoredResults::revisit(const std::vector<size_t>& numbers, bool all_methods,
                            const Monitor& monitor,
                            const std::function<void(size_t, const Slide&)>& visit) const {
  const auto refuse = [](const std::string& why) {
    throw InputError(fmt::format(
        "the inputs have changed since the results were made ({}); run job.toml again", why));
  };
  if (requests_.slides.size() != results_.size()) refuse("the number of outlines differs");
  in_parallel_in_order(numbers.size(), [&](size_t k) {
    const SlideResult& stored = results_[numbers[k]];
    const MethodFactor& lead = stored.factors.front();
    Job job = without_studies(job_);
    if (!all_methods) job.methods = {lead.method};
    Request request = requests_.slides[numbers[k]];
    request.ellipsoid = stored.ellipsoid;
    if (!job.at.empty() && stored.ellipsoid) {
      job.pick = std::exchange(job.at, {});
      job.ellipsoid = numbers_of(*stored.ellipsoid);
    }
    auto slide = analyze_slide(request, {job, *inputs_, slip_raster_, requests_.boreholes},
                               monitor.silent());
    // A slide worked in a frame of its own may get other columns, which moves RBSM a little.
    const double tolerance = lead.method == "rbsm" ? 0.03 : 0.003;
    if (!(std::abs(slide->result.fs(lead.method) - lead.fs) <= tolerance * lead.fs)) {
      refuse(fmt::format("slide {} had F = {:.3f} and now has {:.3f}", stored.id, lead.fs,
                         slide->result.fs(lead.method)));
    }
    return [&, k, slide] {
      visit(numbers[k], *slide);
      monitor.report(static_cast<double>(k + 1) / static_cast<double>(numbers.size()));
    };
  });
}

void StoredResults::write_table(const std::filesystem::path& path, bool columns,
                                const Monitor& monitor) const {
  if (columns && is_map())
    throw InputError("a map has no table of columns; analyse one of its masses");
  if (columns && is_calculation())
    throw InputError("only an analysis has a table of columns; a section's folder has slices.csv");
  SheetWriter sheet(path);
  add_digest_rows(digest_, sheet);
  if (columns) {
    std::vector<size_t> numbers = ranking();
    std::erase_if(numbers, [&](size_t k) { return !results_[k].ok(); });
    revisit(numbers, true, monitor,
            [&](size_t /*number*/, const Slide& slide) { add_column_rows(slide, sheet); });
  } else {
    const std::vector<std::string> methods = reported_methods(job_);
    for (const SlideResult& result : results_) sheet.add(slide_row(result, methods));
  }
  for (const StoredMap::Worst& mass : map_.worst) {
    sheet.add({{"id", mass.id},
               {"fs", mass.fs},
               {"fs_rbsm", mass.fs_rbsm},
               {"x", mass.x},
               {"y", mass.y},
               {"volume_m3", mass.volume_m3},
               {"max_depth_m", mass.max_depth_m},
               {"azimuth_deg", mass.azimuth_deg},
               {"probability", mass.probability}});
  }
  sheet.close();
}

}  // namespace slipmap
