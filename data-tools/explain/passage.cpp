#include "data-tools/explain/passage.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "models/output/notation.h"
#include "models/output/spelling.h"
#include "models/prepare/prepare.h"

namespace langdu::explain {

bool is_closing(const Utterance& utterance, const Word& word) {
  const Character& first = utterance.characters[word.characters.begin];
  return word.source == Source::kPunctuation && first.role != Role::kOpen;
}

std::string Passage::anchor(std::size_t syllable) const {
  return fmt::format("s{}-{}", text_number, syllable + 1);
}

std::string Passage::written(Range characters) const {
  std::string text;
  for (std::size_t index = characters.begin; index < characters.end; ++index) {
    const Character& character = utterance().characters[index];
    if (character.kind == Kind::kSpace) {
      text += ' ';
    } else {
      append_written(utterance(), character, text);
    }
  }
  return text;
}

std::string Passage::said(const Word& word) const {
  std::string text;
  append_normalized(utterance(), word, text);
  return text;
}

std::vector<Break> breaks_past_punctuation(const Utterance& utterance,
                                           std::span<const Word> words) {
  std::vector<Break> breaks;
  for (const Word& word : words) {
    const bool takes_over = !breaks.empty() && is_closing(utterance, word);
    const Break taken = takes_over ? std::exchange(breaks.back(), Break::kNone) : Break::kNone;
    breaks.push_back(std::max(taken, word.break_after));
  }
  return breaks;
}

std::vector<Passage> passages_of(const Explanation& explanation, std::size_t text_number) {
  const std::span<const Word> words = explanation.utterance.words;
  const std::vector<Break> breaks = breaks_past_punctuation(explanation.utterance, words);
  std::vector<Passage> passages;
  for (std::size_t begin = 0, end = 1; end <= words.size(); ++end) {
    if (end < words.size() && breaks[end - 1] != Break::kSentence) continue;
    passages.push_back({explanation, words.subspan(begin, end - begin), text_number});
    begin = end;
  }
  return passages;
}

std::string marked(Pinyin pinyin, bool rhotic) {
  std::string text;
  append_tone_marks(pinyin, rhotic, text);
  return text;
}

}  // namespace langdu::explain
