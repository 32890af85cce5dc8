#include "data-tools/translate/accuracy.h"

#include <algorithm>
#include <iterator>

#include "core/fst/symbol_table.h"
#include "data-tools/eval/alignment.h"

namespace langdu::eval {
namespace {

std::size_t count_in_common(std::u32string a, std::u32string b) {
  std::sort(a.begin(), a.end());
  std::sort(b.begin(), b.end());
  std::u32string common;
  std::set_intersection(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(common));
  return common.size();
}

}  // namespace

void TranslationScore::add(std::span<const std::string> reference,
                           std::span<const std::string> output, const Place& place) {
  fst::SymbolTable words;
  std::u32string expected;
  std::u32string found;
  for (const std::string& word : reference) expected.push_back(words.add(word));
  for (const std::string& word : output) found.push_back(words.add(word));

  std::u32string deleted;
  std::u32string inserted;
  for (const AlignmentStep& step : align(expected, found, place)) {
    if (step.edit != Edit::kKeep) ++edits_;
    if (step.edit == Edit::kDelete) deleted += expected[step.expected];
    if (step.edit == Edit::kInsert) inserted += found[step.found];
  }
  moves_ += count_in_common(deleted, inserted);
  bag_ += {count_in_common(expected, found), found.size(), expected.size()};
}

Share TranslationScore::accuracy(std::size_t errors) const {
  if (bag_.expected == 0) return {};
  return {1 - static_cast<double>(errors) / bag_.expected};
}

}  // namespace langdu::eval
