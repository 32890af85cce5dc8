#include "models/segmenter/viterbi.h"

#include <algorithm>
#include <utility>

namespace langdu {
namespace {

constexpr std::uint32_t kUsualBlock = 192;
constexpr std::uint32_t kLongestBlock = 256;

constexpr unsigned kClassBits = 8;
constexpr std::uint32_t kTurnMask = (1U << 24U) - 1;
constexpr std::int64_t kUnitCost = std::int64_t{1} << 32U;
constexpr std::int64_t kNoPath = kUnitCost << 30U;

constexpr std::int64_t cost_of_path(std::int64_t path) { return path >> 32U; }
constexpr std::size_t class_of_path(std::int64_t path) { return static_cast<std::uint8_t>(path); }

// Turns count down, so that the later word wins a tie, and they wrap round.
constexpr std::int64_t path_of(std::int64_t cost, std::size_t turn, WordClass word_class) {
  return cost * kUnitCost +
         (~static_cast<std::uint32_t>(turn) << kClassBits | static_cast<std::uint32_t>(word_class));
}

constexpr std::size_t turn_before(std::size_t later, std::uint32_t path) {
  return later - ((later - (~path >> kClassBits)) & kTurnMask);
}

[[gnu::always_inline]] inline std::int64_t cheapest_before(const std::array<std::int64_t, 3>& paths,
                                                           WordClass next,
                                                           const Context::Tables& tables) {
  const ShortCost* const steps = tables.steps + static_cast<std::size_t>(next) * tables.width;
  const auto stepped = [&](std::int64_t path) {
    return path + steps[class_of_path(path)] * kUnitCost;
  };
  return lesser(lesser(stepped(paths[0]), stepped(paths[1])), stepped(paths[2]));
}

constexpr bool is_outclassed(std::int64_t path, std::int64_t best, const Context::Tables& tables) {
  return cost_of_path(path - best) >
         tables.leads[class_of_path(best) * tables.width + class_of_path(path)];
}

}  // namespace

void Viterbi::begin(Utterance& utterance, const Context* context) {
  utterance_ = &utterance;
  tables_ = context != nullptr ? context->tables() : Context::neutral_tables();
  utterance.words.clear();
  utterance.cost = 0;
  position_ = 0;
  restart(Context::kEdge);
}

void Viterbi::restart(WordClass previous) {
  origin_ = position_;
  proposals_.words.clear();
  turns_.resize(1);
  spills_.resize(1);
  nodes_.clear();
  nodes_.add({{path_of(0, 0, previous), kNoPath, kNoPath}, 0});
}

// Paths are likeliest to meet after a claim, which is mostly a punctuation mark.
Range Viterbi::next_block() const {
  const auto length = static_cast<std::uint32_t>(utterance_->keys.size());
  if (length - position_ <= kLongestBlock) return {position_, length};
  for (std::uint32_t end = position_ + kUsualBlock; end < position_ + kLongestBlock; ++end) {
    const std::uint32_t claim = utterance_->characters[end].claim;
    if (claim != kUnclaimed) return {position_, utterance_->claims[claim].characters.end};
  }
  return {position_, position_ + kLongestBlock};
}

// A counting sort.
void Viterbi::assign_turns(Range block, std::size_t first_word) {
  const std::span<const Candidate> words = proposals_.words.from(first_word);
  counts_.resize(block.size());
  std::ranges::fill(counts_.all(), 0);
  std::uint32_t furthest = block.end;
  for (const Candidate& word : words) {
    ++counts_[word.characters.begin - block.begin];
    furthest = std::max(furthest, word.characters.end);
  }
  auto turn = static_cast<std::uint32_t>(turns_.size());
  for (std::uint32_t& count : counts_.all()) turn += std::exchange(count, turn);
  turns_.resize(turn);
  auto index = static_cast<std::uint32_t>(first_word);
  for (const Candidate& word : words) {
    turns_[counts_[word.characters.begin - block.begin]++].word = index++;
  }
  const std::size_t reached = nodes_.size();
  nodes_.resize(std::max<std::size_t>(reached, furthest - origin_ + 1));
  std::ranges::fill(nodes_.from(reached), Node{{kNoPath, kNoPath, kNoPath}, 0});
}

// No word ends in a space, so all paths cross it together.
[[gnu::noinline]] Viterbi::Path Viterbi::cheapest_of_all(std::size_t node, WordClass next) {
  std::size_t before_spaces = node;
  while (nodes_[before_spaces].best[0] == kNoPath) --before_spaces;
  nodes_[node] = nodes_[before_spaces];
  Path least = cheapest_before(nodes_[node].best, next, tables_);
  for (std::size_t other = nodes_[node].spilled; other != 0; other = spills_[other].next) {
    least =
        std::min(least, cheapest_before({spills_[other].path, kNoPath, kNoPath}, next, tables_));
  }
  return least;
}

[[gnu::noinline]] void Viterbi::spill(Path path, Node& node) {
  spills_.add({path, node.spilled});
  node.spilled = spills_.size() - 1;
}

void Viterbi::extend(Range block, std::size_t first_word) {
  const std::size_t first_turn = turns_.size();
  assign_turns(block, first_word);
  const Candidate* const words = proposals_.words.all().data();
  const std::span<Turn> turns = turns_.all();
  Node* const nodes = nodes_.all().data();
  const std::uint32_t origin = origin_;
  const Context::Tables tables = tables_;
  for (std::size_t turn = first_turn; turn < turns.size(); ++turn) {
    const Candidate& word = words[turns[turn].word];
    const Node& from = nodes[word.characters.begin - origin];
    Path before = cheapest_before(from.best, word.word_class, tables);
    if (from.spilled != 0 || from.best[0] == kNoPath) [[unlikely]] {
      before = cheapest_of_all(word.characters.begin - origin, word.word_class);
    }
    turns[turn].previous = static_cast<std::uint32_t>(before);

    Node& to = nodes[word.characters.end - origin];
    Path path = path_of(cost_of_path(before) + word.cost, turn, word.word_class);
#pragma GCC unroll 3
    for (Path& kept : to.best) {
      path = greater(std::exchange(kept, lesser(kept, path)), path);
    }
    if (!is_outclassed(path, to.best[0], tables)) [[unlikely]] {
      spill(path, to);
    }
  }
  position_ = block.end;
  if (position_ < utterance_->keys.size()) end_block();
}

void Viterbi::end_block() {
  const bool must_cut =
      position_ - origin_ >= kLongestStretch && nodes_[position_ - origin_].best[0] != kNoPath;
  cheapest_of_all(position_ - origin_, Context::kEdge);
  const std::span<Node> ahead = nodes_.from(position_ - origin_);
  const auto [best, second, third] = ahead.front().best;
  const std::int64_t spent = cost_of_path(best);
  utterance_->cost += spent;
  const bool all_meet = ahead.size() == 1 && ahead.front().spilled == 0 &&
                        is_outclassed(second, best, tables_) && is_outclassed(third, best, tables_);
  if (all_meet || must_cut) {
    commit(best);
    return restart(static_cast<WordClass>(class_of_path(best)));
  }
  // Costs count from here on, so that no length of text overflows them.
  for (Node& node : ahead) {
    for (Path& path : node.best) path -= path == kNoPath ? 0 : spent * kUnitCost;
    for (std::size_t other = node.spilled; other != 0; other = spills_[other].next) {
      spills_[other].path -= spent * kUnitCost;
    }
  }
}

[[gnu::flatten]] void Viterbi::commit(Path last) {
  Shortlist<std::uint32_t>& backwards = counts_;
  backwards.clear(nodes_.size());
  for (std::size_t turn = turn_before(turns_.size(), static_cast<std::uint32_t>(last)); turn != 0;
       turn = turn_before(turn, turns_[turn].previous)) {
    backwards.add_if(true, turns_[turn].word);
  }
  std::vector<Word>& words = utterance_->words;
  for (std::size_t index = backwards.size(); index-- > 0;) {
    static_cast<Candidate&>(words.emplace_back()) = proposals_.words[backwards[index]];
  }
}

void Viterbi::finish() {
  const Path best = cheapest_of_all(nodes_.size() - 1, Context::kEdge);
  commit(best);
  utterance_->cost = utterance_->words.empty() ? 0 : utterance_->cost + cost_of_path(best);
}

}  // namespace langdu
