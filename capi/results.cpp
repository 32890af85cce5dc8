#include <algorithm>
#include <cstddef>

#include "capi/boundary.h"
#include "capi/records.h"
#include "core/text/utf8.h"
#include "models/explanation/certainty.h"
#include "models/output/spelling.h"

using namespace langdu;
using namespace langdu::capi;

namespace {

// The sizes in the first release. A caller may know less than we do, but never less than this.
constexpr std::size_t kFirstWordSize = offsetof(langdu_word, pause_ms) + sizeof(size_t);
constexpr std::size_t kFirstMarkSize = offsetof(langdu_mark, word) + sizeof(size_t);
constexpr std::size_t kFirstSyllableSize = offsetof(langdu_syllable, ipa) + sizeof(langdu_text);

void write_word_texts(const Utterance& utterance, langdu_reader::WordTexts& texts) {
  texts.text.clear();
  texts.ends.assign(1, 0);
  for (const Word& word : utterance.words) {
    append_normalized(utterance, word, texts.text);
    texts.ends.push_back(texts.text.size());
    for (const Literal& literal : utterance.literals_of(word)) {
      if (literal.phones.empty()) continue;
      separate(texts.text, texts.ends.back());
      texts.text += utterance.string(literal.phones);
    }
    texts.ends.push_back(texts.text.size());
  }
}

// Each word has two: its normalized text, then its English phones.
langdu_text word_text(const langdu_reader& reader, std::size_t index) {
  langdu_reader::WordTexts& texts = reader.word_texts;
  const Utterance& utterance = reader.reader.utterance();
  if (texts.ends.size() != 2 * utterance.words.size() + 1) write_word_texts(utterance, texts);
  return {texts.text.data() + texts.ends[index], texts.ends[index + 1] - texts.ends[index]};
}

template <std::size_t kSize>
void spell_into(char (&field)[kSize], const Syllable& syllable,
                void (*append)(const Syllable&, std::string&)) {
  std::string text;
  append(syllable, text);
  text.copy(field, kSize - 1);
}

Break break_after_syllable(const Utterance& utterance, std::size_t index) {
  const auto word = std::ranges::partition_point(
      utterance.words, [&](const Word& candidate) { return candidate.syllables.end <= index; });
  const std::span<const Literal> literals = utterance.literals_of(*word);
  const bool ends_word = word->syllables.end == index + 1 &&
                         (literals.empty() || literals.back().next_syllable <= index);
  return ends_word ? word->break_after : utterance.syllables[index].break_inside;
}

}  // namespace

size_t langdu_reader_word_count(const langdu_reader* reader) {
  return reader != nullptr ? reader->reader.utterance().words.size() : 0;
}

size_t langdu_reader_syllable_count(const langdu_reader* reader) {
  return reader != nullptr ? reader->reader.utterance().syllables.size() : 0;
}

langdu_status langdu_reader_get_word(const langdu_reader* reader, size_t index, langdu_word* word,
                                     langdu_error** error) {
  return guarded(error, [&] {
    const Utterance& utterance = required(reader, "reader").reader.utterance();
    check_index(index, utterance.words.size(), "word");
    const Word& found = utterance.words[index];
    const ByteSpan span = utterance.span_of(found);
    langdu_word filled{};
    filled.begin = span.begin;
    filled.end = span.end;
    filled.text = borrowed(utterance.text_of(span));
    filled.normalized = word_text(*reader, 2 * index);
    filled.pos = name_of(found.tag).data();
    filled.source = name_of(found.source).data();
    filled.cost = found.cost / kCostsPerNat;
    filled.break_level = static_cast<int>(found.break_after);
    filled.first_syllable = found.syllables.begin;
    filled.syllable_count = found.syllables.size();
    filled.english = word_text(*reader, 2 * index + 1);
    filled.pause_ms = found.pause;
    hand_over(filled, kFirstWordSize, required(word, "word"));
  });
}

langdu_status langdu_reader_get_syllable(const langdu_reader* reader, size_t index,
                                         langdu_syllable* syllable, langdu_error** error) {
  return guarded(error, [&] {
    const Utterance& utterance = required(reader, "reader").reader.utterance();
    check_index(index, utterance.syllables.size(), "syllable");
    const Syllable& found = utterance.syllables[index];
    langdu_syllable filled{};
    filled.begin = found.span.begin;
    filled.end = found.span.end;
    to_utf8(found.code).copy(filled.hanzi, sizeof filled.hanzi - 1);
    spell_into(filled.pinyin, found, append_pinyin);
    spell_into(filled.spoken, found, append_spoken);
    filled.ends_morpheme = found.seam != Seam::kNone ? 1 : 0;
    filled.break_level = static_cast<int>(break_after_syllable(utterance, index));
    filled.ipa = borrowed(utterance.string(found.ipa));
    if (required(syllable, "syllable").size > kFirstSyllableSize) {
      const Certainty certainty = certainty_of(reader->reader.engine(), utterance, index);
      filled.decided_by = name_of(found.decider).data();
      filled.certainty = certainty.chance;
      if (certainty.runner_up) {
        certainty.runner_up.text().copy(filled.runner_up, sizeof filled.runner_up - 1);
      }
    }
    hand_over(filled, kFirstSyllableSize, *syllable);
  });
}

size_t langdu_reader_unknown_count(const langdu_reader* reader) {
  if (reader == nullptr) return 0;
  const std::vector<Word>& words = reader->reader.utterance().words;
  return static_cast<size_t>(std::ranges::count(words, Source::kUnknown, &Word::source));
}

size_t langdu_reader_leading_pause(const langdu_reader* reader) {
  return reader != nullptr ? reader->reader.utterance().leading_pause : 0;
}

size_t langdu_reader_mark_count(const langdu_reader* reader) {
  return reader != nullptr ? reader->reader.utterance().marks.size() : 0;
}

langdu_status langdu_reader_get_mark(const langdu_reader* reader, size_t index, langdu_mark* mark,
                                     langdu_error** error) {
  return guarded(error, [&] {
    const Utterance& utterance = required(reader, "reader").reader.utterance();
    check_index(index, utterance.marks.size(), "mark");
    const Mark& found = utterance.marks[index];
    const langdu_mark filled{0, borrowed(found.name), found.offset, word_after(utterance, found)};
    hand_over(filled, kFirstMarkSize, required(mark, "mark"));
  });
}
