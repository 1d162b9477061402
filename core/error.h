// The ways in which work ends early. Anything else that is thrown is a fault of the machine
// (a full disk) or of this program.
#pragma once

#include <new>
#include <stdexcept>
#include <string>

namespace slipmap {

/// A file or setting that cannot be used. It ends the whole run.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The reason why one slide, or one method on it, has no number. The rest of the run goes on.
class NoResult : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Nothing drives the mass, so its F is without bound.
class Undriven : public NoResult {
 public:
  using NoResult::NoResult;
};

/// A size beyond a documented limit. No method gets a number, since the remedy changes them all.
class OverLimit : public NoResult {
 public:
  using NoResult::NoResult;
};

/// The caller asked the work to stop.
class Cancelled : public std::runtime_error {
 public:
  Cancelled() : std::runtime_error("cancelled") {}
};

/// The exception's message, in words that a user can act on.
inline std::string explain(const std::exception& error) {
  return dynamic_cast<const std::bad_alloc*>(&error) != nullptr ? "out of memory" : error.what();
}

}  // namespace slipmap
