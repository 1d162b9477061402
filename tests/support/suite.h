// All the Qt Test classes share one program, which CTest runs once per class.
#pragma once

#include <QtTest>
#include <functional>
#include <memory>

#include "core/base/error.h"

namespace slipmap::test {

using MakeSuite = std::function<std::unique_ptr<QObject>()>;

bool add_suite(const char* name, const MakeSuite& make);

/// The message of the Error that the work throws, or "(nothing thrown)".
template <class Error>
std::string thrown(const std::function<void()>& work) {
  try {
    work();
  } catch (const Error& error) {
    return error.what();
  }
  return "(nothing thrown)";
}

bool check_near(double actual, double expected, double tolerance, const char* what,
                const char* file, int line);
bool check_says(const std::string& text, const std::string& part, bool wanted, const char* file,
                int line);
bool check_says(const std::vector<std::string>& texts, const std::string& part, bool wanted,
                const char* file, int line);

}  // namespace slipmap::test

#define SLIPMAP_SUITE(Class)   \
  const bool k##Class##Added = \
      ::slipmap::test::add_suite(#Class, [] { return std::make_unique<Class>(); })

// These record a failure and go on, so that one run shows every wrong value.
#define CHECK_NEAR(actual, expected, tolerance) \
  ::slipmap::test::check_near(actual, expected, tolerance, #actual, __FILE__, __LINE__)
#define CHECK_CLOSE(actual, expected, share) \
  CHECK_NEAR(actual, expected, std::abs((expected) * (share)))
#define CHECK_SAYS(text, part) ::slipmap::test::check_says(text, part, true, __FILE__, __LINE__)
#define CHECK_OMITS(text, part) ::slipmap::test::check_says(text, part, false, __FILE__, __LINE__)
