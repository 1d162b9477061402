// A results folder, read back for a report or for tables.
#pragma once

#include <filesystem>

#include "core/figure/figure.h"
#include "core/io/checksum.h"
#include "core/job/requests.h"

namespace slipmap {

struct StoredMap {
  struct Class {
    double area_m2;
    double area_share;
    double slides;  ///< NaN without an inventory, like the next
    double slide_share;
  };
  struct Worst {
    std::string id;
    double fs, fs_rbsm, x, y, volume_m3, max_depth_m, azimuth_deg, probability;
    std::vector<std::string> warnings;
  };
  double min_fs = kNaN;
  std::vector<Class> classes;  ///< as in kSafetyClasses
  std::vector<Worst> worst;
  double auc = kNaN;
  Figure roc;
};

/// It shows no JSON, because QGIS's headers bring a JSON library that clashes with ours.
class StoredResults {
 public:
  /// Opens the job's inputs too, since a report draws the ground. Throws InputError.
  explicit StoredResults(const std::filesystem::path& folder, const Monitor& monitor = {});

  [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }
  [[nodiscard]] const std::string& command_name() const { return command_; }
  [[nodiscard]] const std::string& made_by() const { return version_; }
  [[nodiscard]] const std::vector<Checksum>& checksums() const { return checksums_; }
  [[nodiscard]] const StoredMap& map() const { return map_; }
  [[nodiscard]] const Job& job() const { return job_; }
  [[nodiscard]] const Settings& settings() const;
  [[nodiscard]] bool is_map() const { return command_ == "map"; }

  /// A section, a footing or the like has a digest. All others have inputs().
  [[nodiscard]] bool is_calculation() const { return !is_map() && command_ != "analyze"; }
  [[nodiscard]] const Digest& digest() const { return digest_; }
  [[nodiscard]] const Inputs& inputs() const { return *inputs_; }
  [[nodiscard]] const SoilTable& soils() const { return soils_; }
  [[nodiscard]] const std::vector<std::string>& input_files() const { return files_; }

  /// Of an analysis, as they were stored.
  [[nodiscard]] const std::vector<SlideResult>& results() const { return results_; }

  /// Their numbers, from the least F up, and then those without one.
  [[nodiscard]] std::vector<size_t> ranking() const;

  /// The run's own warnings, and one for each input that has changed since.
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

  /// Cuts those slides again on their stored surfaces, in parallel, and hands them over in order.
  /// Without `all_methods`, only the first is run. Throws InputError if a slide no longer has its
  /// stored F, so that a picture can never disagree with the numbers beside it.
  void revisit(const std::vector<size_t>& numbers, bool all_methods, const Monitor& monitor,
               const std::function<void(size_t, const Slide&)>& visit) const;

  /// A row per slide, worst mass or finding, or a row per column.
  void write_table(const std::filesystem::path& path, bool columns, const Monitor& monitor) const;

 private:
  void read_calculation();
  void check_inputs(const Monitor& monitor);

  std::filesystem::path folder_;
  std::string command_;
  std::string version_;
  std::vector<Checksum> checksums_;
  StoredMap map_;
  Digest digest_;
  SoilTable soils_;
  std::vector<std::string> files_;
  Job job_;
  std::unique_ptr<Inputs> inputs_;
  const Overlay* slip_raster_ = nullptr;
  Requests requests_;
  std::vector<SlideResult> results_;
  std::vector<std::string> warnings_;
};

}  // namespace slipmap
