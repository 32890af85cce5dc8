#pragma once

#include <string>
#include <vector>

#include "lexicon/claim.h"
#include "lexicon/database.h"
#include "lexicon/sources.h"
#include "lexicon/word_list.h"

namespace langdu::lexicon {

/// Writes claims within its database's transaction. For one thread; the database must outlive it.
class Editor {
 public:
  explicit Editor(Database& database);

  /// Adds to what the claim's source says already. The claim must be one that parse_claim accepts.
  void insert(const Claim& claim);

  /// Makes the claims supersede what their sources said before: the readings replace those of the
  /// same word and region, a removal withdraws what it names, and anything else lifts a removal.
  /// Errors name the line of `file`, unless that is empty.
  void apply(const std::vector<ListedClaim>& claims, std::string_view file = "");

 private:
  void withdraw_opposite(const Claim& claim);
  void check_still_readable(const Claim& claim);

  Database& database_;
  Sources sources_;
  Statement insert_word_;
  Statement insert_reading_;
  Statement insert_removal_;
  Statement delete_word_;
  Statement delete_readings_;
  Statement delete_removals_;
};

}  // namespace langdu::lexicon
