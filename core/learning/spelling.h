#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/learning/transducer_file.h"

namespace langdu::learning {

/// No word to learn from or to transduce has more symbols.
inline constexpr std::size_t kLongestWord = 100;

/// The names of a word's symbols. A space among characters is "<space>".
std::vector<std::string_view> symbol_names(std::string_view word, Spacing spacing);

/// Undoes `symbol_names`.
std::string spell(std::span<const Label> labels, const fst::SymbolTable& symbols, Spacing spacing);

/// Turns what people type into the labels that a model reads.
class Alphabet {
 public:
  struct Encoded {
    Labels labels;
    std::vector<std::string> unknown;  ///< The symbols that were left out.
  };

  /// `known` lists the labels to use, in any order and with repeats. The table must outlive it.
  Alphabet(const fst::SymbolTable& symbols, Spacing spacing, const Labels& known);

  /// A symbol that is not known is tried in the other case, and then without its accents.
  Encoded encode(std::string_view word) const;

 private:
  Encoded encode_as_it_is(std::string_view word) const;
  Label label_of(std::string_view name) const;

  const fst::SymbolTable& symbols_;
  Spacing spacing_;
  std::vector<bool> known_;
};

}  // namespace langdu::learning
