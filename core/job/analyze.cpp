#include "core/job/analyze.h"

#include <fmt/core.h>

#include "core/job/analysis_files.h"
#include "core/job/assess.h"
#include "core/job/quake/settings.h"
#include "core/job/quake/slide_yield.h"
#include "core/job/requests.h"
#include "core/job/section/central_cut.h"
#include "core/job/setting_groups.h"
#include "core/job/shape.h"
#include "core/job/study.h"
#include "core/parallel.h"
#include "core/text.h"

namespace slipmap {
namespace {

void check_slides(const Job& job, std::vector<std::string>& warnings) {
  const bool placed = !job.ellipsoid.empty() || !job.at.empty();
  if (job.outlines.empty() && job.slip_raster.empty() && !placed) {
    throw InputError(
        "say which slides to analyse, with --outlines, --at, --ellipsoid or --slip-raster");
  }
  if (!job.slip_raster.empty() && placed) {
    throw InputError(fmt::format("--slip-raster and {} cannot be used together; give one",
                                 job.at.empty() ? "--ellipsoid" : "--at"));
  }
  if (!job.slip_raster.empty() && !(job.depth + job.depth_field).empty()) {
    warnings.emplace_back("the depth has no effect, since --slip-raster gives the surface");
  }
  if (job.ellipsoid.empty()) return;
  const Range axis{1e-3, 1e7};
  for (const size_t k : {3, 4, 5}) {
    if (axis.contains(job.ellipsoid[k])) continue;
    throw InputError(fmt::format("--ellipsoid has a semi-axis of {:g} m, but a, b and c must be {}",
                                 job.ellipsoid[k], axis.text()));
  }
}

void append(std::vector<std::string>& list, const std::vector<std::string>& more) {
  list.insert(list.end(), more.begin(), more.end());
}

}  // namespace

bool Analysis::any_ok() const {
  return std::any_of(results.begin(), results.end(), std::mem_fn(&SlideResult::ok));
}

const Settings& analyze_settings() {
  static const Settings settings = joined(
      {terrain_settings(), slide_settings(), search_settings("at"), soil_settings(),
       strata_settings(), water_and_load_settings(), study_settings(), probability_settings(),
       yield_settings(), method_settings(), output_settings(), plot_settings()});
  return settings;
}

std::shared_ptr<const Slide> analyze_slide(const Request& request, const Shaping& shaping,
                                           const Monitor& monitor, const Observers& observers) {
  auto slide = std::make_shared<Slide>();
  SlideResult named;
  named.id = request.id;
  named.name = request.name;
  named.warnings = request.warnings;
  slide->result = named;
  try {
    shape_slide(*slide, request, shaping, monitor.part(0, 0.5));
    assess_slide(*slide, shaping.job, monitor.part(0.5, 1), observers.half_way);
    add_section_factors(*slide, monitor);
    shake_slide(*slide, request, shaping, monitor);
  } catch (const NoResult& reason) {
    slide->result = named;
    slide->result.status = reason.what();
  }
  return slide;
}

std::shared_ptr<const Slide> analyze_one(Job job, Inputs& inputs, const std::string& id,
                                         const Monitor& monitor) {
  std::vector<std::string> warnings;
  check_slides(job, warnings);
  if (!job.at.empty()) job = with_volume(job, inputs.dem());
  const Requests requests = read_requests(job, inputs.dem(), monitor);
  inputs.note(requests.files, requests.warnings);
  const std::vector<Request>& slides = requests.slides;
  const auto wanted = std::find_if(slides.begin(), slides.end(), [&](const Request& request) {
    return id.empty() ? slides.size() == 1 : request.id == id;
  });
  if (wanted == slides.end()) {
    std::vector<std::string> ids(slides.size());
    std::transform(slides.begin(), slides.end(), ids.begin(), std::mem_fn(&Request::id));
    throw InputError("--slide-id must be one of the slides' ids: " +
                     shortened(join(ids, ", "), 200));
  }
  const Shaping shaping{job, inputs,
                        inputs.open(job.slip_raster, "slip surface", Overlay::Holds::lengths),
                        requests.boreholes};
  std::shared_ptr<const Slide> slide = analyze_slide(*wanted, shaping, monitor);
  if (!slide->result.ok()) throw NoResult(slide->result.status);
  inputs.note({}, slide->result.warnings);
  return slide;
}

Analysis analyze(const Job& given, const Monitor& monitor, const Observers& observers) {
  Analysis analysis;
  analysis.job = completed(given, analyze_settings(), analysis.warnings);
  const Job& job = analysis.job;
  check_slides(job, analysis.warnings);
  Inputs inputs(with_stand_in(job), analyze_settings());
  if (!job.at.empty()) analysis.job = with_volume(job, inputs.dem());
  const Requests requests = read_requests(job, inputs.dem(), monitor);
  const Shaping shaping{job, inputs,
                        inputs.open(job.slip_raster, "slip surface", Overlay::Holds::lengths),
                        requests.boreholes};
  inputs.note(requests.files, requests.warnings);
  append(analysis.warnings, inputs.warnings());

  std::optional<AnalysisFiles> files;
  if (!job.out.empty()) files.emplace(job, inputs.dem(), inputs.files());

  const size_t count = requests.slides.size();
  const Monitor working = monitor.part(0, files ? 0.9 : 1);
  const Monitor each = count == 1 ? working : working.silent();
  with_threads(job.threads, [&] {
    in_parallel_in_order(count, [&](size_t k) {
      return [&, k, slide = analyze_slide(requests.slides[k], shaping, each, observers)] {
        analysis.results.push_back(slide->result);
        if (files) files->add(*slide);
        if (observers.finished) observers.finished(slide);
        working.report(static_cast<double>(k + 1) / static_cast<double>(count));
      };
    });
  });
  if (files && analysis.any_ok()) {
    analysis.inputs = checksums_of(inputs.files(), monitor);
    files->finish(analysis, monitor.part(0.9, 1));
  }
  return analysis;
}

}  // namespace slipmap
