#include "models/segmenter/viterbi.h"

#include <algorithm>
#include <array>
#include <limits>
#include <utility>

namespace langdu {
namespace {

constexpr unsigned kPlaceBits = 20;
constexpr std::int64_t kPlaces = std::int64_t{1} << kPlaceBits;
constexpr std::int64_t kWorstRank = std::numeric_limits<std::int64_t>::max() / 2;

// Arrivals are compared four at a time, padded with hopeless ones. There are seldom more, so the
// loop has a length that the processor can predict.
constexpr std::size_t kLanes = 4;

constexpr std::array<ShortCost, 256> kNoSteps{};

}  // namespace

void Viterbi::begin(Utterance& utterance, const Context* context) {
  utterance_ = &utterance;
  context_ = context;
  utterance.words.clear();
  length_ = static_cast<std::uint32_t>(utterance.characters.size());
  furthest_ = position_ = skip_spaces(utterance, 0);
  words_.truncate(0);
  words_.add({.characters = {}, .word_class = Context::kEdge});
  if (links_.empty()) links_.resize(1);
  links_[0] = {0, kNoWord, kNoWord};
  last_ending_at_.assign(length_ + 1, kNoWord);
  last_ending_at_[position_] = 0;
  arrive();
}

inline Viterbi::Link Viterbi::cheapest_before(WordClass next) const {
  const ShortCost* const steps =
      context_ != nullptr ? context_->costs_before(next) : kNoSteps.data();
  std::int64_t least = kWorstRank;
  for (const Arrival* lane = arrivals_.data(); lane < &arrivals_[arrival_count_]; lane += kLanes) {
    const auto rank = [&](std::size_t i) {
      return lane[i].rank + steps[lane[i].word_class] * kPlaces;
    };
    least = std::min(least, std::min(std::min(rank(0), rank(1)), std::min(rank(2), rank(3))));
  }
  return {least >> kPlaceBits, arrivals_[least & (kPlaces - 1)].word, kNoWord};
}

void Viterbi::extend(std::size_t first_word) {
  const std::size_t word_count = words_.size();
  if (links_.size() < word_count) links_.resize(2 * word_count);
  for (std::size_t index = first_word; index < word_count; ++index) {
    const Candidate& word = words_[index];
    const Link best = cheapest_before(word.word_class);
    const std::uint32_t end = word.characters.end;
    links_[index] = {best.total + word.cost, best.previous, last_ending_at_[end]};
    last_ending_at_[end] = static_cast<std::uint32_t>(index);
    furthest_ = std::max(furthest_, end);
  }
  do {
    ++position_;
  } while (last_ending_at_[position_] == kNoWord);
  arrive();
}

// No word spans a free space, so all paths cross it together.
void Viterbi::arrive() {
  std::uint32_t word = last_ending_at_[position_];
  if (position_ >= furthest_) {
    if (links_[word].rival == kNoWord) commit(std::exchange(word, 0));
    position_ = skip_spaces(*utterance_, position_);
  }
  std::size_t count = 0;
  for (; word != kNoWord; word = links_[word].rival, ++count) {
    if (count + kLanes >= arrivals_.size()) arrivals_.resize(2 * (count + kLanes));
    arrivals_[count] = {links_[word].total * kPlaces + static_cast<std::int64_t>(count), word,
                        static_cast<std::uint32_t>(words_[word].word_class)};
  }
  for (std::size_t lane = 0; lane < kLanes - 1; ++lane)
    arrivals_[count + lane] = {kWorstRank, 0, 0};
  arrival_count_ = count;
}

void Viterbi::commit(std::uint32_t last) {
  std::vector<Word>& words = utterance_->words;
  const auto first = static_cast<std::ptrdiff_t>(words.size());
  for (std::uint32_t word = last; word != 0; word = links_[word].previous) {
    static_cast<Candidate&>(words.emplace_back()) = words_[word];
  }
  std::reverse(words.begin() + first, words.end());
  links_[0] = {links_[last].total, kNoWord, kNoWord};
  const WordClass word_class = words_[last].word_class;
  words_.truncate(0);
  words_.add({.characters = {}, .word_class = word_class});
}

void Viterbi::finish() {
  const Link best = cheapest_before(Context::kEdge);
  commit(best.previous);
  utterance_->cost = utterance_->words.empty() ? 0 : best.total;
}

}  // namespace langdu
