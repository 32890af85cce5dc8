#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "lexicon/snapshot.h"

namespace langdu::cli {

/// All that the lexicon knows of a Chinese or English word, as lines for people, if it knows any.
std::optional<std::string> describe_word(lexicon::Snapshot& lexicon, std::string_view word);

/// An entry as a word list's rows, without sources: its readings weighted by their evidence.
std::string settled_rows(const lexicon::Entry& entry);

}  // namespace langdu::cli
