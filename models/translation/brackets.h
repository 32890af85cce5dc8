#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "core/fst/fst.h"

/// The language of bracketed trees. A family is a head and its dependents in the source's order,
/// each after a marker of its position from the head in the target's order:
///
///     私は [0 したいのです -1 チャージ ]   →   私は チャージ したいのです
///
/// The opening bracket and the first marker are one symbol. Families nest.
namespace langdu::translation::brackets {

using fst::Label;
using fst::Labels;

inline constexpr int kFarthestPosition = 3;
inline constexpr Label kPositions = 2 * kFarthestPosition + 1;

inline constexpr Label kClose = 1;
/// This label and all greater ones are words.
inline constexpr Label kFirstWord = kClose + 1 + 2 * kPositions;

constexpr Label first_member(int position) {
  return kClose + 1 + static_cast<Label>(position + kFarthestPosition);
}
constexpr Label next_member(int position) { return first_member(position) + kPositions; }

/// Such as "[0", "+1" or "]".
std::string name_of(Label bracket);

/// Accepts the strings of brackets and `words` that nest at most `depth` deep, in which each family
/// has one head, a dependent and no empty member. It has about 3^(depth + 1) states.
fst::Fst<fst::Tropical> check(std::size_t depth, std::span<const Label> words);

/// Carries out the instructions of a string that `check` accepts. The result lists the words in
/// their new order, each as its old place among the words.
std::vector<std::size_t> interpret(std::span<const Label> tree);

}  // namespace langdu::translation::brackets
