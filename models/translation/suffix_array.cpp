#include "models/translation/suffix_array.h"

#include <algorithm>
#include <utility>

namespace langdu::translation {
namespace {

bool precedes(std::span<const fst::Label> a, std::span<const fst::Label> b) {
  return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end());
}

}  // namespace

SuffixArray::SuffixArray(std::vector<fst::Labels> sentences) : sentences_(std::move(sentences)) {
  for (std::uint32_t sentence = 0; sentence < sentences_.size(); ++sentence) {
    for (std::uint32_t offset = 0; offset < sentences_[sentence].size(); ++offset) {
      suffixes_.push_back({sentence, offset});
    }
  }
  std::stable_sort(suffixes_.begin(), suffixes_.end(),
                   [this](Suffix a, Suffix b) { return precedes(labels(a), labels(b)); });
}

std::span<const fst::Label> SuffixArray::labels(Suffix suffix, std::size_t most) const {
  const auto rest = std::span(sentences_[suffix.sentence]).subspan(suffix.offset);
  return rest.first(std::min(most, rest.size()));
}

SuffixArray::Suffixes SuffixArray::find(std::span<const fst::Label> gram) const {
  const auto first = std::partition_point(suffixes_.begin(), suffixes_.end(), [&](Suffix suffix) {
    return precedes(labels(suffix), gram);
  });
  const auto last = std::partition_point(first, suffixes_.end(), [&](Suffix suffix) {
    return !precedes(gram, labels(suffix, gram.size()));
  });
  return {first, last};
}

void SuffixArray::for_each_gram(std::size_t least_count, const Visit& visit) const {
  visit_extensions(suffixes_, 0, least_count, visit);
}

// The suffixes of `range` agree in their first `length` labels, and those that end there are first.
void SuffixArray::visit_extensions(Suffixes range, std::size_t length, std::size_t least_count,
                                   const Visit& visit) const {
  auto first = std::partition_point(range.begin(), range.end(),
                                    [&](Suffix suffix) { return labels(suffix).size() == length; });
  while (first != range.end()) {
    const std::span<const fst::Label> gram = labels(*first, length + 1);
    const auto last = std::partition_point(
        first, range.end(), [&](Suffix suffix) { return labels(suffix)[length] == gram.back(); });
    const Suffixes places(first, last);
    if (places.size() >= least_count) {
      visit(gram, places);
      visit_extensions(places, length + 1, least_count, visit);
    }
    first = last;
  }
}

}  // namespace langdu::translation
