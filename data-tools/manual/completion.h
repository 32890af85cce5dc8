#pragma once

#include <string>

#include "data-tools/cli/outline.h"

namespace langdu::cli {

/// Scripts that complete commands, options and their choices. Any other value is taken for a file.
std::string bash_completion(const CommandOutline& root);
std::string zsh_completion(const CommandOutline& root);
std::string fish_completion(const CommandOutline& root);

}  // namespace langdu::cli
