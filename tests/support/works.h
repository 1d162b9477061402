// Published and integrated cases with works, and with strength beyond c and φ.
#pragma once

#include "tests/support/sections.h"

namespace slipmap::test {

struct WorksCase {
  std::string name;
  Job job;  ///< of a section, with one method
  double expected;
  bool is_integrated;  ///< or else the expected value is a published one
  double published;    ///< NaN if there is none
  double tolerance;
};

/// With their files in the folder, and mirrored if `way` is −1.
std::vector<WorksCase> works_cases(const Folder& folder, double way = 1);

struct SolidCase {
  std::string name;
  std::string method;
  double expected;
  double tolerance;
  std::function<Case(const Affine&)> built;  ///< turned or mirrored about the origin
};

std::vector<SolidCase> solid_works_cases();

}  // namespace slipmap::test
