#include "models/output/spelling.h"

#include "core/text/utf8.h"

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

void append_normalized(const Utterance& utterance, const Word& word, std::string& output) {
  utterance.for_each_part(
      word, [&](std::uint32_t index) { append_utf8(output, utterance.syllables[index].code); },
      [&](const Literal& literal) { output += utterance.string(literal.text); });
}

}  // namespace langdu
