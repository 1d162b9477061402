// The published 2D cases as jobs, and short ways to run a command.
#pragma once

#include "core/results/result_json.h"
#include "core/section/methods.h"
#include "tests/support/files.h"

namespace slipmap::test {

/// Runs a command, and returns its JSON.
Json json_from(const std::string& command_name, const Job& job);

/// The message with which a command refuses the job, or "(nothing thrown)".
std::string refusal_by(const std::string& command_name, const Job& job);

/// A table of x and z, with x negated if `way` is −1. Returns the path.
std::string write_line(const std::string& path, const std::vector<Point>& points, double way = 1);

struct SectionCase {
  std::string name;
  Job job;
  std::vector<std::pair<std::string, double>> expected;
  double tolerance;
};

/// With their files in the folder, and mirrored if `way` is −1.
std::vector<SectionCase> section_cases(const Folder& folder, double way = 1);

/// Fredlund and Krahn's slope and circle, in feet and pounds.
Job fredlund_job(const Folder& folder, double way = 1);
Section fredlund_section(double ru = 0, double kh = 0);
inline constexpr Circle kFredlundCircle{120, 90, 80};

/// By a method, on the largest mass above the surface.
double section_fs(const std::string& method, const Section& section, const Slip& slip,
                  const SectionOptions& options = {});

/// ACADS 1(c).
Section acads_section();

/// A strip footing of Tsuchida's table 2, with its capacity as 2q/γ′B.
struct SandOverClay {
  const char* name;
  double width;
  double sand;      ///< its thickness
  double cohesion;  ///< at the top of the clay
  double gain;      ///< kPa a metre
  double measured;
  double tsuchida;

  /// The paper does not give the sand's buoyant weight. Its first row implies this one.
  static constexpr double kUnitWeight = 9.74;

  [[nodiscard]] Job job(const Folder& folder) const;
  [[nodiscard]] double normalised(double capacity) const {
    return 2 * capacity / (kUnitWeight * width);
  }
};

inline constexpr std::array<SandOverClay, 5> kSandOverClay{{{"s-1", 2, 0, 22.4, 0.78, 12.0, 12.9},
                                                            {"s-2", 2, 2, 21.9, 0.74, 28.5, 31.2},
                                                            {"s-3", 1.5, 3, 22.4, 0.78, 78.8, 80.9},
                                                            {"s-4", 1, 3, 22.4, 0.80, 136, 169.4},
                                                            {"s-5", 1, 4, 23.0, 0.80, 222, 203.2}}};

/// Tsuchida's table 1: φ, Nc, Nq and Nγ.
inline constexpr std::array<std::array<double, 4>, 6> kTsuchidaFactors{{{0, 5.5, 1, 0},
                                                                        {10, 8.7, 2.3, 1.2},
                                                                        {20, 15, 5.5, 5.7},
                                                                        {30, 30.8, 15.6, 23.5},
                                                                        {36, 57.5, 35.5, 57.6},
                                                                        {40, 103.5, 74, 112.4}}};

}  // namespace slipmap::test
