#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "core/text/text_file.h"

namespace langdu::recognition {

/// The first line of a trained file: "langdu KIND VERSION ROWS".
struct FileHeader {
  std::string_view kind;
  int version;

  std::string text(std::size_t row_count) const;

  /// Returns the rows that the header counts, and drops both from `lines`. Throws if the file is of
  /// another kind or version, or is cut off.
  std::span<const Line> take_rows(std::span<const Line>& lines, const TextFile& file) const;
};

}  // namespace langdu::recognition
