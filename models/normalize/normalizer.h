#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/image/image.h"
#include "core/rules/matcher.h"
#include "models/hanzi/hanzi_table.h"
#include "models/normalize/marks.h"
#include "models/stage/settings.h"
#include "models/utterance/utterance.h"

namespace langdu {

struct Compilation;
void compile_normalize(const Compilation& compilation);

/// Claims numbers and symbols, and says how they are read, by the grammars in rules/ and the
/// user's. Takes linear time, and allocates nothing once its scratch is warm. Safe to share between
/// threads.
class Normalizer {
 public:
  struct Scratch {
    std::u32string text;
    rules::Matcher::Scratch search;
  };

  /// Compiles the rule files of the settings. An error in one names the file, line and column.
  Normalizer(const Image& image, const Settings& settings);

  /// Leaves alone the characters that are claimed already, though contexts see them.
  void expand(Utterance& utterance, Scratch& scratch) const;

  /// Reads some characters as one of SSML's types, such as "digits" or "date:mdy", before `expand`
  /// reads the rest. False if there is no such type or nothing in them fits it.
  bool say_as(std::string_view type, Range characters, Utterance& utterance,
              Scratch& scratch) const;

 private:
  enum class Script : bool { kAsWritten, kSimplified };

  struct Grammar {
    Grammar(const Image& image, const std::string& name);

    /// `scratch.text` holds the characters of the range.
    void claim_matches(const rules::RuleSet& active, Range characters, Utterance& utterance,
                       Scratch& scratch) const;

    rules::Matcher matcher;
    Marks marks;
  };

  static Grammar user_grammar(const std::string& path);
  void spell(const Utterance& utterance, Range characters, Script script,
             std::u32string& text) const;

  HanziTable hanzi_;
  Grammar ordinary_;
  Grammar say_as_;
  std::vector<Grammar> user_grammars_;  // The one that wins comes first.
};

}  // namespace langdu
