#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace langdu::lexicon {

/// A hanzi, and one that is nearer to what Simplified text has in its place.
struct Variant {
  char32_t hanzi = 0;
  char32_t plainer = 0;
};

/// Maps each hanzi to the one that Simplified text uses: 裏 and 裡 to 里. The result is never
/// folded further.
class Folding {
 public:
  /// The first variant given for a hanzi counts, and chains are followed. The hanzi of `standard`
  /// stay as they are, unless corrections/folds.tsv says otherwise.
  Folding(const std::vector<Variant>& variants, const std::set<char32_t>& standard);

  char32_t fold(char32_t hanzi) const;
  std::u32string fold(std::u32string_view word) const;

  const std::map<char32_t, char32_t>& folds() const { return folds_; }

 private:
  std::map<char32_t, char32_t> folds_;
};

}  // namespace langdu::lexicon
