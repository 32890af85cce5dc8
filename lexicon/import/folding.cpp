#include "lexicon/import/folding.h"

#include "core/text/utf8.h"
#include "lexicon/import/source_file.h"

namespace langdu::lexicon {

Folding::Folding(const std::vector<Variant>& variants, const std::set<char32_t>& standard) {
  std::map<char32_t, char32_t> steps;
  const TextFile corrections = correction_file("folds.tsv");
  for (const Row& row : rows_of(corrections, 2)) {
    steps.emplace(to_utf32(row.fields[0]).at(0), to_utf32(row.fields[1]).at(0));
  }
  for (const char32_t hanzi : standard) steps.emplace(hanzi, hanzi);
  for (const Variant& variant : variants) {
    if (variant.hanzi != variant.plainer) steps.emplace(variant.hanzi, variant.plainer);
  }

  const auto step = [&](char32_t hanzi) {
    const auto found = steps.find(hanzi);
    return found == steps.end() ? hanzi : found->second;
  };
  constexpr int kLongestChain = 8;
  for (const auto& [hanzi, first] : steps) {
    char32_t last = first;
    for (int length = 0; length < kLongestChain; ++length) last = step(last);
    // Hanzi that are each other's variants never come to rest, and stay apart.
    if (last != hanzi && step(last) == last) folds_.emplace(hanzi, last);
  }
}

char32_t Folding::fold(char32_t hanzi) const {
  const auto found = folds_.find(hanzi);
  return found == folds_.end() ? hanzi : found->second;
}

std::u32string Folding::fold(std::u32string_view word) const {
  std::u32string folded(word);
  for (char32_t& hanzi : folded) hanzi = fold(hanzi);
  return folded;
}

}  // namespace langdu::lexicon
