#include "models/syllables/syllabifier.h"

#include <algorithm>

#include "core/text/utf8.h"
#include "models/morphology/numerals.h"
#include "models/prepare/plain_form.h"
#include "models/prepare/prepare.h"

namespace langdu {
namespace {

// Characters of one kind join in a literal, and so do English words with the spaces between them.
// `text_begin` is where the character's text begins in the utterance's strings.
void add_to_literal(Utterance& utterance, const Word& word, Kind kind, ByteSpan span,
                    std::size_t text_begin) {
  const std::uint32_t next_syllable = word.syllables.end;
  const Range stored = Range::of(text_begin, utterance.strings.size());
  if (kind == Kind::kSpace) return;
  if (utterance.literals.size() > word.literals.begin) {
    Literal& last = utterance.literals.back();
    if (last.next_syllable == next_syllable &&
        (last.kind == Kind::kLetter) == (kind == Kind::kLetter)) {
      last.text.end = stored.end;
      last.span.end = std::max(last.span.end, span.end);
      return;
    }
  }
  utterance.literals.emplace_back() = {span, kind, next_syllable, stored};
}

// An apostrophe or a hyphen between letters is part of their word.
Kind kind_of_said(std::span<const Said> said, std::size_t index) {
  const auto is_letter = [&](std::size_t at) {
    return at < said.size() && kind_of(said[at].code) == Kind::kLetter;
  };
  const bool joins = said[index].code == U'\'' || said[index].code == U'-';
  return joins && is_letter(index - 1) && is_letter(index + 1) ? Kind::kLetter
                                                               : kind_of(said[index].code);
}

}  // namespace

Syllabifier::Syllabifier(const Image& image)
    : hanzi_(image),
      dictionary_(image),
      morphology_(image),
      names_(image),
      transliteration_(image) {}

// Three words in four come this way. Nearly all have one or two hanzi, so the first and the last
// are written without asking whether they are the same.
inline void Syllabifier::add_listed(Utterance& utterance, Word& word) const {
  const std::uint32_t size = word.characters.size();
  const Character* const characters = &utterance.characters[word.characters.begin];
  Syllable* const syllables = &utterance.syllables[word.syllables.end];
  const Pinyin* const reading = dictionary_.reading(word.entry, size).data();
  const Seam* const seams = dictionary_.seams(word.entry, size).data();
  const Decider decider = size > 1 ? Decider::kDictionary : Decider::kHanzi;
  const auto fill = [&](std::size_t index, Seam seam) {
    Syllable& syllable = syllables[index];
    syllable.code = characters[index].code;
    syllable.span = characters[index].span;
    syllable.hanzi = characters[index].hanzi;
    syllable.plain = characters[index].plain;
    syllable.pinyin = reading[index];
    syllable.seam = seam;
    syllable.decider = decider;
  };
  fill(0, seams[0]);
  fill(size - 1, Seam::kWord);
  for (std::size_t index = 1; index + 1 < size; ++index) fill(index, seams[index]);
  word.syllables.end += size;
  if (all_hold(size == 1, characters->hanzi != characters->plain)) keep_own_reading(*syllables);
}

void Syllabifier::spell_out(Utterance& utterance) const {
  dictionary_.prefetch_readings(utterance.words);
  utterance.syllables.clear();
  utterance.syllables.resize(utterance.characters.size() + utterance.said.size());
  utterance.literals.clear();
  utterance.strings.clear();
  std::uint32_t syllable_count = 0;
  std::uint32_t literal_count = 0;
  for (Word& word : utterance.words) {
    word.syllables = {syllable_count, syllable_count};
    word.literals = {literal_count, literal_count};
    if (word.source == Source::kDictionary) {
      add_listed(utterance, word);
    } else {
      add_parts(utterance, word);
      word.literals.end = literal_count = static_cast<std::uint32_t>(utterance.literals.size());
      const std::span<Syllable> syllables = utterance.syllables_of(word);
      if (syllables.empty()) continue;
      read(word, word.source, syllables);
      syllables.back().seam = Seam::kWord;
    }
    syllable_count = word.syllables.end;
  }
  utterance.syllables.resize(syllable_count);
}

void Syllabifier::add_parts(Utterance& utterance, Word& word) const {
  for (std::uint32_t index = word.characters.begin; index < word.characters.end; ++index) {
    const Character& character = utterance.characters[index];
    const Claim* const claim =
        character.claim == kUnclaimed ? nullptr : &utterance.claims[character.claim];
    const bool is_english = claim != nullptr && claim->tag == Tag::eng;
    if (claim != nullptr && claim->respelled) {
      add_said(utterance, word, *claim);
      index = claim->characters.end - 1;
    } else if (character.kind == Kind::kHanzi) {
      utterance.syllables[word.syllables.end++] = syllable_of(
          {character.code, character.span}, {character.hanzi, character.plain}, Decider::kHanzi);
    } else {
      const std::size_t text_begin = utterance.strings.size();
      if (is_english || character.kind == Kind::kDigit || character.kind == Kind::kLetter) {
        append_utf8(utterance.strings, character.kind == Kind::kSpace ? U' ' : character.code);
      } else if (character.kind != Kind::kSpace) {
        append_written(utterance, character, utterance.strings);
      }
      add_to_literal(utterance, word, is_english ? Kind::kLetter : character.kind, character.span,
                     text_begin);
    }
  }
}

void Syllabifier::add_said(Utterance& utterance, Word& word, const Claim& claim) const {
  const auto said =
      std::span<const Said>(utterance.said).subspan(claim.said.begin, claim.said.size());
  for (std::size_t index = 0; index < said.size(); ++index) {
    const HanziTable::Ids ids = hanzi_.find(said[index].code);
    if (ids.own != kNoHanzi || said[index].pinyin) {
      utterance.syllables[word.syllables.end++] = syllable_of(said[index], ids, claim.decider);
    } else {
      const std::size_t text_begin = utterance.strings.size();
      append_utf8(utterance.strings, said[index].code);
      add_to_literal(utterance, word, kind_of_said(said, index), said[index].span, text_begin);
    }
  }
}

inline Syllable Syllabifier::syllable_of(const Said& said, HanziTable::Ids ids,
                                         Decider decider) const {
  return {.code = said.code,
          .span = said.span,
          .hanzi = ids.own,
          .plain = ids.plain,
          .pinyin = said.pinyin ? said.pinyin : hanzi_.readings(ids.own)[0],
          .settled = static_cast<bool>(said.pinyin),
          .keeps_tone = said.keeps_tone,
          .seam = said.seam,
          .decider = decider};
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
