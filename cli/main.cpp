// Flags to a job, a job to an outcome, and the outcome to text or JSON.
#include <algorithm>
#include <atomic>

#include <iostream>

#include "cli/arguments.h"
#include "cli/progress_bar.h"
#include "core/base/platform.h"
#include "core/base/text.h"
#include "core/io/gdal_cache.h"

namespace slipmap {
namespace {

std::atomic<bool> interrupted = false;

Outcome run(const Invocation& invocation) {
  catch_interrupts(interrupted);
  use_bundled_gdal_data();
  limit_gdal_cache();
  ProgressBar bar(invocation.json_progress);
  return invocation.command->run(
      invocation.job,
      {[&](double fraction) { bar.show(fraction); }, [] { return interrupted.load(); },
       [&](const std::string& text) { bar.notify(text); }});
}

int run_and_print(const std::vector<std::string>& arguments) {
  const bool json = std::find(arguments.begin(), arguments.end(), "--json") != arguments.end();
  Outcome outcome;
  int failure_status = 2;
  try {
    const Invocation invocation = parse_arguments(arguments);
    if (invocation.command == nullptr) {
      std::cout << invocation.text;
      return 0;
    }
    outcome = run(invocation);
    if (!invocation.job.out.empty() && !(outcome.layers.empty() && outcome.digest.title.empty()))
      outcome.text += "\nThe results are in " + invocation.job.out + "\n";
  } catch (const InputError& error) {
    outcome = failed(error.message());
  } catch (const NoResult& error) {
    outcome = failed(error.message());
  } catch (const std::exception& error) {
    outcome = failed(explain(error));
    failure_status = 1;
  }
  for (const Note& note : gathered(outcome.warnings)) {
    std::cerr << "warning: " << single_line(note)
              << (note.severity == Severity::doubt ? " [doubt]" : "") << '\n';
  }
  if (!outcome.failure.empty()) std::cerr << "error: " << single_line(outcome.failure) << '\n';
  if (json || outcome.failure.empty()) std::cout << (json ? outcome.json : outcome.text);
  if (!std::cout.flush()) return 1;
  return outcome.failure.empty() ? 0 : failure_status;
}

}  // namespace
}  // namespace slipmap

int main(int argc, char** argv) {
  slipmap::end_console(slipmap::run_and_print(slipmap::start_console(argc, argv)));
}
