#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "core/error.h"

namespace langdu {

/// How the bytes of a file become text.
struct Decoding {
  std::string encoding;  ///< Empty to detect it.
  bool replace_invalid = false;
};

/// A whole file as UTF-8 with LF line ends. Views into it last as long as it does.
struct TextFile {
  std::string name;
  std::string text;
};

struct Line {
  std::string_view text;
  Place place;
};

struct Row {
  std::vector<std::string_view> fields;
  Place place;
};

/// A file's name without its folders.
std::string short_name(std::string_view path);

/// The path "-" means standard input.
std::string read_bytes(const std::string& path);
TextFile read_text_file(const std::string& path, const Decoding& decoding = {});

/// Every line, the blank ones too.
std::vector<Line> lines_of(const TextFile& file);

/// The trimmed, tab-separated fields of one of our own data files, without blank lines and lines
/// that begin with "# ". Throws unless each row has at least `least_fields`.
std::vector<Row> rows_of(const TextFile& file, std::size_t least_fields = 1);

}  // namespace langdu
