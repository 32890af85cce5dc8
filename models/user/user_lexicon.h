#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

#include "models/hanzi/hanzi_table.h"
#include "models/stage/settings.h"
#include "models/user/user_entries.h"
#include "models/utterance/utterance.h"

namespace langdu {

/// The caller's words, U of the cascade: the files of Settings::user_lexicons, a later one winning.
/// An entry matches in both scripts and in any width. Immutable, so threads may share it.
class UserLexicon {
 public:
  /// The best that can be done with the text from one position on.
  struct Choice {
    const UserEntry* entry = nullptr;  ///< That begins here, if any.
    std::uint32_t covered = 0;
    std::uint32_t words = 0;
  };

  UserLexicon(const HanziTable& hanzi, const Settings& settings);

  bool empty() const { return entries_.empty(); }

  /// Fills one choice for each character, so that the entries cover as many unclaimed characters as
  /// they can in the fewest words. None begins or ends inside a number or an English word. Takes
  /// time in proportion to the text and the logarithm of the lexicon.
  void match(const Utterance& utterance, std::vector<Choice>& choices) const;

  /// An entry of one hanzi is not matched, as it would break every word that has the hanzi.
  const UserEntry* find_single(char32_t hanzi) const;

 private:
  char32_t key_of(char32_t code, HanziId plain) const {
    return plain == kNoHanzi ? code : hanzi_.code(plain);
  }
  std::u32string key_of(std::u32string_view text) const;
  void index_keys();
  Range starting_with(char32_t first) const;
  Choice best_at(const Utterance& utterance, std::size_t begin,
                 const std::vector<Choice>& choices) const;

  HanziTable hanzi_;
  std::vector<UserEntry> entries_;  // Sorted by their text, which has become their key.
  // The search reads only these, which are small enough for the cache.
  std::unordered_map<char32_t, Range> by_first_;
  std::u32string keys_;                    // End to end, each with kEndOfKey after it.
  std::vector<std::uint32_t> key_starts_;  // Of each entry.
};

}  // namespace langdu
