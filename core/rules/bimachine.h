#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "core/rules/alphabet.h"
#include "core/rules/dfa.h"
#include "core/rules/rule_file.h"

namespace langdu::rules {

/// A function on strings that keeps their length (Schützenberger 1961). What it writes for a symbol
/// depends on the state in which `left` arrives there from the start, and `right` from the end.
struct Bimachine {
  static constexpr ClassId kUnchanged = kEmptyClass;

  ClassId output(std::uint32_t left_state, std::size_t letter, std::uint32_t right_state) const {
    const std::vector<ClassId>& table = outputs[letter];
    if (table.empty()) return kUnchanged;
    return table[left.values[left_state] * right_value_count + right.values[right_state]];
  }

  /// For each class, the label of the automata. Classes that behave alike share a letter.
  std::vector<std::uint16_t> letters;
  Dfa left;
  Dfa right;
  std::size_t right_value_count = 0;
  /// For each letter a table over the automata's values, or none if the letter never changes.
  std::vector<std::vector<ClassId>> outputs;
};

/// Throws, naming the rule, unless it is obligatory, keeps lengths and has one result. `alphabet`
/// must cover the rule.
Bimachine bimachine_of(const RuleFile& file, const Rule& rule, const Alphabet& alphabet);

/// Does what `first` and then `second` do, or is nothing if an automaton would pass `most_states`
/// before it is minimized. O(most_states × letters × states of `first` + most_states²).
std::optional<Bimachine> compose(const Bimachine& first, const Bimachine& second,
                                 std::size_t most_states);

}  // namespace langdu::rules
