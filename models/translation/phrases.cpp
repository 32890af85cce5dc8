#include "models/translation/phrases.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <utility>

#include "models/translation/suffix_array.h"

namespace langdu::translation {
namespace {

struct Candidate {
  std::size_t length;
  double information;
  SuffixArray::Suffixes places;
};

double weighted_information(const SuffixArray& corpus, std::span<const Label> gram,
                            std::size_t count) {
  double chance = 0;
  for (std::size_t cut = 1; cut < gram.size(); ++cut) {
    const double left = corpus.find(gram.first(cut)).size();
    const double right = corpus.find(gram.subspan(cut)).size();
    chance = std::max(chance, left * right / corpus.size());
  }
  return count * std::log(count / chance);
}

std::vector<Candidate> find_candidates(const SuffixArray& corpus,
                                       const PhraseSelection& selection) {
  std::vector<Candidate> candidates;
  corpus.for_each_gram(selection.least_count, [&](auto gram, SuffixArray::Suffixes places) {
    if (gram.size() < 2) return;
    const double information = weighted_information(corpus, gram, places.size());
    if (information < selection.least_information) return;
    candidates.push_back({gram.size(), information, places});
  });
  std::stable_sort(candidates.begin(), candidates.end(), [](const auto& a, const auto& b) {
    return a.length != b.length ? a.length > b.length : a.information > b.information;
  });
  return candidates;
}

/// The stretch of the target that the parts write, unless it has a gap or is empty.
std::optional<WordSpan> covered_target(std::span<const Occurrence> parts) {
  WordSpan whole = WordSpan::of(kLongestSentence, 0);
  std::size_t size = 0;
  for (const Occurrence& part : parts) {
    if (part.target.size() == 0) continue;
    whole = {std::min(whole.begin, part.target.begin), std::max(whole.end, part.target.end)};
    size += part.target.size();
  }
  return size > 0 && size == whole.size() ? std::optional(whole) : std::nullopt;
}

/// A phrase takes the place of its first part and leaves epsilons for the others, so that the
/// suffixes' offsets hold until all are merged.
class PhraseMerger {
 public:
  explicit PhraseMerger(Bilanguage& bilanguage)
      : bilanguage_(bilanguage), first_phrase_(bilanguage.tokens.size()) {}

  /// Merges the places that are still free and have the commonest order of the target words.
  std::optional<Phrase> merge(const Candidate& candidate, std::size_t least_count) {
    std::map<Labels, std::vector<std::span<Occurrence>>> places_by_target;
    for (const SuffixArray::Suffix place : candidate.places) {
      const auto parts =
          std::span(bilanguage_.sentences[place.sentence]).subspan(place.offset, candidate.length);
      if (are_free(parts) && covered_target(parts)) {
        places_by_target[target_of(parts)].push_back(parts);
      }
    }
    const auto commonest = std::max_element(
        places_by_target.begin(), places_by_target.end(),
        [](const auto& a, const auto& b) { return a.second.size() < b.second.size(); });
    if (places_by_target.empty() || commonest->second.size() < least_count) return std::nullopt;

    const Label token = bilanguage_.tokens.add(source_of(commonest->second[0]), commonest->first);
    Phrase phrase{token, 0, candidate.information};
    for (const std::span<Occurrence> parts : commonest->second) {
      if (!are_free(parts)) continue;  // The n-gram overlaps itself.
      replace(parts, token);
      ++phrase.count;
    }
    return phrase;
  }

 private:
  bool are_free(std::span<const Occurrence> parts) const {
    return std::all_of(parts.begin(), parts.end(), [this](const Occurrence& part) {
      return part.token != fst::kEpsilon && part.token < first_phrase_;
    });
  }

  Labels source_of(std::span<const Occurrence> parts) const {
    Labels words;
    for (const Occurrence& part : parts) {
      for (const Label word : bilanguage_.tokens.source(part.token)) words.push_back(word);
    }
    return words;
  }

  Labels target_of(std::span<const Occurrence> parts) const {
    const WordSpan whole = covered_target(parts).value();
    Labels words(whole.size());
    for (const Occurrence& part : parts) {
      std::size_t at = part.target.begin;
      for (const Label word : bilanguage_.tokens.target(part.token))
        words[at++ - whole.begin] = word;
    }
    return words;
  }

  static void replace(std::span<Occurrence> parts, Label token) {
    Occurrence whole{token, covered_target(parts).value()};
    for (Occurrence& part : parts) whole.gain += std::exchange(part, {}).gain;
    parts.front() = whole;
  }

  Bilanguage& bilanguage_;
  std::size_t first_phrase_;
};

}  // namespace

std::vector<Phrase> merge_phrases(Bilanguage& bilanguage, const PhraseSelection& selection) {
  const SuffixArray corpus(bilanguage.text());
  PhraseMerger merger(bilanguage);
  std::vector<Phrase> phrases;
  for (const Candidate& candidate : find_candidates(corpus, selection)) {
    if (const auto phrase = merger.merge(candidate, selection.least_count)) {
      phrases.push_back(*phrase);
    }
  }
  for (Bisentence& sentence : bilanguage.sentences) {
    std::erase_if(sentence, [](const Occurrence& part) { return part.token == fst::kEpsilon; });
  }
  return phrases;
}

}  // namespace langdu::translation
