#include <fmt/format.h>

#include "core/base/table_text.h"
#include "core/job/run.h"
#include "core/results/calculation.h"
#include "core/results/yielding_json.h"
#include "core/seismic/newmark.h"
#include "core/seismic/yield.h"

namespace slipmap {
namespace {

void describe_sine(Calculation& calculation, const Shaking& shaking, double ky) {
  const SineCycle cycle = sine_cycle(shaking.sine[0], shaking.sine[1], ky);
  Json& sine = calculation.json["sine"] = {{"tau0", cycle.start}, {"tau1", cycle.end}};
  const Figure periods = period_figure(shaking, ky);
  for (const Point p : periods.panels[0].series[0].points)
    sine["periods"].push_back({{"period_s", p.x}, {"displacement_m", p.y}});
  calculation.digest.facts.insert(calculation.digest.facts.end(),
                                  {{"Sliding in a cycle (m)", fixed(cycle.displacement, 4)},
                                   {"Phase at which it starts (rad)", fixed(cycle.start, 4)},
                                   {"Phase at which it stops (rad)", fixed(cycle.end, 4)}});
}

void describe_records(Calculation& calculation, const Shaking& shaking, const Movement& movement) {
  Digest& digest = calculation.digest;
  digest.table = {{"Record", "Samples", "Step (s)", "Peak (g)", "Normal (m)", "Inverse (m)"}};
  for (size_t k = 0; k < shaking.records.size(); ++k) {
    const Record& record = shaking.records[k];
    const auto [normal, inverse] = movement.each[k];
    const double step = record.step();
    const double peak = record.peak();
    calculation.json["records"].push_back(
        {{"name", record.name},
         {"samples", record.times.size()},
         {"step_s", step},
         {"duration_s", record.duration()},
         {"pga_g", peak},
         {"displacement_m", {{"normal", normal}, {"inverse", inverse}}}});
    digest.table.push_back({record.name, std::to_string(record.times.size()),
                            fmt::format("{:.4g}", step), fmt::format("{:.4g}", peak),
                            fixed(normal, 4), fixed(inverse, 4)});
  }
  if (shaking.records.size() == 1) {
    digest.facts.emplace_back("Sliding, in the worse polarity (m)", fixed(movement.greater, 4));
    return;
  }
  digest.facts.insert(digest.facts.end(),
                      {{"Median sliding, in the worse polarity (m)", fixed(movement.greater, 4)},
                       {"Least (m)", fixed(movement.least, 4)},
                       {"Greatest (m)", fixed(movement.greatest, 4)}});
}

}  // namespace

Outcome run_newmark(const Job& given, const Monitor& monitor) {
  Calculation calculation("newmark", given);
  const double ky = calculation.job.ky.value_or(0);
  if (fails_unshaken(ky)) {
    throw NoResult("fails-unshaken",
                   "--ky is {:g}: a slope whose ky is not above 0 fails without shaking, and has "
                   "no displacement",
                   ky);
  }
  const Shaking shaking = read_shaking(calculation.job);
  if (shaking.empty())
    throw InputError("no-shaking", "give the shaking, with --record, --record-folder or --sine");
  calculation.note(shaking.files, shaking.warnings);
  const Movement movement = movement_of(shaking, ky);
  calculation.json = {{"ky", ky}, {"displacement_m", movement_json(movement)}};
  calculation.digest.facts.emplace_back("ky (g)", fmt::format("{:g}", ky));
  if (shaking.sine.empty()) {
    describe_records(calculation, shaking, movement);
  } else {
    describe_sine(calculation, shaking, ky);
  }
  calculation.digest.plots = shaking_plots(shaking, ky, movement);
  return calculation.finish(monitor);
}

}  // namespace slipmap
