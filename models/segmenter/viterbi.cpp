#include "models/segmenter/viterbi.h"

#include <algorithm>
#include <limits>

namespace langdu {

void Viterbi::begin(Utterance& utterance, const Context* context) {
  utterance_ = &utterance;
  context_ = context;
  utterance.words.clear();
  length_ = static_cast<std::uint32_t>(utterance.characters.size());
  furthest_ = position_ = skip_spaces(utterance, 0);
  nodes_.assign(1, {{.characters = {}, .word_class = Context::kEdge}, 0, kNoNode, kNoNode});
  arriving_at_.assign(length_ + 1, kNoNode);
  arriving_at_[position_] = 0;
}

void Viterbi::gather_arrivals() {
  std::uint32_t node = arriving_at_[position_];
  if (position_ == furthest_ && nodes_[node].rival == kNoNode) {
    commit(node);
    node = 0;
  }
  arrivals_.clear();
  for (; node != kNoNode; node = nodes_[node].rival) {
    arrivals_.push_back(
        {nodes_[node].total, node, static_cast<std::uint32_t>(nodes_[node].word.word_class)});
  }
}

inline Viterbi::Arrival Viterbi::cheapest_before(WordClass next) const {
  const ShortCost* const steps = context_ != nullptr ? context_->costs_before(next) : nullptr;
  std::int64_t least = std::numeric_limits<std::int64_t>::max();
  std::uint32_t node = kNoNode;
  for (const Arrival& arrival : arrivals_) {
    const std::int64_t total = arrival.total + (steps != nullptr ? steps[arrival.word_class] : 0);
    node = total < least ? arrival.node : node;
    least = std::min(total, least);
  }
  return {least, node, 0};
}

void Viterbi::extend(std::span<const Candidate> candidates) {
  gather_arrivals();
  for (const Candidate& word : candidates) {
    const Arrival best = cheapest_before(word.word_class);
    const std::uint32_t end = skip_spaces(*utterance_, word.characters.end);
    nodes_.push_back({word, best.total + word.cost, best.node, arriving_at_[end]});
    arriving_at_[end] = static_cast<std::uint32_t>(nodes_.size() - 1);
    furthest_ = std::max(furthest_, end);
  }
  do {
    ++position_;
  } while (arriving_at_[position_] == kNoNode);
}

void Viterbi::finish() {
  gather_arrivals();
  const Arrival best = cheapest_before(Context::kEdge);
  commit(best.node);
  utterance_->cost = utterance_->words.empty() ? 0 : best.total;
}

void Viterbi::commit(std::uint32_t last) {
  std::vector<Word>& words = utterance_->words;
  std::size_t count = 0;
  for (std::uint32_t node = last; node != 0; node = nodes_[node].previous) ++count;
  words.resize(words.size() + count);
  auto word = words.rbegin();
  for (std::uint32_t node = last; node != 0; node = nodes_[node].previous) {
    static_cast<Candidate&>(*word++) = nodes_[node].word;
  }
  nodes_[0] = {nodes_[last].word, nodes_[last].total, kNoNode, kNoNode};
  nodes_.resize(1);
}

}  // namespace langdu
