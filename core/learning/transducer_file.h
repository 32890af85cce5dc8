#pragma once

#include <cstdint>
#include <string>
#include <variant>

#include "core/fst/fst.h"
#include "core/fst/symbol_table.h"
#include "core/learning/pair_model.h"
#include "core/text/text_file.h"

/// Transducers that are learned from pairs of words (Gilloux 1991).
namespace langdu::learning {

/// How the text of a word divides into symbols.
enum class Spacing : std::uint8_t { kCharacters, kSpaces };

/// How the labels of both sides are written.
struct Notation {
  fst::SymbolTable symbols;
  Spacing input = Spacing::kCharacters;
  Spacing output = Spacing::kCharacters;
};

/// A Markov model with hidden states. Each arc reads a symbol, writes one, or backs off.
using HiddenModel = fst::Fst<fst::Tropical>;

/// What either learner makes, and what a model's file holds.
struct Learned {
  Notation notation;
  std::variant<PairTable, HiddenModel> model;
};

std::string to_text(const Learned& learned);

/// Errors name the line.
Learned read_learned(const TextFile& file);

}  // namespace langdu::learning
