#include "models/segmenter/standard/gaps.h"

#include <algorithm>

namespace langdu {
namespace {

// Numbers and Latin words are known by their shape, and nothing that would upset a text file is
// kept.
char32_t symbol_of_claim(const Utterance& utterance, const Claim& claim) {
  const char32_t first = utterance.characters[claim.characters.begin].code;
  switch (claim.source) {
    case Source::kNumber: return claim.characters.size() == 4 ? U'4' : U'0';
    case Source::kLatin: return U'A';
    case Source::kPunctuation: return first > U' ' ? first : U'?';
    default: return U'?';
  }
}

char32_t digit(std::size_t number) { return U'0' + std::min<char32_t>(number, 6); }

// From 0 for a string that is no word to 6 for the commonest words.
char32_t frequency_of(KeyView word, const Dictionary& dictionary) {
  const EntryId entry = dictionary.find(word);
  if (entry == EntryId::kNone) return digit(0);
  const Cost least = dictionary.likeliest_exit(entry).cost;
  return digit(static_cast<std::size_t>(std::max(1, (2000 - least) / 200)));
}

void append(std::u32string& feature, char32_t symbol) { feature += symbol; }
void append(std::u32string& feature, std::u32string_view symbols) { feature += symbols; }
void append(std::u32string& feature, std::string_view name) {
  for (const char letter : name) feature += static_cast<char32_t>(letter);
}
void append(std::u32string& feature, Tag tag) { append(feature, name_of(tag)); }
void append(std::u32string& feature, Source source) {
  append(feature, name_of(source).substr(0, 3));
}

}  // namespace

void Gaps::find(const Utterance& utterance, const HanziTable& hanzi) {
  words_.assign(utterance.words.begin(), utterance.words.end());
  units_.clear();
  first_units_.clear();
  symbols_.clear();
  bool follows_user = false;
  for (std::uint32_t word = 0; word < words_.size(); ++word) {
    first_units_.push_back(static_cast<std::uint32_t>(units_.size()));
    const bool is_user = words_[word].source == Source::kUser;
    for (std::uint32_t index = words_[word].characters.begin;
         index < words_[word].characters.end;) {
      const Character& character = utterance.characters[index];
      Unit unit{{index, index + 1}, hanzi.code(character.plain), word, is_user || follows_user};
      if (character.claim != kUnclaimed) {
        unit.characters = utterance.claims[character.claim].characters;
        unit.symbol = symbol_of_claim(utterance, utterance.claims[character.claim]);
      }
      unit.is_apart |= units_.empty() || units_.back().characters.end != index;
      units_.push_back(unit);
      symbols_ += unit.symbol;
      follows_user = is_user;
      index = unit.characters.end;
    }
  }
  first_units_.push_back(static_cast<std::uint32_t>(units_.size()));
}

template <class... Parts>
void Gaps::emit(const Visit& visit, std::string_view name, Parts... parts) {
  feature_.clear();
  append(feature_, name);
  ((feature_ += U' ', append(feature_, parts)), ...);
  visit(feature_);
}

char32_t Gaps::symbol_at(std::size_t unit, int offset) const {
  const std::size_t index =
      unit + static_cast<std::size_t>(offset);  // Wraps round before the start.
  return index < symbols_.size() ? symbols_[index] : U'$';
}

std::u32string_view Gaps::symbols_of(std::uint32_t word) const {
  constexpr std::size_t kLongest = 8;
  const std::size_t size = first_units_[word + 1] - first_units_[word];
  return std::u32string_view(symbols_).substr(first_units_[word], std::min(size, kLongest));
}

void Gaps::describe(std::size_t unit, KeyView keys, const Dictionary& dictionary,
                    const Visit& visit) {
  describe_symbols(unit, visit);
  describe_dictionary(unit, keys, dictionary, visit);
  if (units_[unit - 1].word != units_[unit].word) {
    describe_boundary(unit, keys, dictionary, visit);
  } else {
    describe_inside(unit, keys, dictionary, visit);
  }
}

void Gaps::describe_symbols(std::size_t unit, const Visit& visit) {
  const auto at = [&](int offset) { return symbol_at(unit, offset); };
  emit(visit, "c-2", at(-2));
  emit(visit, "c-1", at(-1));
  emit(visit, "c+1", at(0));
  emit(visit, "c+2", at(1));
  emit(visit, "c-2-1", at(-2), at(-1));
  emit(visit, "c-1+1", at(-1), at(0));
  emit(visit, "c+1+2", at(0), at(1));
  emit(visit, "c-2-1+1", at(-2), at(-1), at(0));
  emit(visit, "c-1+1+2", at(-1), at(0), at(1));
  emit(visit, "repeat", digit(at(-1) == at(0)), digit(at(-2) == at(0)), digit(at(-1) == at(1)));
}

// How common the strings are that end at the gap, span it and begin at it.
void Gaps::describe_dictionary(std::size_t unit, KeyView keys, const Dictionary& dictionary,
                               const Visit& visit) {
  const std::size_t gap = units_[unit].characters.begin;
  const auto around = [&](std::size_t before, std::size_t after) {
    if (before > gap || gap + after > keys.size()) return digit(0);
    return frequency_of(keys.substr(gap - before, before + after), dictionary);
  };
  const char32_t is_cut = digit(units_[unit - 1].word != units_[unit].word);
  emit(visit, "pairs", is_cut, around(2, 0), around(1, 1), around(0, 2));
  emit(visit, "singles", is_cut, around(1, 0), around(1, 1), around(0, 1));
  emit(visit, "across", is_cut, around(2, 1), around(1, 2), around(2, 2));
}

void Gaps::describe_boundary(std::size_t unit, KeyView keys, const Dictionary& dictionary,
                             const Visit& visit) {
  const std::uint32_t word = units_[unit].word;
  const Candidate& left = words_[word - 1];
  const Candidate& right = words_[word];
  const std::u32string_view left_text = symbols_of(word - 1);
  const std::u32string_view right_text = symbols_of(word);
  const char32_t left_size = digit(left_text.size());
  const char32_t right_size = digit(right_text.size());
  const auto frequency = [&](const Candidate& of) {
    return frequency_of(keys.substr(of.characters.begin, of.characters.size()), dictionary);
  };
  emit(visit, "cut");
  emit(visit, "cut-sizes", left_size, right_size);
  emit(visit, "cut-tags", left.tag, left_size, right.tag, right_size);
  emit(visit, "cut-left-tag", left.tag, left_size, right_size);
  emit(visit, "cut-right-tag", left_size, right.tag, right_size);
  emit(visit, "cut-frequencies", left_size, frequency(left), right_size, frequency(right));
  emit(visit, "cut-left", left_text, right_size);
  emit(visit, "cut-right", left_size, right_text);
  emit(visit, "cut-left-word", left_text, right.tag);
  emit(visit, "cut-right-word", left.tag, right_text);
  emit(visit, "cut-words", left_text, right_text);
}

void Gaps::describe_inside(std::size_t unit, KeyView keys, const Dictionary& dictionary,
                           const Visit& visit) {
  const std::uint32_t index = units_[unit].word;
  const Candidate& word = words_[index];
  const std::size_t gap = units_[unit].characters.begin;
  const char32_t before = digit(unit - first_units_[index]);
  const char32_t after = digit(first_units_[index + 1] - unit);
  const auto frequency = [&](std::size_t begin, std::size_t end) {
    return frequency_of(keys.substr(begin, end - begin), dictionary);
  };
  const char32_t left = frequency(word.characters.begin, gap);
  const char32_t right = frequency(gap, word.characters.end);
  const char32_t whole = frequency(word.characters.begin, word.characters.end);
  emit(visit, "in");
  emit(visit, "in-sizes", before, after);
  emit(visit, "in-tag", before, after, word.tag, word.source);
  emit(visit, "in-parts", before, after, left, right);
  emit(visit, "in-parts-tag", before, after, digit(left > U'0'), digit(right > U'0'), word.tag);
  emit(visit, "in-whole", before, after, whole, std::min(left, right));
  emit(visit, "in-left", before, after, symbol_at(unit, -1));
  emit(visit, "in-right", before, after, symbol_at(unit, 0));
  emit(visit, "in-left-tag", word.tag, before, symbol_at(unit, -1));
  emit(visit, "in-right-tag", word.tag, after, symbol_at(unit, 0));
  emit(visit, "in-word", before, symbols_of(index));
}

}  // namespace langdu
