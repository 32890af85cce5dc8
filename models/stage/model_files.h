#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/text_file.h"

namespace langdu {

/// The rule files and trained parameters that a model is compiled from, each named by its path
/// below models/, such as "sandhi/tones.rules". They are built in, and any of them can be replaced.
class ModelFiles {
 public:
  ModelFiles();

  /// The reference lasts until the file is replaced.
  const TextFile& file(std::string_view name) const;
  std::vector<Row> rows(std::string_view name, std::size_t least_fields) const {
    return rows_of(file(name), least_fields);
  }

  void replace(std::string_view name, TextFile file);
  /// Replaces each file that the folder has under the same name.
  void replace_from(const std::string& folder);

  std::uint64_t fingerprint() const;

 private:
  std::map<std::string, TextFile, std::less<>> files_;
};

}  // namespace langdu
