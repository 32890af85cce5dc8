#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/learning/pair_decoder.h"
#include "core/learning/spelling.h"

namespace langdu::learning {

enum class Direction : std::uint8_t { kForward, kInverse };

struct Ranked {
  Labels output;
  double probability = 0;
};

/// A learned model of either kind, ready to read words from one of its sides. It belongs to one
/// thread.
class WordTransducer {
 public:
  WordTransducer(const Learned& learned, Direction direction);
  WordTransducer(const WordTransducer&) = delete;
  WordTransducer& operator=(const WordTransducer&) = delete;

  const fst::SymbolTable& symbols() const { return notation_.symbols; }
  Alphabet::Encoded encode(std::string_view word) const { return alphabet_.encode(word); }
  std::string spell_output(std::span<const Label> output) const;

  /// The output of the likeliest path. These throw Fault::kLimit beyond kLongestWord.
  Labels best(std::span<const Label> word);

  /// Up to `count` different outputs, the likeliest first. An output's probability is that of its
  /// best path among all the paths for the word, as if the model were unifilar.
  std::vector<Ranked> rank(std::span<const Label> word, std::size_t count);

  /// The joint costs of words and outputs, for the operations of core/fst.
  fst::Fst<fst::Tropical> to_fst() const;

 private:
  fst::Fst<fst::Tropical> lattice(std::span<const Label> word, const fst::Beam& beam);
  Labels readable_labels() const;

  Notation notation_;
  std::variant<PairModel, HiddenModel> model_;
  Alphabet alphabet_;
  PairDecoder decoder_;
};

/// Applies the composition of a transducer with its inverse, which gives the words that share an
/// output with this one. Each has the sum of P(output | word) P(other word | output) over the
/// word's likeliest outputs.
std::vector<Ranked> rank_round_trips(WordTransducer& there, WordTransducer& back,
                                     std::span<const Label> word, std::size_t count);

}  // namespace langdu::learning
