#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace slipmap {

/// The file whose presence marks a folder's results as finished.
inline constexpr const char* kResultFile = "result.json";
inline constexpr const char* kJobFile = "job.toml";

/// A folder of results that changes all at once or not at all.
///
/// Files are written into a hidden folder inside it and moved into place by commit(), with
/// result.json leaving first and arriving last. Without a commit the folder is left as it was, or
/// removed if it was made for this run. A lock keeps a second run out.
class OutputFolder {
 public:
  /// Throws InputError if the folder cannot be written, is in use, or holds results that
  /// `overwrite` does not allow to be replaced, or if one of the `inputs` would be replaced.
  OutputFolder(const std::filesystem::path& folder, bool overwrite,
               const std::vector<std::string>& inputs);
  ~OutputFolder();
  OutputFolder(const OutputFolder&) = delete;
  OutputFolder& operator=(const OutputFolder&) = delete;

  [[nodiscard]] const std::filesystem::path& path() const { return folder_; }

  /// Where to write the file of this name.
  [[nodiscard]] std::filesystem::path staged(const std::string& name) const;

  /// Where to keep working files, which commit() does not publish.
  [[nodiscard]] std::filesystem::path scratch(const std::string& name) const;

  void write(const std::string& name, std::string_view text) const;
  void commit();

 private:
  void claim(bool overwrite, const std::vector<std::string>& inputs);
  void refuse_open_results() const;
  void restore_earlier() const;
  void release() noexcept;

  std::filesystem::path folder_;
  std::filesystem::path work_;
  std::vector<std::filesystem::path> created_;  ///< innermost first
  std::shared_ptr<void> lock_;
};

/// Writes a single file under a temporary name and renames it. Throws std::runtime_error.
void replace_file(const std::filesystem::path& path, std::string_view text);

}  // namespace slipmap
