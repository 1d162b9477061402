#pragma once

#include <string>

namespace slipmap::test {

struct Ran {
  int status = 0;
  std::string out;
  std::string err;
};

/// Runs a line of bash in the folder, with the built program on the path as `slipmap`.
Ran shell(const std::string& folder, const std::string& line);

/// Runs a line of bash in a folder of Slurm scripts. These name the program itself, so under an
/// emulator they are first pointed at its launcher.
Ran shell_among_scripts(const std::string& folder, const std::string& line);

}  // namespace slipmap::test
