#include "core/learning/hidden_states.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "core/learning/align.h"
#include "core/learning/transition_counts.h"

namespace langdu::learning {
namespace {

using Moves = std::vector<MoveId>;

/// SplitMix64, which gives the same numbers everywhere.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : state_(seed) {}

  std::uint64_t roll() {
    std::uint64_t bits = state_ += 0x9E3779B97F4A7C15;
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EB;
    return bits ^ (bits >> 31U);
  }

 private:
  std::uint64_t state_;
};

/// The moves of each symbol, which are consecutive.
class Deal {
 public:
  struct Hand {
    std::uint32_t first = 0;
    std::uint32_t size = 0;
  };

  /// Each symbol gets one state, shared if there are too few. The rest go by Sainte-Laguë's method
  /// on the square roots of the symbols' counts.
  Deal(std::span<const Example> examples, std::size_t state_count) {
    std::vector<double> counts;
    const auto count = [&](std::size_t symbol) {
      if (symbol >= counts.size()) counts.resize(symbol + 1);
      if (counts[symbol]++ == 0) ++symbol_count_;
    };
    for (const Example& example : examples) {
      for (const Label label : example.input) count(symbol_of(label, fst::Side::kInput));
      for (const Label label : example.output) count(symbol_of(label, fst::Side::kOutput));
    }
    for (const double each : counts) hands_.push_back({0, each > 0 ? 1U : 0U});
    std::vector<double> claims(counts.size());
    for (std::size_t dealt = symbol_count_ + 1; dealt < state_count; ++dealt) {
      for (std::size_t i = 0; i < claims.size(); ++i) {
        claims[i] = std::sqrt(counts[i]) / (2 * hands_[i].size + 1);
      }
      ++hands_[std::max_element(claims.begin(), claims.end()) - claims.begin()].size;
    }
    for (std::size_t symbol = 0; symbol < hands_.size(); ++symbol) add_moves(symbol, state_count);
  }

  const std::vector<Move>& moves() const { return moves_; }
  Hand hand(Label label, fst::Side side) const { return hands_[symbol_of(label, side)]; }

 private:
  static std::size_t symbol_of(Label label, fst::Side side) {
    return std::size_t{label} * 2 + (side == fst::Side::kOutput ? 1 : 0);
  }

  void add_moves(std::size_t symbol, std::size_t state_count) {
    hands_[symbol].first = static_cast<std::uint32_t>(moves_.size());
    for (std::size_t i = 0; i < hands_[symbol].size; ++i) {
      Move move{.state = static_cast<std::uint32_t>(moves_.size() % state_count)};
      (symbol % 2 == 0 ? move.input : move.output) = static_cast<Label>(symbol / 2);
      moves_.push_back(move);
    }
  }

  std::size_t symbol_count_ = 0;
  std::vector<Hand> hands_;
  std::vector<Move> moves_ = {Move()};
};

/// Over these symbols alone, no alignment is likelier than another until the states mean something.
/// So the first alignments are a memoryless model's. The first states are random, but the same
/// after the same symbol.
std::vector<Moves> first_paths(std::span<const Example> examples, const Deal& deal,
                               std::uint64_t salt, const Progress& progress) {
  const Alignments aligned = align(examples, {1, 1}, progress);
  std::vector<Moves> paths;
  for (const Labels& units : aligned.paths) {
    Moves& path = paths.emplace_back();
    std::uint64_t before = 0;
    const auto add = [&](Label label, fst::Side side) {
      if (label == fst::kEpsilon) return;
      const Deal::Hand hand = deal.hand(label, side);
      const std::uint64_t drawn = Dice(salt + (before << 32U) + hand.first).roll();
      path.push_back(static_cast<MoveId>(hand.first + drawn % hand.size));
      before = hand.first;
    };
    for (const Label unit : units) {
      add(aligned.units[unit - 1].input[0], fst::Side::kInput);
      add(aligned.units[unit - 1].output[0], fst::Side::kOutput);
    }
  }
  return paths;
}

/// The Viterbi search over both words at once. A cell is a place in each word; the paths to the
/// cells of one antidiagonal have made equally many moves, and compete in a beam.
class PairViterbi {
 public:
  PairViterbi(const Deal& deal, std::uint64_t seed) : deal_(deal), dice_(seed) {}

  void set_temperature(double temperature) {
    for (std::size_t i = 0; i < noise_.size(); ++i) {
      const double uniform = (static_cast<double>(i) + 0.5) / static_cast<double>(noise_.size());
      noise_[i] = std::pow(-std::log(uniform), -temperature);
    }
  }

