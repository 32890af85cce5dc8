#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/text/table.h"
#include "lexicon/claim.h"

namespace langdu::lexicon {

/// kClaimColumns, with the other names that a header may give them.
TableLayout word_list_layout();

struct ListedClaim {
  Claim claim;
  std::size_t line = 0;
};

/// Reads a table whose columns are kClaimColumns, or those that its header names. Rows that name
/// no source get `source`. Where a file without weights reads a word in several ways, the earlier
/// rows weigh more. Throws at the first bad row, naming the file and the line.
std::vector<ListedClaim> parse_word_list(TextFile file, std::string_view source = kUserSource);

std::string word_list_header();

/// The rows for the claims about one word, each with its line end. What a source says of the word
/// itself shares the row of its first reading.
std::string word_list_rows(std::vector<Claim> claims);

}  // namespace langdu::lexicon
