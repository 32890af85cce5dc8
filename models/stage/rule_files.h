#pragma once

#include <string_view>

#include "core/rules/rule_file.h"
#include "models/stage/model_files.h"

namespace langdu {

/// Parses one of the model's rule files. It may import the others of its folder.
inline rules::RuleFile rule_file(const ModelFiles& files, std::string_view name) {
  const std::string folder(name.substr(0, name.rfind('/') + 1));
  return rules::RuleFile(files.file(name), [&](std::string_view imported, std::string_view) {
    return files.file(folder + std::string(imported));
  });
}

}  // namespace langdu
