#include "core/results/map_files.h"

#include <fmt/format.h>

#include <map>

#include "core/base/table_text.h"
#include "core/io/geotiff.h"
#include "core/io/styles.h"
#include "core/region/spot_check.h"
#include "core/region/tally.h"
#include "core/region/worst.h"
#include "core/results/report_data.h"
#include "core/slide/shape.h"

namespace slipmap {
namespace {

std::string style_of(MapTile::Layer layer, const GeoTiffWriter& writer) {
  if (layer == MapTile::kFs || layer == MapTile::kShallow) return safety_style();
  if (layer == MapTile::kYield) return classed_style(kYieldClasses);
  return layer == MapTile::kDisplacement ? classed_style(kDisplacementClasses)
                                         : ramp_style(writer.lowest(), writer.highest());
}

/// The map's rasters, written a tile at a time.
class MapRasters {
 public:
  MapRasters(const Region& region, const ResultsFolder& folder)
      : grid_(region.grid()), folder_(folder) {
    const Job& job = region.job();
    const std::string& method = job.methods.front();
    const auto open = [&](MapTile::Layer layer, const RasterLabel& label) {
      // QGIS's legend begins with the band's description.
      RasterLabel band = label;
      if (layer == MapTile::kFs)
        band.description += " (" + rounded(job.volume[0]) + " – " + rounded(job.volume[1]) + " m³)";
      files_.emplace(layer, File{label,
                                 {folder.staged(label.name + ".tif"), grid_,
                                  region.inputs().dem().crs(), band}});
    };
    open(MapTile::kFs, {"fs_min", "Least safety factor", "1", method});
    open(MapTile::kVolume, {"volume", "Volume of the worst mass", "m3", method});
    open(MapTile::kDepth, {"depth", "Depth of the worst mass", "m", method});
    if (job.samples)
      open(MapTile::kProbability, {"probability", "Probability of failure", "1", method});
    if (job.shallow_depth)
      open(MapTile::kShallow,
           {"fs_infinite", "Safety factor of a shallow slab", "1", "infinite-slope"});
    if (wants_yield(job))
      open(MapTile::kYield, {"ky_min", "Least yield coefficient ky", "g", method});
    if (!region.inputs().shaking().empty())
      open(MapTile::kDisplacement, {"newmark", "Earthquake displacement", "m", method});
  }

  void add(const Grid& cells, const MapTile& tile) {
    for (auto& [layer, file] : files_) {
      if (!tile.layers[layer].empty()) {
        file.writer.write_window(cells.i0 - grid_.i0, grid_.j0 + grid_.ny - cells.j0 - cells.ny,
                                 cells.nx, tile.layers[layer]);
      }
    }
  }

  void close(std::vector<ResultLayer>& layers) {
    for (auto& [layer, file] : files_) {
      file.writer.close();
      const std::string& name = file.label.name;
      folder_.write(name + ".qml", style_of(layer, file.writer));
      if (layer == MapTile::kDisplacement) {
        // Cells without a displacement must not pass for safe ones.
        folder_.write("fails_unshaken.qml", classed_style({kYieldClasses.data(), 1}));
        layers.insert(layers.begin() + 1,
                      {{"Fails without shaking", "ky_min.tif", "", "fails_unshaken.qml"},
                       {file.label.description, name + ".tif", "", name + ".qml"}});
        continue;
      }
      layers.push_back({file.label.description, name + ".tif", "", name + ".qml",
                        layer == MapTile::kFs && !files_.contains(MapTile::kDisplacement)});
    }
  }

