#include "core/ngram/counts.h"

#include <algorithm>

namespace langdu::ngram {
namespace {

/// One boundary ends a sentence and starts the next.
Labels run_together(std::span<const Labels> sentences) {
  Labels text = {kBoundary};
  for (const Labels& sentence : sentences) {
    if (std::find(sentence.begin(), sentence.end(), kBoundary) != sentence.end()) {
      throw Error(Fault::kArgument, "a sentence for an n-gram model holds the label 0");
    }
    text.insert(text.end(), sentence.begin(), sentence.end());
    text.push_back(kBoundary);
  }
  return text;
}

struct Occurrence {
  std::uint32_t history;
  std::uint32_t position;
  Label label;
};

/// The occurrences come sorted by history.
void sort_by_label(std::vector<Occurrence>& occurrences) {
  for (auto first = occurrences.begin(); first != occurrences.end();) {
    const auto last = std::find_if(first, occurrences.end(), [&](const Occurrence& other) {
      return other.history != first->history;
    });
    std::sort(first, last,
              [](const Occurrence& a, const Occurrence& b) { return a.label < b.label; });
    first = last;
  }
}

}  // namespace

std::vector<CountedGram> count_grams(std::span<const Labels> sentences, std::size_t order) {
  const Labels text = run_together(sentences);
  std::vector<Occurrence> occurrences;
  for (std::uint32_t i = 0; i + 1 < text.size(); ++i) occurrences.push_back({0, i, text[i]});

  std::vector<CountedGram> grams(1);
  std::vector<std::uint32_t> shorter_at(text.size());  // The last level's n-gram at each position.
  for (std::uint32_t length = 1; length <= order; ++length) {
    sort_by_label(occurrences);
    for (Occurrence& each : occurrences) {
      const CountedGram& last = grams.back();
      if (last.length != length || last.history != each.history || last.label != each.label) {
        grams.push_back({each.history, shorter_at[each.position + 1], each.label, length, 0});
      }
      ++grams.back().count;
      each.history = static_cast<std::uint32_t>(grams.size() - 1);
    }
    for (const Occurrence& each : occurrences) shorter_at[each.position] = each.history;
    shorter_at.back() = shorter_at.front();
    if (length > 1) {
      std::erase_if(occurrences, [](const Occurrence& each) { return each.label == kBoundary; });
    }
    for (Occurrence& each : occurrences) each.label = text[each.position + length];
  }
  return grams;
}

}  // namespace langdu::ngram
