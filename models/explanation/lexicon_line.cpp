#include "models/explanation/lexicon_line.h"

#include <algorithm>
#include <span>

#include "core/text/utf8.h"

namespace langdu {
namespace {

std::span<const Character> characters_in(const Utterance& utterance, const Word& word) {
  return std::span(utterance.characters).subspan(word.characters.begin, word.characters.size());
}

bool is_marked_up(const Utterance& utterance, const Word& word) {
  return std::ranges::any_of(characters_in(utterance, word), [&](const Character& character) {
    return character.claim != kUnclaimed &&
           utterance.claims[character.claim].decider == Decider::kMarkup;
  });
}

// Whether each of its syllables is that of one of its own hanzi.
bool is_read_as_written(const Utterance& utterance, const Word& word) {
  return std::ranges::count(characters_in(utterance, word), Kind::kHanzi, &Character::kind) ==
         word.syllables.size();
}

bool can_keep_company(const Utterance& utterance, const Word& word) {
  return word.literals.empty() && word.characters.size() == word.syllables.size() &&
         is_read_as_written(utterance, word) && !is_marked_up(utterance, word);
}

// The word before or after, whichever the weaker break parts from this one; else the word itself.
std::size_t companion_of(const Utterance& utterance, std::size_t index) {
  const std::vector<Word>& words = utterance.words;
  const auto joins = [&](std::size_t first, std::size_t companion) {
    return companion < words.size() &&
           words[first].characters.end == words[first + 1].characters.begin &&
           can_keep_company(utterance, words[companion]);
  };
  const bool left = joins(index - 1, index - 1);
  const bool right = joins(index, index + 1);
  if (left && (!right || words[index - 1].break_after <= words[index].break_after))
    return index - 1;
  return right ? index + 1 : index;
}

}  // namespace

std::optional<LexiconLine> lexicon_line_for(const Utterance& utterance, std::size_t word,
                                            std::size_t syllable) {
  const Word& own = utterance.words[word];
  if (utterance.syllables[syllable].decider == Decider::kMarkup || is_marked_up(utterance, own) ||
      (!own.literals.empty() && !is_read_as_written(utterance, own))) {
    return std::nullopt;
  }
  const std::size_t companion = own.characters.size() == 1 ? companion_of(utterance, word) : word;
  const Word& first = utterance.words[std::min(word, companion)];
  const Word& last = utterance.words[std::max(word, companion)];
  LexiconLine line;
  for (std::size_t index = first.characters.begin; index < last.characters.end; ++index) {
    const Character& character = utterance.characters[index];
    append_utf8(line.before, character.kind == Kind::kSpace ? U' ' : character.code);
  }
  line.before += '\t';
  for (std::size_t index = first.syllables.begin; index < last.syllables.end; ++index) {
    const std::string reading = utterance.syllables[index].pinyin.text();
    if (index < syllable) line.before += reading + " ";
    if (index > syllable) line.after += " " + reading;
  }
  line.after.append("\t").append(name_of(own.tag));
  return line;
}

}  // namespace langdu
