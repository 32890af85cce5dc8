#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/text_file.h"

namespace langdu {

/// Whether a line is like "sep=;", with which spreadsheets may begin a file.
inline bool is_separator_hint(std::string_view line) {
  return line.size() == 5 && line.starts_with("sep=");
}

/// The tab, comma or semicolon that the most lines use, or that a first line "sep=;" names. Where
/// `spaces_may_separate`, a space if few lines use those.
char detect_separator(const TextFile& file, bool spaces_may_separate);

/// Trimmed fields, quoted as in RFC 4180 or not, without comments, empty rows and empty last
/// fields. Between tabs, a quote that does not enclose a whole field is an ordinary character.
/// Fields point into `file` or `unquoted`.
std::vector<Row> split_delimited(const TextFile& file, char separator,
                                 std::deque<std::string>& unquoted);

}  // namespace langdu
