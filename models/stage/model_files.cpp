#include "models/stage/model_files.h"

#include <fmt/core.h>
#include <unistd.h>
#include <xxhash.h>

#include "core/embedded_file.h"

namespace langdu {

std::span<const EmbeddedFile> built_in_model_files();

ModelFiles::ModelFiles() {
  for (const EmbeddedFile& built_in : built_in_model_files()) {
    const std::string name(built_in.name);
    files_[name] = {name, std::string(built_in.contents)};
  }
}

const TextFile& ModelFiles::file(std::string_view name) const {
  const auto found = files_.find(name);
  if (found != files_.end()) return found->second;
  std::string known;
  for (const auto& named : files_) known += "\n  " + named.first;
  throw Error(Fault::kArgument, fmt::format("the model has no file {}; it has:{}", name, known));
}

void ModelFiles::replace(std::string_view name, TextFile file) {
  this->file(name);
  files_.find(name)->second = std::move(file);
}

void ModelFiles::replace_from(const std::string& folder) {
  if (::access(folder.c_str(), X_OK) != 0) throw_file_error("open", folder);
  for (auto& [name, file] : files_) {
    const std::string path = fmt::format("{}/{}", folder, name);
    if (::access(path.c_str(), F_OK) == 0) file = read_text_file(path);
  }
}

std::uint64_t ModelFiles::fingerprint() const {
  std::uint64_t hash = 0;
  for (const auto& [name, file] : files_) {
    hash = XXH3_64bits_withSeed(file.text.data(), file.text.size(), hash);
  }
  return hash;
}

}  // namespace langdu
