#include "models/english/english.h"

#include <xxhash.h>

#include <algorithm>
#include <array>

#include "core/text/ascii.h"
#include "models/english/arpabet.h"
#include "models/english/latin_words.h"

namespace langdu {
namespace {

constexpr std::size_t kLongestAcronym = 3;  // Longer capitals may be words.
constexpr std::size_t kShortestStem = 3;

/// An unlisted string is said if the transducer's cost for it, in nats, is under a straight line in
/// its length. Capitals are likelier to be an acronym, so their line is lower.
constexpr double kCostPerLetter = 4;
constexpr double kCostOfCapitals = 2.5;
constexpr double kCostOfLowerCase = 6;

bool append_coded(std::string_view coded, std::string& phones) {
  for (const char phone : coded) {
    append_arpabet(phone, phones);
    phones += ' ';
  }
  return !coded.empty();
}

// The sound of -s after these phones.
std::string_view plural_after(std::string_view phones) {
  phones.remove_suffix(1);
  const std::string_view last = phones.substr(phones.rfind(' ') + 1);
  const auto is_among = [&](std::initializer_list<std::string_view> choices) {
    return std::find(choices.begin(), choices.end(), last) != choices.end();
  };
  if (is_among({"S", "Z", "SH", "ZH", "CH", "JH"})) return "IH0 Z ";
  return is_among({"P", "T", "K", "F", "TH"}) ? "S " : "Z ";
}

}  // namespace

English::English(const Image& image)
    : records_(image.text("english/records")),
      slots_(image.array<std::uint32_t>("english/slots")),
      sounds_(image, "english/sounds"),
      stress_(image.array<Stress::Weights>("english/stress")) {}

std::size_t English::home_of(std::string_view word, std::size_t slot_count) {
  return (XXH3_64bits(word.data(), word.size()) >> 32U) * slot_count >> 32U;
}

std::string_view English::find(std::string_view word) const {
  for (std::size_t slot = home_of(word, slots_.size()); slots_[slot] != 0;
       slot = slot + 1 == slots_.size() ? 0 : slot + 1) {
    std::string_view record = records_.substr(slots_[slot]);
    if (record.size() <= word.size() || record[word.size()] != 0 || !record.starts_with(word)) {
      continue;
    }
    record.remove_prefix(word.size() + 1);
    return record.substr(0, record.find(kEndOfRecord));
  }
  return {};
}

std::string_view English::find_any_case(std::string_view word) const {
  std::array<char, AsciiWord::kLongest> lower{};
  if (word.size() > lower.size()) return {};
  std::transform(word.begin(), word.end(), lower.begin(), to_ascii_lower);
  return find({lower.data(), word.size()});
}

std::string_view English::find_as_read(std::string_view word, bool in_phrase) const {
  const bool is_letters = word.size() == 1 || (is_capitals(word) && word.size() <= kLongestAcronym);
  const std::string_view coded = word.size() > 1 ? find(word) : "";
  return coded.empty() && (in_phrase || !is_letters) ? find_any_case(word) : coded;
}

// Nothing if the word is to be spelled.
std::string_view English::guess(std::string_view word, Scratch& scratch) const {
  const bool in_capitals = is_capitals(word);
  if (word.size() <= (in_capitals ? kLongestAcronym : 2)) return {};
  if (word.find_first_of("aeiouyAEIOUY") == std::string_view::npos) return {};
  const auto [labels, cost] = sounds_.read(word, scratch.transducer);
  const double allowed = in_capitals ? kCostOfCapitals : kCostOfLowerCase;
  if (cost > allowed + kCostPerLetter * static_cast<double>(word.size())) return {};
  scratch.coded.clear();
  for (const fst::Label label : labels) scratch.coded += static_cast<char>(label);
  stress_.place(scratch.coded);
  return scratch.coded;
}

bool English::is_spelled(std::string_view part, Scratch& scratch) const {
  part = acronym_of_plural(part).value_or(part);
  std::string_view listed = find_as_read(part, false);
  if (listed.empty()) return guess(part, scratch).empty();
  // The lexicon spells some words itself, with stress of its own.
  const auto same_sound = [](char a, char b) { return with_stress(a, 0) == with_stress(b, 0); };
  for (const char letter : part) {
    const char capital = to_ascii_upper(letter);
    const std::string_view name = find({&capital, 1});
    if (!std::ranges::equal(name, listed.substr(0, name.size()), same_sound)) return false;
    listed.remove_prefix(name.size());
  }
  return listed.empty();
}

// Other endings, and compounds, are better left to the transducer than cut from listed words.
bool English::append_plural(std::string_view word, std::string& phones) const {
  if (!word.ends_with('s')) return false;
  word.remove_suffix(word.ends_with("'s") ? 2 : 1);
  if (word.size() < kShortestStem || !append_coded(find_as_read(word, false), phones)) return false;
  phones += plural_after(phones);
  return true;
}

void English::append_spelled(std::string_view word, std::string& phones) const {
  for (const char letter : word) {
    const char capital = to_ascii_upper(letter);
    if (is_ascii_letter(letter)) append_coded(find({&capital, 1}), phones);
  }
}

void English::append_word(std::string_view word, bool in_phrase, Scratch& scratch,
                          std::string& phones) const {
  if (append_coded(find_as_read(word, in_phrase), phones)) return;
  for_each_part(word, [&](std::string_view part) { append_part(part, scratch, phones); });
}

void English::append_part(std::string_view part, Scratch& scratch, std::string& phones) const {
  if (append_coded(find_as_read(part, false), phones)) return;
  if (const std::optional<std::string_view> acronym = acronym_of_plural(part)) {
    const std::size_t before = phones.size();
    append_part(*acronym, scratch, phones);
    if (phones.size() > before) phones += plural_after(phones);
  } else if (!append_plural(part, phones) && !append_coded(guess(part, scratch), phones)) {
    append_spelled(part, phones);
  }
}

// "a" is the article before a word in lower case; capitals are shouted beside a long word in them.
bool English::stands_in_phrase(const Utterance& utterance, std::size_t index) const {
  const std::vector<Literal>& literals = utterance.literals;
  const auto neighbour = [&](std::size_t first) -> bool {
    return first + 1 < literals.size() && literals[first].kind == literals[first + 1].kind &&
           literals[first].span.end + 1 == literals[first + 1].span.begin &&
           utterance.text[literals[first].span.end] == ' ';
  };
  const auto is_word = [&](std::size_t other, bool capitals) {
    const std::string_view text = utterance.string(literals[other].text);
    return is_capitals(text) == capitals && text.size() > (capitals ? kLongestAcronym : 1) &&
           !find_any_case(text).empty();
  };
  const std::string_view word = utterance.string(literals[index].text);
  if (word == "a" || word == "A") {
    const bool after_word = index > 0 && neighbour(index - 1);
    return neighbour(index) && is_word(index + 1, false) && (word == "a" || !after_word);
  }
  return (neighbour(index) && is_word(index + 1, true)) ||
         (index > 0 && neighbour(index - 1) && is_word(index - 1, true));
}

void English::pronounce(Utterance& utterance, Scratch& scratch) const {
  std::string& strings = utterance.strings;
  for (std::size_t index = 0; index < utterance.literals.size(); ++index) {
    Literal& literal = utterance.literals[index];
    if (literal.kind != Kind::kLetter || !literal.phones.empty()) continue;
    const bool in_phrase = stands_in_phrase(utterance, index);
    const std::size_t begin = strings.size();
    for (std::size_t offset = 0; offset < literal.text.size();) {
      const AsciiWord word(utterance.string(literal.text), offset);
      append_word(word.view(), in_phrase, scratch, strings);
    }
    if (strings.size() > begin) strings.pop_back();
    literal.phones = Range::of(begin, strings.size());
  }
}

}  // namespace langdu
