#pragma once

#include "core/base/note.h"
#include "core/figure/figure.h"

namespace slipmap {

/// What a calculation says to people. The terminal, the dock and the report all show this, so a new
/// calculation needs no code in any of them. The words are English, for the plugin to translate.
struct Digest {
  using Facts = std::vector<std::pair<std::string, std::string>>;

  std::string title;
  std::vector<std::pair<std::string, double>> factors;  ///< F by method
  Facts facts;
  std::vector<std::vector<std::string>> table;  ///< with its header first; may be empty
  Notes findings;                               ///< sentences
  std::vector<Plot> plots;
  Facts inputs;  ///< those that are not among the job's own settings
};

inline constexpr const char* kDigestFile = "digest.json";

std::string digest_text(const Digest& digest);

/// Its factors, facts and findings as sentences.
Notes digest_summary(const Digest& digest);

/// Such as "1.234 by Bishop, 1.250 by Spencer".
Message factors_in_words(const std::vector<std::pair<std::string, double>>& factors);

/// As the text of digest.json, and back. Reading throws InputError.
std::string digest_json(const Digest& digest);
Digest digest_from(const std::string& json_text);

}  // namespace slipmap
