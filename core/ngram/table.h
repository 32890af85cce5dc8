#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "core/fst/arc.h"
#include "core/text/text_file.h"

/// Back-off n-gram models over labels. `estimate` makes a Table, which is what files hold; a Model
/// is a table made ready for stepping, and an Acceptor is a model as a machine. Costs are in nats.
namespace langdu::ngram {

using fst::Label;
using fst::Labels;

/// First in an n-gram it is the start of a sentence; last, or alone, it is the end.
inline constexpr Label kBoundary = fst::kEpsilon;

struct Gram {
  std::uint32_t history = 0;  ///< The index of the n-gram without its last label.
  Label label = kBoundary;
  float cost = 0;          ///< Of the label after the history.
  float backoff_cost = 0;  ///< Of forgetting this n-gram's first label, when it is a history.
};

/// A trie of n-grams, sorted by history and then by label. The first is the empty n-gram, whose
/// cost is that of any label without a unigram.
using Table = std::vector<Gram>;

/// The n-grams that extend n-gram i lie from result[i] up to result[i + 1].
std::vector<std::uint32_t> extension_bounds(const Table& table);

/// A header, then a line for each n-gram, depth first: its length, its last label, its cost and any
/// back-off cost. Costs are whole numbers of steps.
std::string to_text(const Table& table, std::size_t steps_per_nat = 1000);

/// Reads what `to_text` wrote at the front of `lines`, and drops it from them, so that a table can
/// be a part of a larger file. Errors name the line; `file` is for the one that there is no line.
Table take_table(std::span<const Line>& lines, const Place& file);

}  // namespace langdu::ngram
