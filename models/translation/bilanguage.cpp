#include "models/translation/bilanguage.h"

#include <algorithm>

namespace langdu::translation {
namespace {

// A longer stretch without partners is a free translation, from which nothing can be learned.
constexpr std::size_t kMostAdopted = 2;

/// Widens each pairing's target span over the unpaired words after it, and the first one's over
/// those before it too.
void adopt_strays(std::vector<Pairing>& pairings, std::size_t target_size) {
  std::vector<WordSpan*> spans;
  spans.reserve(pairings.size());
  for (Pairing& pairing : pairings) spans.push_back(&pairing.target);
  std::sort(spans.begin(), spans.end(),
            [](const WordSpan* a, const WordSpan* b) { return a->begin < b->begin; });
  for (std::size_t i = 0; i < spans.size(); ++i) {
    const WordSpan span = *spans[i];
    const std::size_t before = i == 0 ? std::min<std::size_t>(span.begin, kMostAdopted) : 0;
    const std::size_t limit = i + 1 < spans.size() ? spans[i + 1]->begin : target_size;
    *spans[i] = WordSpan::of(span.begin - before, std::min(limit, span.end + kMostAdopted));
  }
}

Bisentence bisentence_of(const SentencePair& pair, std::span<const Pairing> pairings,
                         Tokens& tokens) {
  Bisentence sentence;
  for (std::size_t word = 0; word < pair.source.size();) {
    Pairing pairing{WordSpan::of(word, word + 1), {}};
    if (!pairings.empty() && pairings.front().source.begin == word) {
      pairing = pairings.front();
      pairings = pairings.subspan(1);
    }
    const Label token = tokens.add(pairing.source.in(pair.source), pairing.target.in(pair.target));
    sentence.push_back({token, pairing.target, pairing.gain});
    word = pairing.source.end;
  }
  return sentence;
}

}  // namespace

Label Tokens::add(std::span<const Label> source, std::span<const Label> target) {
  Labels key = {static_cast<Label>(source.size())};
  key.insert(key.end(), source.begin(), source.end());
  key.insert(key.end(), target.begin(), target.end());
  return words_.intern(key).id;
}

std::span<const Label> Tokens::source(Label token) const {
  return words_[token].subspan(1, words_[token].front());
}

std::span<const Label> Tokens::target(Label token) const {
  return words_[token].subspan(1 + words_[token].front());
}

std::vector<Labels> Bilanguage::text() const {
  std::vector<Labels> all(sentences.size());
  for (std::size_t i = 0; i < all.size(); ++i) {
    for (const Occurrence& occurrence : sentences[i]) all[i].push_back(occurrence.token);
  }
  return all;
}

Bilanguage align_bitext(const Bitext& bitext, const Progress& progress) {
  const Lexicon lexicon(bitext, progress);
  Bilanguage bilanguage;
  for (std::size_t i = 0; i < bitext.pairs.size(); ++i) {
    progress.report("aligning", i, bitext.pairs.size());
    const SentencePair& pair = bitext.pairs[i];
    std::vector<Pairing> pairings = align(possible_pairings(pair, lexicon));
    if (pairings.empty()) continue;
    adopt_strays(pairings, pair.target.size());
    bilanguage.sentences.push_back(bisentence_of(pair, pairings, bilanguage.tokens));
  }
  return bilanguage;
}

}  // namespace langdu::translation
