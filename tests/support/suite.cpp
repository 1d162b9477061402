#include "tests/support/suite.h"

#include <fmt/format.h>

#include <map>

#include "core/base/text.h"

namespace slipmap::test {
namespace {

std::map<std::string, MakeSuite>& suites() {
  static std::map<std::string, MakeSuite> all;
  return all;
}

}  // namespace

bool add_suite(const char* name, const MakeSuite& make) {
  return suites().emplace(name, make).second;
}

bool check_near(double actual, double expected, double tolerance, const char* what,
                const char* file, int line) {
  const std::string detail =
      fmt::format("{:.8g} is not {:.8g} ± {:.3g}", actual, expected, tolerance);
  return QTest::qVerify(std::abs(actual - expected) <= tolerance, what, detail.c_str(), file, line);
}

bool check_says(const std::string& text, const std::string& part, bool wanted, const char* file,
                int line) {
  const std::string what = (wanted ? "says " : "omits ") + part;
  return QTest::qVerify((text.find(part) != std::string::npos) == wanted, what.c_str(),
                        text.c_str(), file, line);
}

bool check_says(const std::vector<std::string>& texts, const std::string& part, bool wanted,
                const char* file, int line) {
  return check_says(join(texts, " | "), part, wanted, file, line);
}

}  // namespace slipmap::test

/// slipmap_tests CLASS [Qt Test's arguments]
int main(int argc, char** argv) {
  const auto& all = slipmap::test::suites();
  const auto suite = all.find(argc > 1 ? argv[1] : "");
  if (suite == all.end()) {
    for (const auto& entry : all) std::puts(entry.first.c_str());
    return 2;
  }
  const QCoreApplication application(argc, argv);
  return QTest::qExec(suite->second().get(), argc - 1, argv + 1);
}
