#include "core/installation.h"

#include <dlfcn.h>
#include <fmt/core.h>
#include <unistd.h>

#include <cstdlib>
#include <memory>
#include <string_view>
#include <vector>

#include "core/error.h"
#include "core/installed_folders.h"

namespace langdu {
namespace {

std::string folder_of(const char* file) {
  const std::unique_ptr<char, void (*)(void*)> real(::realpath(file, nullptr), std::free);
  const std::string_view path = real ? real.get() : "";
  return std::string(path.substr(0, path.rfind('/')));
}

std::vector<std::string> data_folders() {
  std::vector<std::string> folders;
  const auto add = [&](const std::string& code_folder, std::string_view way_to_data) {
    if (code_folder.empty()) return;
    folders.push_back(code_folder);
    folders.push_back(fmt::format("{}/{}", code_folder, way_to_data));
  };
  // In a program, not a shared library, dladdr gives only the name that it was started by.
  Dl_info module{};
  if (::dladdr(reinterpret_cast<void*>(&default_model_path), &module) != 0 &&
      std::string_view(module.dli_fname).find("liblangdu") != std::string_view::npos) {
    add(folder_of(module.dli_fname), LANGDU_DATA_FROM_LIBDIR);
  }
  add(folder_of("/proc/self/exe"), LANGDU_DATA_FROM_BINDIR);
  folders.emplace_back(LANGDU_DATA_FOLDER);
  folders.emplace_back("/usr/share/langdu");  // The .deb is made from a build for any prefix.
  return folders;
}

std::string installed_file(std::string_view name) {
  std::string searched;
  for (const std::string& folder : data_folders()) {
    std::string path = fmt::format("{}/{}", folder, name);
    if (::access(path.c_str(), F_OK) == 0) return path;
    searched += (searched.empty() ? "" : ", ") + folder;
  }
  throw Error(Fault::kFile,
              fmt::format("cannot find {} in {}; name it, or set LANGDU_MODEL", name, searched));
}

std::string chosen_model() {
  const char* const path = std::getenv("LANGDU_MODEL");
  return path == nullptr ? "" : path;
}

}  // namespace

std::string default_model_path() {
  const std::string chosen = chosen_model();
  return chosen.empty() ? installed_file("langdu.image") : chosen;
}

std::string default_lexicon_path() {
  const std::string chosen = chosen_model();
  return chosen.ends_with(".sqlite") ? chosen : installed_file("langdu.sqlite");
}

}  // namespace langdu
