#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/fst/frozen_fst.h"
#include "core/image/image.h"
#include "core/rules/pattern_table.h"
#include "core/rules/rule_file.h"
#include "core/rules/rule_origin.h"

namespace langdu::rules {

/// Treats a file's rules as rivals for a stretch of text, not as a cascade. Of the rules whose
/// contexts hold in the input, those with the longest match compete, and the cheapest path wins.
///
/// Three table look-ups for each character find the matches and test all contexts at once; only
/// then is a transducer searched, usually just one. Safe to share between threads.
class Matcher {
 public:
  /// Bounds a match and each context, in characters, so that work is linear in the text.
  static constexpr std::size_t kReach = 200;

  struct Match {
    std::size_t end = 0;
    float cost = 0;
    std::u32string_view output;        ///< Lasts until the scratch is used again.
    const RuleOrigin* rule = nullptr;  ///< The winner; lasts as long as the matcher.
  };

  /// One thread's working memory. It allocates only to grow.
  class Scratch {
    friend Matcher;

    struct Ending {
      std::size_t end;
      RuleSet rules;
    };

    struct Token {
      fst::StateId state;
      float cost;
      std::uint32_t previous;
      Symbol output;
    };

    std::vector<Ending> endings_;
    std::vector<Token> tokens_;
    SymbolString output_;
  };

  /// Adds sections whose names begin with `name`. Throws, naming the rule, if one is optional or
  /// matches the empty string, or if there are more than RuleSet::kCapacity.
  static void compile(const RuleFile& file, const std::string& name, ImageWriter& writer);

  Matcher(Image image, const std::string& name);

  /// A quick test that spares most calls of `match`.
  bool may_begin(char32_t character) const {
    return character >= kListedCharacters ||
           (beginnings_[character / 64] >> character % 64 & 1U) != 0;
  }

  /// The best match of `rules` from `begin` to no later than `limit`. Contexts see the whole text.
  std::optional<Match> match(std::u32string_view text, std::size_t begin, std::size_t limit,
                             Scratch& scratch, const RuleSet& rules = RuleSet::all()) const;

  RuleSet rules_named(std::string_view name) const;

  /// The named symbols that an output may hold, from kFirstNamedSymbol on.
  std::vector<std::string_view> symbol_names() const { return bodies_.classes().names(); }

 private:
  struct Entry {
    fst::StateId start;
    float least_cost;  ///< Rules are numbered in this order.
  };

  class Search;

  static constexpr char32_t kListedCharacters = 0x10000;
  static std::vector<std::uint64_t> find_beginnings(const PatternTable& bodies);

  void find_endings(std::u32string_view text, std::size_t begin, std::size_t limit,
                    Scratch& scratch) const;

  Image image_;
  PatternTable bodies_;
  std::span<const std::uint64_t> beginnings_;  // A bit for each listed character.
  PatternTable left_contexts_;
  PatternTable right_contexts_;
  fst::FrozenFst<Weight> changes_;
  /// For each state, bit n is set if a path to the end reads n symbols; the top bit, that or more.
  std::span<const std::uint32_t> lengths_;
  std::span<const Entry> entries_;
  std::vector<RuleOrigin> origins_;
};

}  // namespace langdu::rules