 private:
  struct File {
    RasterLabel label;
    GeoTiffWriter writer;
  };
  Grid grid_;
  const ResultsFolder& folder_;
  std::map<MapTile::Layer, File> files_;
};

/// Each tile says the same things of its own places, so only the first of each wording is kept.
void add_new_kinds(const Notes& more, Notes& warnings) {
  const auto kind = [](std::string text) {
    bool quoted = false;
    std::erase_if(text, [&](char c) {
      quoted = quoted != (c == '\'');
      return !quoted && (c == '.' || c == '-' || (c >= '0' && c <= '9'));
    });
    return text;
  };
  for (const Note& warning : more.all()) {
    const auto same = [&](const std::string& known) { return kind(known) == kind(warning); };
    if (warnings.size() < 100 && std::none_of(warnings.begin(), warnings.end(), same))
      warnings.add(warning);
  }
}

std::string map_text(const Json& json) {
  std::vector<std::vector<std::string>> classes{{"class", "area km²", "share of area"}};
  if (json.at("classes").at(0).contains("slides"))
    classes[0].insert(classes[0].end(), {"slides", "share of slides"});
  for (const Json& entry : json.at("classes")) {
    auto& row = classes.emplace_back(
        std::vector<std::string>{entry.at("label"), fixed(number_in(entry.at("area_m2")) / 1e6, 3),
                                 fixed(100 * number_in(entry.at("area_share")), 1) + " %"});
    if (entry.contains("slides"))
      row.insert(row.end(), {entry.at("slides").dump(),
                             fixed(100 * number_in(entry.at("slide_share")), 1) + " %"});
  }
  std::vector<std::vector<std::string>> worst{
      {"worst", "F", "F rbsm", "volume m³", "depth m", "x", "y"}};
  for (const Json& mass : json.at("critical")) {
    if (worst.size() > 10) break;
    worst.push_back({mass.at("id"), fixed(mass.at("fs"), 3),
                     fixed(number_in(mass.at("fs_rbsm")), 3), rounded(mass.at("volume_m3")),
                     rounded(mass.at("max_depth_m")),
                     fmt::format("{:.8g}", number_in(mass.at("x"))),
                     fmt::format("{:.8g}", number_in(mass.at("y")))});
  }
  std::string text =
      fmt::format("The least F is {:.3f}, from {} trial surfaces in {:.1f} s.\n\n{}\n{}",
                  number_in(json.at("min_fs")), rounded(json.at("surfaces")),
                  number_in(json.at("seconds")), table_text(classes), table_text(worst));
  if (json.contains("validation"))
    text += fmt::format("\nThe area under the ROC curve is {:.3f}.\n",
                        number_in(json.at("validation").at("auc")));
  return text;
}

}  // namespace

Outcome assemble_map(const Region& region, const TileSource& source, ResultsFolder* folder,
                     const Monitor& monitor) {
  std::optional<MapRasters> rasters;
  if (folder != nullptr) rasters.emplace(region, *folder);
  Outcome outcome;
  outcome.warnings = region.warnings();
  Tally tally(region.inventory());
  WorstMasses worst(region);
  SpotCheck check(region);
  QuakeTally quake;
  Effort effort;
  double cells = 0;
  double mapped = 0;
  for (size_t k = 0; k < region.tile_count(); ++k) {
    monitor.report(0.5 * static_cast<double>(k) / static_cast<double>(region.tile_count()));
    const MapTile tile = source.tile(k);
    if (rasters) rasters->add(region.tile_cells(k), tile);
    tally.add(region.tile_cells(k), tile);
    worst.add(tile);
    check.add(region.tile_cells(k), tile);
    quake.add(tile);
    effort += tile.effort;
    cells += tile.cells;
    for (const float fs : tile.layers[MapTile::kFs]) mapped += std::isnan(fs) ? 0 : 1;
    add_new_kinds(tile.warnings, outcome.warnings);
  }
  const Job& job = region.job();
  if (mapped == 0) {
    Outcome nothing = failed(
        cells == 0
            ? coded("only-nodata", "the DEM holds only nodata in the area to be mapped")
            : coded("no-mass-fits",
                    "no mass of {:g} to {:g} m³ has a safety factor here: the ground is flat, its "
                    "data are missing, or the masses do not fit in the DEM; try another --volume",
                    job.volume[0], job.volume[1]));
    nothing.warnings = outcome.warnings;
    return nothing;
  }
  if (mapped < cells) {
    outcome.warnings.add(Note::caution(
        "cells-without-fs",
        "{:.2g} % of the cells have no F, which does not mean that they are safe: they "
        "are flat, or too near "
        "the edge of the DEM or of other data for a mass to fit",
        100 * (1 - mapped / cells)));
  }

  std::optional<GeoPackageWriter> package;
  if (folder != nullptr)
    package.emplace(folder->staged("critical.gpkg"), region.inputs().dem().crs());
  const Json critical = worst.finish(package ? &*package : nullptr, monitor.part(0.5, 1));
  const MapError error = check.run(effort, monitor);
  if (error.median > 0.1) {
    outcome.warnings.add(Note::doubt(
        "map-above-clicks",
        "{}, so it reads too safe; use --quality fine, and click where it matters", error.words()));
  }
  Json json = json_header("map", job, source.inputs);
  json.update({{"min_fs", worst.lowest().fs},
               {"ellipsoid", json_of(worst.lowest().ellipsoid)},
               {"surfaces", static_cast<uint64_t>(effort.surfaces)},
               {"columns", static_cast<uint64_t>(effort.columns)},
               {"seconds", source.seconds()},
               {"cells", static_cast<uint64_t>(cells)},
               {"cells_with_fs", static_cast<uint64_t>(mapped)},
               {"classes", tally.classes()},
               {"critical", critical}});
  json["check"] = {{"cells", error.cells},
                   {"median", error.median},
                   {"p90", error.ninetieth},
                   {"worst", error.worst}};
  outcome.summary.add(Note(Severity::info, searched_volumes(job)));
  outcome.summary.add(Note::info("least-fs", "The least F is {}.",
                                 factors_in_words({{job.methods.front(), worst.lowest().fs}})));
  if (const Json validation = tally.validation(); !validation.is_null()) {
    outcome.summary.add(Note::info("auc", "The area under the ROC curve is {:.3f}.",
                                   number_in(validation.at("auc"))));
    json["validation"] = validation;
    if (folder != nullptr) folder->write("roc.svg", draw(roc_figure(tally.roc()), 440, 420).svg);
  } else if (!job.inventory.empty()) {
    outcome.warnings.add(Note::caution(
        "no-roc",
        "there is no ROC curve: the inventory must cover some of the mapped cells, but not all"));
  }
  outcome.text = fmt::format("{}\n{}", std::string(searched_volumes(job)), map_text(json));
  if (error.cells > 0)
    outcome.text += fmt::format("\nAs a check, {}.\n", std::string(error.words()));
  if (wants_yield(job)) {
    json["earthquake"] = {{"min_ky", quake.least_ky},
                          {"max_displacement_m", quake.greatest_displacement},
                          {"cells_failing_unshaken", quake.failing},
                          {"cells_with_ky", quake.yielding}};
    outcome.text += '\n' + quake.text();
    if (quake.failing > 0) outcome.warnings.add(quake.failing_warning());
  }
  if (package && rasters) {
    package->close();
    folder->write("critical.qml", named_style("slides"));
    outcome.layers.push_back({"Worst masses", "critical.gpkg", "critical", "critical.qml"});
    rasters->close(outcome.layers);
    const Inputs& inputs = region.inputs();
    ReportData{inputs.soils(), inputs.dem().cell_size()}.write(*folder);
    write_report_ground(*folder, inputs.dem(), region.grid().bounds(), {}, monitor);
  }
  set_json(outcome, std::move(json));
  if (folder != nullptr) folder->publish(job, "map", outcome.json);
  return outcome;
}

}  // namespace slipmap
