#include "models/syllables/syllabifier.h"

#include <algorithm>

#include "core/text/utf8.h"
#include "models/morphology/numerals.h"

namespace langdu {
namespace {

// All that stands between two syllables of a word is one literal, of the kind that it begins with.
void add_to_literal(Utterance& utterance, const Word& word, Kind kind, ByteSpan span,
                    std::string_view text) {
  const auto next_syllable = static_cast<std::uint32_t>(utterance.syllables.size());
  const Range stored = utterance.store(text);
  if (utterance.literals.size() > word.literals.begin) {
    Literal& last = utterance.literals.back();
    if (last.next_syllable == next_syllable) {
      last.text.end = stored.end;
      last.span.end = std::max(last.span.end, span.end);
      return;
    }
  }
  utterance.literals.push_back({span, kind, next_syllable, stored});
}

// What is said in place of a claim has been folded, so its letters and digits are ASCII.
Kind kind_of_said(char32_t code) {
  if ((code >= U'a' && code <= U'z') || (code >= U'A' && code <= U'Z')) return Kind::kLetter;
  return code >= U'0' && code <= U'9' ? Kind::kDigit : Kind::kPunctuation;
}

}  // namespace

Syllabifier::Syllabifier(const Image& image)
    : hanzi_(image),
      dictionary_(image),
      morphology_(image),
      names_(image),
      transliteration_(image) {}

void Syllabifier::spell_out(Utterance& utterance) const {
  utterance.syllables.clear();
  utterance.literals.clear();
  utterance.strings.clear();
  for (Word& word : utterance.words) {
    word.syllables.begin = static_cast<std::uint32_t>(utterance.syllables.size());
    word.literals.begin = static_cast<std::uint32_t>(utterance.literals.size());
    add_parts(utterance, word);
    word.syllables.end = static_cast<std::uint32_t>(utterance.syllables.size());
    word.literals.end = static_cast<std::uint32_t>(utterance.literals.size());
    const std::span<Syllable> syllables = utterance.syllables_of(word);
    if (syllables.empty()) continue;
    read(word, word.source, syllables);
    syllables.back().seam = Seam::kWord;
  }
}

void Syllabifier::add_parts(Utterance& utterance, const Word& word) const {
  for (std::uint32_t index = word.characters.begin; index < word.characters.end; ++index) {
    const Character& character = utterance.characters[index];
    if (character.claim != kUnclaimed && utterance.claims[character.claim].respelled) {
      const Claim& claim = utterance.claims[character.claim];
      for (const Said& said :
           std::span(utterance.said).subspan(claim.said.begin, claim.said.size())) {
        const HanziTable::Ids ids = hanzi_.find(said.code);
        if (ids.own != kNoHanzi || said.pinyin) {
          add_syllable(utterance, said, ids);
        } else {
          add_to_literal(utterance, word, kind_of_said(said.code), said.span, to_utf8(said.code));
        }
      }
      index = claim.characters.end - 1;
    } else if (character.kind == Kind::kHanzi) {
      add_syllable(utterance, {character.code, character.span}, {character.hanzi, character.plain});
    } else if (character.kind == Kind::kLetter || character.kind == Kind::kDigit) {
      add_to_literal(utterance, word, character.kind, character.span, to_utf8(character.code));
    } else {
      add_to_literal(utterance, word, character.kind, character.span,
                     utterance.text_of(character.span));
    }
  }
}

void Syllabifier::add_syllable(Utterance& utterance, const Said& said, HanziTable::Ids ids) const {
  utterance.syllables.push_back({.code = said.code,
                                 .span = said.span,
                                 .hanzi = ids.own,
                                 .plain = ids.plain,
                                 .pinyin = said.pinyin ? said.pinyin : hanzi_.readings(ids.own)[0],
                                 .settled = static_cast<bool>(said.pinyin),
                                 .keeps_tone = said.keeps_tone,
                                 .seam = said.seam});
}

void Syllabifier::read(const Word& word, Source source, std::span<Syllable> syllables) const {
  const bool is_derived = word.source == Source::kMorphology && word.form != Numerals::kForm;
  if (is_derived && syllables.size() == word.syllables.size()) {
    if (morphology_.forms()[word.form].kind != Form::kReduplication) {
      read(word, word.stem_source, morphology_.stem_of(word, syllables));
    }
    morphology_.read(word, syllables);
    return;
  }
  switch (source) {
    case Source::kName: names_.read(word.form, syllables); break;
    case Source::kTransliteration: transliteration_.read(syllables); break;
    default:
      if (word.entry == EntryId::kNone) {
        dictionary_.read_unlisted(syllables);
      } else {
        dictionary_.read(word.entry, syllables);
        if (syllables.size() == 1) keep_own_reading(syllables.front());
      }
  }
}

// Alone, a Traditional hanzi says more than its key does: 幹 is gan4, though 干 may be gan1.
void Syllabifier::keep_own_reading(Syllable& syllable) const {
  if (syllable.hanzi == syllable.plain) return;
  const std::span<const Pinyin> own = hanzi_.readings(syllable.hanzi);
  if (std::ranges::find(own, syllable.pinyin) == own.end()) syllable.pinyin = own.front();
}

}  // namespace langdu
