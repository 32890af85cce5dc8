#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/rules/rule_origin.h"
#include "lexicon/syllable.h"
#include "lexicon/tag.h"
#include "models/utterance/units.h"

namespace langdu {

enum class Kind : std::uint8_t {
  kHanzi,
  kDigit,
  kLetter,
  kSpace,
  kPunctuation,
  kSymbol,
  kUnknown,
};

/// What a character that is no hanzi tells of the hanzi beside it.
enum class Role : std::uint8_t { kHanzi, kStop, kComma, kList, kOpen, kClose, kNumber, kLatin };

/// Which model made a word.
enum class Source : std::uint8_t {
  kDictionary,
  kMorphology,
  kName,
  kTransliteration,
  kUser,
  kNumber,
  kLatin,
  kPunctuation,
  kSymbol,
  kUnknown,
};

/// As in the JSON. The view ends with a zero byte.
std::string_view name_of(Source source);

/// What gave a syllable its dictionary reading.
enum class Decider : std::uint8_t {
  kHanzi,       ///< The hanzi's commonest reading.
  kDictionary,  ///< The entry of its word, or of the word's stem.
  kPhrase,      ///< The entry of a part of a word that is not listed.
  kAffix,
  kName,
  kTransliteration,
  kRule,
  kLatin,
  kPolyphone,
  kTaiwan,
  kUser,
  kMarkup,
};

/// As in the C API. The view ends with a zero byte.
std::string_view name_of(Decider decider);

/// By how much a reading beat the next best, in steps of kCostPerMargin. It saturates.
using Margin = std::uint8_t;
inline constexpr Cost kCostPerMargin = 5;

/// How loosely a syllable is bound to the next. A word is a binary tree of morphemes, and a seam's
/// height is that of the node which joins its two sides: 展览|馆 has kMorpheme after 览.
enum class Seam : std::uint8_t { kNone, kMorpheme, kCompound, kOuter, kWord };

/// The breaks #1 to #4.
enum class Break : std::uint8_t { kNone, kProsodicWord, kPhrase, kIntonationPhrase, kSentence };

inline constexpr std::uint32_t kUnclaimed = 0xFFFFFFFF;

struct Character {
  char32_t code = 0;  ///< In its plain form: a full-width digit is ASCII here.
  ByteSpan span;
  std::uint32_t claim = kUnclaimed;
  HanziId hanzi = kNoHanzi;
  HanziId plain = kNoHanzi;  ///< The hanzi in Simplified script.
  Kind kind = Kind::kUnknown;
  Role role = Role::kHanzi;
};
static_assert(sizeof(Character) == 24);

/// One character of what is said in place of a claim: a hanzi, or else part of a literal.
struct Said {
  char32_t code = 0;
  ByteSpan span;
  Pinyin pinyin{};          ///< None to take the dictionary's.
  Seam seam = Seam::kNone;  ///< After it. No dictionary word is looked up across a seam.
  bool keeps_tone = false;  ///< As in Syllable.
};

/// Characters that a stage before the segmenter has taken as one word, or as the stem of one.
struct Claim {
  Range characters;
  Source source = Source::kUnknown;
  Tag tag = Tag::x;
  bool respelled = false;  ///< Whether `said` is read instead. If that is empty, it is silent.
  Decider decider = Decider::kRule;  ///< Of what is said.
  Range said;
  const rules::RuleOrigin* rule = nullptr;  ///< The normalization rule that made it, if one did.
};

/// A word that the segmenter may choose.
struct Candidate {
  Range characters;
  Cost cost = 0;
  EntryId entry = EntryId::kNone;  ///< The dictionary's entry for the word or its stem.
  Tag tag = Tag::x;
  WordClass word_class{};
  Source source = Source::kUnknown;
  Source stem_source = Source::kUnknown;  ///< Set in a derived word.
  std::uint8_t form = 0;  ///< For the source's own use: which affix, how long a family name.
};
static_assert(sizeof(Candidate) == 24);

struct Word : Candidate {
  Range syllables{};
  Range literals{};
  Break break_after = Break::kNone;  ///< It stands before any punctuation that follows.
  bool break_is_pinned = false;      ///< The caller's markup asked for that break.
  std::uint32_t pause = 0;           ///< The caller's milliseconds for that break.
  /// The place of a silent mark. Such a word has no characters, and no stage sees it.
  ByteSpan silent{};
};

/// A place in the text that the caller has named.
struct Mark {
  std::string name;
  std::uint32_t offset = 0;
};

struct Syllable {
  char32_t code = 0;
  ByteSpan span;
  HanziId hanzi = kNoHanzi;
  HanziId plain = kNoHanzi;
  Pinyin pinyin{};          ///< With its dictionary tone.
  Pinyin spoken{};          ///< After sandhi; none for an erhua suffix, which has joined its host.
  bool rhotic = false;      ///< The host of an erhua suffix.
  bool settled = false;     ///< Read by the caller, a rule or a name: context may not change it.
  bool keeps_tone = false;  ///< Exempt from all sandhi but that of the third tone.
  bool weak = false;        ///< Unstressed here, so spoken in the neutral tone.
  Seam seam = Seam::kNone;
  Break break_inside = Break::kNone;  ///< After it, inside a long word.
  Decider decider = Decider::kHanzi;
  Margin margin = 0;   ///< Over `runner_up`.
  Pinyin runner_up{};  ///< The polyphone model's second choice, if it had one.
  Range ipa{};         ///< In Utterance::strings.
};

/// What a word has besides Mandarin syllables: Latin letters, punctuation, what cannot be read.
struct Literal {
  ByteSpan span;
  Kind kind = Kind::kUnknown;
  std::uint32_t next_syllable = 0;  ///< Its place among the syllables.
  Range text;                       ///< In Utterance::strings.
  Range phones{};                   ///< ARPAbet, if it is English; in Utterance::strings.
};

/// One text on its way through the cascade. Each stage fills its layer and keeps the others.
struct Utterance {
  std::string text;

