#pragma once

#include <map>
#include <memory>
#include <set>
#include <string_view>
#include <vector>

#include "data-tools/lexicon/spoken_sentences.h"
#include "data-tools/polyphones/examples.h"
#include "data-tools/polyphones/regression.h"
#include "models/engine/reader.h"

namespace langdu::polyphones {

enum class Decision : std::uint8_t { kPolyphones, kWeakForms };

/// Takes labelled and raw text through the cascade as far as the stage of readings, and gathers
/// what that stage would see. Give it the examples first: they say which hanzi have topics or weak
/// forms.
class Casebook {
 public:
  /// Numbers the labelled sentences, so that some can be held out.
  static constexpr std::size_t kNoSentence = static_cast<std::size_t>(-1);

  Casebook(std::shared_ptr<const Engine> engine, Decision decision);

  void add_examples(const Examples& examples);
  void add_sentence(const corpora::PolyphoneExample& example, std::size_t number);
  void add_speech(const cli::SpokenSentence& sentence);
  /// Known words give the readings of their hanzi away, and so show each reading's topics.
  void add_raw(std::string_view text);
  /// Features know a word by its first and last hanzi, so a case of 种一种 puts 种种 in question
  /// too. This adds the lexicon's own reading of every such word. Call it last.
  void add_questioned_words();

  /// Leaves out the sentences whose number is `fold` modulo `folds`; none if `folds` is 0. A word
  /// that the lexicon is sure of is left out too, unless some case questions it. The pointers last
  /// until the next addition.
  std::vector<const Case*> cases(std::size_t fold = 0, std::size_t folds = 0) const;

  /// The text as the stage of readings gets it.
  const Utterance& spelled_out(std::string_view text);

 private:
  enum class Role : std::uint8_t {
    kOpen,    // The stage always decides it.
    kAgrees,  // With a word that the lexicon is sure of.
    kDisputes,
  };

  enum class Extent : std::uint8_t { kSentence, kFragment, kFrame };

  struct Filed {
    Case one;
    Role role = Role::kOpen;
    readings::Feature word{};
    std::size_t sentence = kNoSentence;
  };

  void add_marked(const corpora::PolyphoneExample& example, Extent extent, std::size_t number);
  void file(const readings::Site& site, Pinyin reading, double weight, std::size_t number);
  Pinyin heard_at(const readings::Site& site, const cli::SpokenSentence& sentence) const;

  std::shared_ptr<const Engine> engine_;
  Decision decision_;
  Reader reader_;
  readings::Testimony testimony_;
  Utterance utterance_;
  std::set<HanziId> exemplified_;
  std::set<HanziId> topical_;
  std::map<std::pair<HanziId, Pinyin>, int> raw_counts_;
  std::vector<Filed> filed_;
};

}  // namespace langdu::polyphones
