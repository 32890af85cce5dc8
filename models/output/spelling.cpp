#include "models/output/spelling.h"

#include <algorithm>

#include "core/text/utf8.h"
#include "models/prepare/prepare.h"

namespace langdu {
namespace {

void append_ending(Pinyin pinyin, bool rhotic, std::string& output) {
  if (rhotic) output += 'r';
  output += static_cast<char>('0' + pinyin.tone());
}

}  // namespace

void append_pinyin(const Syllable& syllable, std::string& output) {
  output += syllable.pinyin.spelling();
  append_ending(syllable.pinyin, false, output);
}

void append_spoken(const Syllable& syllable, std::string& output) {
  if (!syllable.spoken) return;
  output += syllable.spoken.spelling();
  append_ending(syllable.spoken, syllable.rhotic, output);
}

void append_phones(const Syllable& syllable, std::string& output) {
  if (!syllable.spoken) return;
  output += syllable.spoken.initial();
  if (!syllable.spoken.initial().empty()) output += ' ';
  output += syllable.spoken.rhyme();
  append_ending(syllable.spoken, syllable.rhotic, output);
}

void append_text(const Utterance& utterance, const Word& word, std::string& output) {
  const auto characters =
      std::span(utterance.characters).subspan(word.characters.begin, word.characters.size());
  const std::string_view text = utterance.text_of(utterance.span_of(word));
  if (characters.empty() || text.find_first_of(kBytesOfMarkup) == std::string_view::npos) {
    output += text;
    return;
  }
  for (const Character& character : characters) {
    if (character.kind != Kind::kSpace) append_written(utterance, character, output);
  }
}

void append_normalized(const Utterance& utterance, const Word& word, std::string& output) {
  utterance.for_each_part(
      word, [&](std::uint32_t index) { append_utf8(output, utterance.syllables[index].code); },
      [&](const Literal& literal) { output += utterance.string(literal.text); });
}

std::size_t word_after(const Utterance& utterance, const Mark& mark) {
  const auto word = std::ranges::partition_point(utterance.words, [&](const Word& each) {
    return utterance.span_of(each).end <= mark.offset;
  });
  return static_cast<std::size_t>(word - utterance.words.begin());
}

}  // namespace langdu
