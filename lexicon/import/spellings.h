#pragma once

#include <set>
#include <string>
#include <vector>

#include "lexicon/import/folding.h"
#include "lexicon/import/intake.h"

namespace langdu::lexicon {

/// Traditional hanzi with their Simplified forms, then Taiwan's and Hong Kong's with OpenCC's own.
std::vector<Variant> opencc_variants(const std::string& folder);

/// Adds those Taiwan and Hong Kong spellings of `words` that do not fold back to them, such as 看著
/// and 乾杯. The others need no entry. No spelling is added that `headwords` has.
void import_spellings(const std::string& folder, const std::set<std::u32string>& words,
                      const std::set<std::u32string>& headwords, const Folding& folding,
                      Intake& intake);

}  // namespace langdu::lexicon
