#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "core/fst/symbol_table.h"
#include "models/recognition/machines.h"

namespace langdu::recognition {

/// The word lattice of one line, built from left to right. It always has a path.
class Hypotheses {
 public:
  struct Ranked {
    std::string text;
    double cost;
  };

  Hypotheses();

  /// The lattice must have a path, and `text_of` names the words that it writes.
  void append(Lattice words, const std::function<std::string(Label)>& text_of);
  /// A word that is certain, such as a punctuation mark.
  void append(std::string_view word);

  /// The words of the best path, with `separator` between them.
  std::string best(std::string_view separator = "") const;

  /// The best texts, each once however its words are divided, unless `separator` shows that.
  std::vector<Ranked> ranked(std::size_t most, std::string_view separator = "") const;

  /// An acceptor in AT&T text, of the arcs on paths within `margin` of the best.
  std::string att_text(double margin) const;

 private:
  Lattice lattice_;
  fst::SymbolTable names_;
};

}  // namespace langdu::recognition
