#pragma once

#include <initializer_list>
#include <span>
#include <string>
#include <string_view>

#include "core/embedded_file.h"
#include "core/text/text_file.h"

namespace langdu {

/// The files of lexicon/corrections/.
std::span<const EmbeddedFile> correction_files();

namespace lexicon {

TextFile correction_file(std::string_view name);

/// The path of the first of these files that the folder holds. Throws if it holds none.
std::string file_in(const std::string& folder, std::initializer_list<std::string> names);

/// A text file, unpacked if its name ends in .bz2.
TextFile read_source(const std::string& path);

}  // namespace lexicon
}  // namespace langdu
