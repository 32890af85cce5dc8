#include "models/user/word_parts.h"

#include <algorithm>

namespace langdu {
namespace {

constexpr std::size_t kLongestGivenName = 2;

std::span<const Character> characters_in(const Utterance& utterance, Range range) {
  return std::span(utterance.characters).subspan(range.begin, range.size());
}

bool is_hanzi(const Character& character) { return character.kind == Kind::kHanzi; }

// The caller's claim that the word is or is built on, if it is all hanzi and read as written.
const Claim* claim_to_divide(const Utterance& utterance, const Word& word) {
  if (word.source != Source::kUser && word.stem_source != Source::kUser) return nullptr;
  const std::span<const Character> characters = characters_in(utterance, word.characters);
  for (const Character& character : characters) {
    if (character.claim == kUnclaimed) continue;
    const Claim& claim = utterance.claims[character.claim];
    return !claim.respelled && std::ranges::all_of(characters, is_hanzi) ? &claim : nullptr;
  }
  return nullptr;
}

// No word crosses a space, but the words on its two sides are still each other's context.
void add_between_spaces(std::span<const Character> hanzi, Utterance& aside) {
  if (!std::ranges::all_of(hanzi, is_hanzi) || hanzi.empty()) return;
  if (!aside.characters.empty()) {
    aside.characters.push_back({.code = U' ', .span = {}, .kind = Kind::kSpace});
    aside.keys += kNoHanzi;
  }
  for (Character character : hanzi) {
    character.claim = kUnclaimed;
    aside.characters.push_back(character);
    aside.keys += character.plain;
  }
}

// The parts are bound more loosely than anything inside them, but two hanzi make one foot.
void bind_parts(std::span<Syllable> syllables) {
  const std::span<Syllable> inner = syllables.first(syllables.size() - 1);
  const bool has_compound = std::ranges::any_of(inner, [](const Syllable& syllable) {
    return syllable.seam == Seam::kCompound || syllable.seam == Seam::kOuter;
  });
  const Seam between = inner.size() == 1 ? Seam::kNone
                       : has_compound    ? Seam::kOuter
                                         : Seam::kCompound;
  for (Syllable& syllable : inner) {
    if (syllable.seam == Seam::kWord) syllable.seam = between;
  }
}

}  // namespace

void WordParts::divide(const Segmenter& segmenter, Utterance& utterance, Scratch& scratch) const {
  scratch.wholes = utterance.words;
  utterance.words.clear();
  for (std::size_t index = 0; index < scratch.wholes.size(); ++index) {
    const Word& whole = scratch.wholes[index];
    const Claim* const claim = claim_to_divide(utterance, whole);
    const auto add = [&](Range hanzi) { add_parts(segmenter, index, hanzi, utterance, scratch); };
    if (claim == nullptr) {
      utterance.words.push_back(whole);
    } else if (claim->tag != Tag::nr) {
      add(whole.characters);
    } else {
      add({whole.characters.begin, claim->characters.begin});
      const std::size_t first = utterance.words.size();
      add(claim->characters);
      join_as_name(first, utterance);
      add({claim->characters.end, whole.characters.end});
    }
  }
}

void WordParts::add_parts(const Segmenter& segmenter, std::size_t whole, Range hanzi,
                          Utterance& utterance, Scratch& scratch) {
  if (hanzi.empty()) return;
  const std::vector<Word>& wholes = scratch.wholes;
  Utterance& aside = scratch.aside;
  const auto add = [&](Range range) { add_between_spaces(characters_in(utterance, range), aside); };
  aside.reset("");
  if (whole > 0) add(wholes[whole - 1].characters);
  add({wholes[whole].characters.begin, hanzi.begin});
  add(hanzi);
  const Range wanted = Range::of(aside.keys.size() - hanzi.size(), aside.keys.size());
  add({hanzi.end, wholes[whole].characters.end});
  if (whole + 1 < wholes.size()) add(wholes[whole + 1].characters);
  segmenter.find_words(aside, scratch.segmenter);
  for (Word part : aside.words) {
    if (part.characters.begin < wanted.begin || part.characters.end > wanted.end) continue;
    const std::uint32_t begin = hanzi.begin + (part.characters.begin - wanted.begin);
    part.characters = {begin, begin + part.characters.size()};
    utterance.words.push_back(part);
  }
}

void WordParts::join_as_name(std::size_t first, Utterance& utterance) const {
  std::vector<Word>& words = utterance.words;
  // The model knows better what it takes for one word: 查理 is no Mr. Zha.
  if (words.size() - first == 1 && words.back().source != Source::kMorphology) return;
  const Range name{words[first].characters.begin, words.back().characters.end};
  const std::optional<std::uint8_t> form = form_as_name(characters_in(utterance, name));
  if (!form) return;
  words.resize(first);
  words.push_back({{.characters = name, .tag = Tag::nr, .source = Source::kName, .form = *form}});
}

std::optional<std::uint8_t> WordParts::form_as_name(std::span<const Character> hanzi) const {
  if (hanzi.size() < 2 || hanzi.size() > 2 + kLongestGivenName) return std::nullopt;
  const HanziId first = hanzi[0].plain;
  const HanziId second = hanzi[1].plain;
  if (names_.compounds().find_pair(first, second) != DoubleArray::kNoValue) return 2;
  if (hanzi.size() == 2 && names_.positions(first).familiar != kImpossible &&
      names_.positions(second).lone != kImpossible) {
    return Names::kFamiliar;
  }
  if (hanzi.size() > 1 + kLongestGivenName || names_.positions(first).family == kImpossible) {
    return std::nullopt;
  }
  return 1;
}

void WordParts::rejoin(Utterance& utterance, Scratch& scratch) {
  auto part = utterance.words.begin();
  for (Word& whole : scratch.wholes) {
    if (claim_to_divide(utterance, whole) == nullptr) {
      whole = *part++;
      continue;
    }
    whole.syllables = part->syllables;
    whole.literals = part->literals;
    while ((part++)->characters.end < whole.characters.end) {
      whole.syllables.end = part->syllables.end;
    }
    bind_parts(utterance.syllables_of(whole));
  }
  utterance.words = scratch.wholes;
}

}  // namespace langdu