  void search(const Example& example, const TransitionCounts& counts, Moves& path) {
    tokens_.assign(1, {1, 0, kEndOfWord, 0});
    std::size_t first = 0;
    for (std::size_t made = 0; made < example.input.size() + example.output.size(); ++made) {
      const std::size_t last = tokens_.size();
      for (std::size_t begin = first, end = first; begin < last; begin = end) {
        const std::uint32_t read = tokens_[begin].read;
        while (end < last && tokens_[end].read == read) ++end;
        if (made - read < example.output.size()) {
          advance(begin, end, deal_.hand(example.output[made - read], fst::Side::kOutput), read,
                  counts);
        }
        if (read < example.input.size()) {
          advance(begin, end, deal_.hand(example.input[read], fst::Side::kInput), read + 1, counts);
        }
      }
      prune(last);
      first = last;
    }
    const std::size_t last = tokens_.size();
    advance(first, last, {index_of(kEndOfWord), 1}, 0, counts);
    path.clear();
    for (std::size_t token = tokens_.back().from; token != 0; token = tokens_[token].from) {
      path.push_back(tokens_[token].move);
    }
    std::reverse(path.begin(), path.end());
  }

 private:
  struct Token {
    double probability;
    std::uint32_t from;
    MoveId move;
    std::uint32_t read;  ///< How much of the input. An antidiagonal's tokens are sorted by it.
  };

  /// Adds a token for each move of the hand, from the best of one cell's tokens.
  void advance(std::size_t begin, std::size_t end, Deal::Hand hand, std::uint32_t read,
               const TransitionCounts& counts) {
    const std::size_t added = tokens_.size();
    for (std::uint32_t i = 0; i < hand.size; ++i) {
      tokens_.push_back({0, 0, static_cast<MoveId>(hand.first + i), read});
    }
    for (std::size_t from = begin; from < end; ++from) {
      const TransitionCounts::Row row = counts.after(tokens_[from].move);
      std::size_t luck = dice_.roll() % kNoiseLevels;
      const std::size_t stride = dice_.roll() | 1U;
      for (std::size_t i = 0; i < hand.size; ++i, luck = (luck + stride) % kNoiseLevels) {
        const double probability = tokens_[from].probability * row[hand.first + i] * noise_[luck];
        if (probability <= tokens_[added + i].probability) continue;
        tokens_[added + i].probability = probability;
        tokens_[added + i].from = static_cast<std::uint32_t>(from);
      }
    }
  }

  /// Also scales the best token to 1, so that no word is too long for a double.
  void prune(std::size_t first) {
    constexpr double kLeastShare = 1e-6;
    const auto begin = tokens_.begin() + static_cast<std::ptrdiff_t>(first);
    double best = 0;
    for (auto token = begin; token != tokens_.end(); ++token) {
      best = std::max(best, token->probability);
    }
    for (auto token = begin; token != tokens_.end(); ++token) token->probability /= best;
    tokens_.erase(
        std::remove_if(begin, tokens_.end(),
                       [](const Token& token) { return token.probability < kLeastShare; }),
        tokens_.end());
  }

  static constexpr std::size_t kNoiseLevels = 1024;

  const Deal& deal_;
  Dice dice_;
  std::array<double, kNoiseLevels>
      noise_{};  // Factors: the quantiles of exp(temperature × Gumbel).
  std::vector<Token> tokens_;
};

}  // namespace

HiddenModel learn_hidden_states(std::span<const Example> examples, const HiddenLearning& learning,
                                const Progress& progress) {
  if (learning.states == 0 || learning.states > HiddenLearning::kMostStates) {
    throw Error(Fault::kArgument,
                fmt::format("a hidden model has from 1 to {} states", HiddenLearning::kMostStates));
  }
  Dice dice(learning.seed);
  const Deal deal(examples, learning.states);
  std::vector<Moves> paths = first_paths(examples, deal, dice.roll(), progress);
  TransitionCounts counts(deal.moves(), learning.states);
  for (const Moves& path : paths) counts.add(path, 1);

  PairViterbi viterbi(deal, dice.roll());
  for (std::size_t round = 0; round < learning.rounds; ++round) {
    progress.report("re-estimating", round, learning.rounds);
    if (round == learning.rounds / 2 && learning.distributions > 0) {
      counts.tie(learning.distributions);
    }
    // The last tenth of the rounds are cold, so that the model settles in its local optimum.
    const double cooled = static_cast<double>(round + 1) / (0.9 * learning.rounds);
    viterbi.set_temperature(learning.temperature * std::max(0.0, 1 - cooled));
    for (std::size_t i = 0; i < examples.size(); ++i) {
      counts.add(paths[i], -1);
      viterbi.search(examples[i], counts, paths[i]);
      counts.add(paths[i], 1);
    }
  }
  return counts.to_fst();
}

}  // namespace langdu::learning
