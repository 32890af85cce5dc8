#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "lexicon/syllable.h"

namespace langdu {

/// How a caller wants some text said. At most one member is filled; none means as usual.
struct Pronunciation {
  std::vector<Pinyin> syllables = {};
  std::string phones = {};  ///< ARPAbet.
  std::string alias = {};   ///< Other text to read instead.

  bool empty() const { return syllables.empty() && phones.empty() && alias.empty(); }
};

/// Takes text with hanzi as an alias. Otherwise takes pinyin with tone digits or marks, in any
/// vendor's style ("ni3 hao3", "ni 3 - hao 3", "ni3-hao3", "nǐhǎo"), or ARPAbet if `text` has no
/// hanzi. Throws Fault::kInput, without a place, if it is none of these or the syllables do not fit
/// the hanzi.
Pronunciation parse_pronunciation(std::u32string_view text, std::string_view written);

}  // namespace langdu
