#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/progress.h"
#include "lexicon/claim_rows.h"
#include "lexicon/database.h"
#include "lexicon/sources.h"

namespace langdu::lexicon {

/// Reads a lexicon as its database's transaction sees it. For one thread; the database must outlive
/// it.
class Snapshot {
 public:
  /// The claims of the `ignored` sources are left out.
  explicit Snapshot(const Database& database, std::vector<std::string> ignored = {});
  Snapshot(const Snapshot&) = delete;
  Snapshot& operator=(const Snapshot&) = delete;

  std::vector<Claim> claims_about(std::u32string_view word);

  /// Visits the claims about each word, in the order of the words' code points.
  void for_each_word(const std::function<void(std::vector<Claim>&)>& visit) const;

  /// A hanzi that is no word by itself has an entry here, with Standing::kPhrase.
  std::optional<Entry> find(std::u32string_view word);
  std::optional<Hanzi> find_hanzi(char32_t code);
  std::vector<EnglishWord> find_english(std::string_view word) const;

  Contents contents(const Progress& progress = {});

  const Sources& sources() const { return sources_; }

 private:
  struct Form {
    char32_t simplified = 0;
    Script script = Script::kBoth;
    std::uint8_t radical = 0;
  };

  Form form_of(char32_t code);
  void drop_ignored(std::vector<Claim>& claims) const;
  std::optional<Entry> entry_of(std::u32string_view word, std::vector<Claim>& claims);
  Hanzi hanzi_of(const Entry& entry);

  const Database& database_;
  std::vector<std::string> ignored_;
  Sources sources_;
  ClaimRows rows_of_word_;
  Statement form_of_hanzi_;
  std::unordered_map<char32_t, Form> forms_;  // Those asked for so far.
};

}  // namespace langdu::lexicon
