#pragma once

#include <span>
#include <string>
#include <string_view>

#include "core/error.h"

namespace langdu {

/// A rule or data file that the build copies into the binary.
struct EmbeddedFile {
  std::string_view name;
  std::string_view contents;
};

inline std::string_view contents_of(std::span<const EmbeddedFile> files, std::string_view name) {
  for (const EmbeddedFile& file : files) {
    if (file.name == name) return file.contents;
  }
  throw Error(Fault::kArgument, "no built-in file is named " + std::string(name));
}

}  // namespace langdu