  std::vector<Character> characters;
  /// Each character's `plain` for the segmenter, or kNoHanzi where it is claimed.
  Key keys;
  std::vector<Claim> claims;  ///< Disjoint, in the order in which they were made.
  std::vector<Said> said;

  std::vector<Word> words;  ///< They cover every character but the spaces.
  std::int64_t cost = 0;    ///< Of the words in their context.

  std::vector<Syllable> syllables;
  std::vector<Literal> literals;
  std::string strings;

  std::vector<Mark> marks;
  std::uint32_t leading_pause = 0;  ///< The caller's milliseconds before the first word.

  /// Takes a text, which may be a view of the old one. Empties every layer and keeps the memory.
  void reset(std::string_view new_text);

  /// Appends to `strings`.
  Range store(std::string_view string);

  /// Takes characters that are all unclaimed.
  Claim& claim(Range range, Source source, Tag tag);

  /// The range must not be empty.
  ByteSpan span_of(Range range) const {
    return {characters[range.begin].span.begin, characters[range.end - 1].span.end};
  }
  ByteSpan span_of(const Word& word) const {
    return word.characters.empty() ? word.silent : span_of(word.characters);
  }
  std::string_view text_of(ByteSpan span) const {
    return std::string_view(text).substr(span.begin, span.end - span.begin);
  }
  std::string_view string(Range range) const {
    return std::string_view(strings).substr(range.begin, range.size());
  }

  std::span<Syllable> syllables_of(const Word& word) {
    return {syllables.data() + word.syllables.begin, word.syllables.size()};
  }
  std::span<const Syllable> syllables_of(const Word& word) const {
    return {syllables.data() + word.syllables.begin, word.syllables.size()};
  }
  std::span<const Literal> literals_of(const Word& word) const {
    return {literals.data() + word.literals.begin, word.literals.size()};
  }

  /// Visits a word's syllables, by their index, and its literals in the order of the text.
  template <class OnSyllable, class OnLiteral>
  void for_each_part(const Word& word, OnSyllable on_syllable, OnLiteral on_literal) const {
    std::uint32_t next = word.syllables.begin;
    for (const Literal& literal : literals_of(word)) {
      while (next < literal.next_syllable) on_syllable(next++);
      on_literal(literal);
    }
    while (next < word.syllables.end) on_syllable(next++);
  }
};

}  // namespace langdu
