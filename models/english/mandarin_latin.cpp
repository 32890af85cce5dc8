#include "models/english/mandarin_latin.h"

#include <algorithm>

#include "core/text/ascii.h"
#include "core/text/characters.h"
#include "core/text/utf8.h"
#include "models/english/latin_words.h"
#include "models/stage/compilation.h"
#include "models/stage/fields.h"
#include "models/stage/settings.h"

namespace langdu {
namespace {

constexpr std::string_view kSpellings = "english/hanzi";
constexpr std::string_view kLetterNames = "english/letter-names";

}  // namespace

void compile_mandarin_latin(const Compilation& compilation) {
  LetterTransducer::compile(compilation, kSpellings, "a hanzi", [](std::string_view symbol) {
    const std::u32string codes = to_utf32(symbol);
    const bool is_hanzi = codes.size() == 1 && is_ideograph(codes[0]);
    return is_hanzi ? std::optional<fst::Label>(codes[0]) : std::nullopt;
  });
  std::vector<MandarinLatin::NamePart> names;
  for (const Row& row : compilation.files.rows("english/letters.tsv", 3)) {
    if (row.fields[0].size() != 1 || !is_ascii_upper(row.fields[0][0])) {
      throw Error(row.place, "expected a capital letter, its hanzi and their pinyin");
    }
    const std::u32string codes = to_utf32(row.fields[1]);
    const std::vector<Pinyin> reading = reading_at(row.fields[2], codes.size(), row.place);
    for (std::size_t i = 0; i < codes.size(); ++i) {
      names.push_back({codes[i], reading[i], static_cast<std::uint16_t>(row.fields[0][0])});
    }
  }
  compilation.image.add(kLetterNames, names);
  compile_loanwords(compilation);
}

MandarinLatin::MandarinLatin(const Image& image, const Settings& settings)
    : wanted_(settings.latin == Latin::kMandarin),
      hanzi_(image),
      transliteration_(image),
      english_(image),
      loanwords_(image),
      spellings_(image, kSpellings),
      names_(image.array<NamePart>(kLetterNames)) {}

void MandarinLatin::respell(Utterance& utterance, Scratch& scratch) const {
  if (!wanted_) return;
  std::vector<Syllable>& syllables = scratch.syllables;
  std::vector<Literal>& literals = scratch.literals;
  syllables.clear();
  literals.clear();
  for (Word& word : utterance.words) {
    const std::size_t first_syllable = syllables.size();
    const std::size_t first_literal = literals.size();
    utterance.for_each_part(
        word, [&](std::uint32_t index) { syllables.push_back(utterance.syllables[index]); },
        [&](const Literal& literal) {
          if (add_literal(utterance, literal, scratch)) return;
          literals.push_back(literal);
          literals.back().next_syllable = static_cast<std::uint32_t>(syllables.size());
        });
    word.syllables = Range::of(first_syllable, syllables.size());
    word.literals = Range::of(first_literal, literals.size());
    for (std::size_t i = first_syllable; i < syllables.size(); ++i) {
      Seam& seam = syllables[i].seam;
      seam = i + 1 == syllables.size() ? Seam::kWord : std::min(seam, Seam::kOuter);
    }
  }
  utterance.syllables = syllables;
  utterance.literals = literals;
}

bool MandarinLatin::add_literal(const Utterance& utterance, const Literal& literal,
                                Scratch& scratch) const {
  if (literal.kind != Kind::kLetter || !literal.phones.empty()) return false;
  const std::size_t before = scratch.syllables.size();
  for (std::size_t offset = 0; offset < literal.text.size();) {
    const AsciiWord word(utterance.string(literal.text), offset);
    add_word(word.view(), literal.span, scratch);
  }
  return scratch.syllables.size() > before;
}

// The capitals of a known word do not divide it: McDonald is not M, C and Donald.
void MandarinLatin::add_word(std::string_view word, ByteSpan span, Scratch& scratch) const {
  if (!loanwords_.find(word).empty() ||
      (std::ranges::all_of(word, is_ascii_letter) && english_.is_listed(word))) {
    return add_part(word, span, scratch);
  }
  for_each_part(word, [&](std::string_view part) { add_part(part, span, scratch); });
}

void MandarinLatin::add_part(std::string_view part, ByteSpan span, Scratch& scratch) const {
  const std::size_t before = scratch.syllables.size();
  if (!add_loanword(part, span, scratch) &&
      (english_.is_spelled(part, scratch.english) || !add_transliterated(part, span, scratch))) {
    // The plural of an acronym is not heard in Mandarin.
    add_letters(acronym_of_plural(part).value_or(part), span, scratch);
  }
  if (scratch.syllables.size() > before) scratch.syllables.back().seam = Seam::kCompound;
}

bool MandarinLatin::add_loanword(std::string_view word, ByteSpan span, Scratch& scratch) const {
  const std::span<const Loanwords::Sound> sounds = loanwords_.find(word);
  for (const Loanwords::Sound& sound : sounds)
    add_syllable(sound.code, sound.pinyin, span, scratch);
  return !sounds.empty();
}

void MandarinLatin::add_letters(std::string_view letters, ByteSpan span, Scratch& scratch) const {
  for (const char letter : letters) {
    const std::size_t before = scratch.syllables.size();
    for (const NamePart& part : names_) {
      if (part.letter == to_ascii_upper(letter))
        add_syllable(part.code, part.pinyin, span, scratch);
    }
    if (scratch.syllables.size() > before) scratch.syllables.back().seam = Seam::kMorpheme;
  }
}

bool MandarinLatin::add_transliterated(std::string_view word, ByteSpan span,
                                       Scratch& scratch) const {
  const std::size_t before = scratch.syllables.size();
  for (const char32_t code : spellings_.read(word, scratch.english.transducer).output) {
    const HanziTable::Ids ids = hanzi_.find(code);
    if (ids.own == kNoHanzi) continue;
    const Transliteration::Letter letter = transliteration_.letter(ids.plain);
    const Pinyin pinyin = letter == Transliteration::kOutside ? hanzi_.readings(ids.own)[0]
                                                              : transliteration_.reading(letter);
    add_syllable(code, pinyin, span, scratch);
  }
  return scratch.syllables.size() > before;
}

void MandarinLatin::add_syllable(char32_t code, Pinyin pinyin, ByteSpan span,
                                 Scratch& scratch) const {
  const HanziTable::Ids ids = hanzi_.find(code);
  scratch.syllables.push_back({.code = code,
                               .span = span,
                               .hanzi = ids.own,
                               .plain = ids.plain,
                               .pinyin = pinyin,
                               .settled = true,
                               .keeps_tone = true,
                               .decider = Decider::kLatin});
}

}  // namespace langdu
