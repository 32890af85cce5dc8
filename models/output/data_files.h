#pragma once

#include <span>
#include <string>
#include <string_view>

#include "core/embedded_file.h"
#include "core/text/text_file.h"

namespace langdu {

/// The tables in this folder.
std::span<const EmbeddedFile> output_files();

inline TextFile output_file(std::string_view name) {
  return {std::string(name), std::string(contents_of(output_files(), name))};
}

}  // namespace langdu
