#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "lexicon/claim.h"
#include "lexicon/database.h"
#include "lexicon/sources.h"

namespace langdu::lexicon {

/// Reads the tables of words, readings and removals side by side, a word at a time and in the order
/// of code points. That is much faster than SQLite's own merge through the view `claims`.
class ClaimRows {
 public:
  enum class Scope : std::uint8_t { kAllWords, kOneWord };

  ClaimRows(const Database& database, const Sources& sources, Scope scope);

  /// For Scope::kOneWord: starts afresh at this word.
  void seek(std::string_view word);

  /// Replaces `claims` by those about the next word, and tells whether there was one. A bad row,
  /// which only another program can have written, throws and is named.
  bool next(std::vector<Claim>& claims);

 private:
  struct Cursor {
    Statement rows;
    std::vector<std::size_t> fields;  // Where each column goes among kClaimColumns.
    bool on_row = false;
  };

  Claim claim_at(const Cursor& cursor) const;

  const Database& database_;
  const Sources& sources_;
  std::vector<Cursor> cursors_;
};

}  // namespace langdu::lexicon
