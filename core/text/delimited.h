#pragma once

#include <deque>
#include <string>
#include <vector>

#include "core/text/text_file.h"

namespace langdu {

/// The tab, comma or semicolon that the most lines use, or that a first line "sep=;" names. Where
/// `spaces_may_separate`, a space if few lines use those.
char detect_separator(const TextFile& file, bool spaces_may_separate);

/// Trimmed fields, quoted as in RFC 4180 or not, without comments, empty rows and empty last
/// fields. Between tabs, a quote that does not enclose a whole field is an ordinary character.
/// Fields point into `file` or `unquoted`.
std::vector<Row> split_delimited(const TextFile& file, char separator,
                                 std::deque<std::string>& unquoted);

}  // namespace langdu
