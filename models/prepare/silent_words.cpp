#include "models/prepare/silent_words.h"

#include <algorithm>

namespace langdu {
namespace {

Word silent_word(ByteSpan span, const Word& previous) {
  const auto after = [](Range range) { return Range{range.end, range.end}; };
  Word word{{.characters = after(previous.characters), .tag = Tag::w, .source = Source::kSymbol}};
  word.syllables = after(previous.syllables);
  word.literals = after(previous.literals);
  word.silent = span;
  return word;
}

}  // namespace

void show_silent_words(std::span<const ByteSpan> silent, Utterance& utterance) {
  if (silent.empty()) return;
  // The words move back to make room, and are then merged with the spans from the front.
  std::vector<Word>& words = utterance.words;
  words.insert(words.begin(), silent.size(), Word{});
  std::size_t unread = silent.size();
  std::size_t written = 0;
  for (const ByteSpan span : silent) {
    while (unread < words.size() && utterance.span_of(words[unread]).begin < span.begin) {
      words[written++] = words[unread++];
    }
    const Word previous = written == 0 ? Word{} : words[written - 1];
    if (utterance.span_of(previous).end <= span.begin)
      words[written++] = silent_word(span, previous);
  }
  words.erase(words.begin() + static_cast<std::ptrdiff_t>(written),
              words.begin() + static_cast<std::ptrdiff_t>(unread));
}

void hide_silent_words(Utterance& utterance) {
  std::erase_if(utterance.words, [](const Word& word) { return word.characters.empty(); });
}

}  // namespace langdu
