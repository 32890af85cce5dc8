#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "core/fst/symbol_table.h"
#include "models/recognition/machines.h"
#include "models/recognition/spoken_syllable.h"

namespace langdu::recognition {

/// A set of units in which speech can be written, and the part of the cascade that makes spoken
/// syllables of them. Its machines fill caches, so each thread needs its own.
class Notation {
 public:
  Notation() = default;
  Notation(const Notation&) = delete;
  Notation& operator=(const Notation&) = delete;
  virtual ~Notation() = default;

  virtual const fst::SymbolTable& units() const = 0;

  /// The units that a name may stand for: five if it lacks a tone, and none if it is unknown.
  virtual Labels units_named(std::string_view name) const = 0;

  /// The acceptor of what a text without punctuation may stand for. Throws Fault::kInput, naming
  /// what it cannot read.
  virtual Lattice read(std::string_view text) const = 0;

  /// The likeliest units for the syllables.
  virtual Labels pronounce(std::span<const SpokenSyllable> syllables) = 0;

  /// From units to the labels of spoken syllables.
  virtual Machine& to_syllables() = 0;
};

/// Syllables, as the formats `pinyin` and `spoken` have them. Letters that are not one syllable are
/// divided in every possible way ("nihao").
std::unique_ptr<Notation> pinyin_notation();

/// Initials and toned finals, as the format `phones` has them. It also takes the y, w, rr and
/// pauses of forced aligners.
std::unique_ptr<Notation> broad_notation();

/// The allophones of the format `ipa`, through the inverse of the allophone forest.
std::unique_ptr<Notation> narrow_notation();

}  // namespace langdu::recognition
