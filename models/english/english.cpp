#include "models/english/english.h"

#include <algorithm>
#include <array>

#include "core/text/ascii.h"
#include "core/text/utf8.h"
#include "models/english/arpabet.h"
#include "models/prepare/plain_form.h"

namespace langdu {
namespace {

constexpr std::size_t kLongestWord = 48;
constexpr std::size_t kLongestAcronym = 3;  // Longer capitals are read as a word if one is listed.
constexpr std::size_t kShortestStem = 3;

bool is_capitals(std::string_view word) {
  return std::none_of(word.begin(), word.end(), is_ascii_lower);
}

// The length of the first part: "Chat" of ChatGPT, "XML" of XMLParser, "GPUs" of GPUs.
std::size_t first_part(std::string_view word) {
  const auto at = [&](std::size_t index) { return index < word.size() ? word[index] : ' '; };
  std::size_t end = 1;
  for (; is_ascii_letter(at(end)) || (at(end) == '\'' && is_ascii_letter(at(end + 1))); ++end) {
    if (!is_ascii_upper(word[end])) continue;
    const bool plural = at(end + 1) == 's' && !is_ascii_lower(at(end + 2));
    if (is_ascii_lower(word[end - 1]) || (is_ascii_lower(at(end + 1)) && !plural)) break;
  }
  return end;
}

void append_coded(std::string_view coded, std::string& phones) {
  for (const char phone : coded) {
    append_arpabet(phone, phones);
    phones += ' ';
  }
}

bool ends_in(std::string_view phones, std::initializer_list<std::string_view> choices) {
  phones.remove_suffix(1);
  const std::string_view last = phones.substr(phones.rfind(' ') + 1);
  return std::find(choices.begin(), choices.end(), last) != choices.end();
}

// The sound of -s, -ed, -ing or -er after these phones.
std::string_view ending_after(std::string_view phones, std::string_view ending) {
  if (ending == "ing") return "IH0 NG ";
  if (ending == "er") return "ER0 ";
  if (ending == "ed") {
    if (ends_in(phones, {"T", "D"})) return "IH0 D ";
    return ends_in(phones, {"P", "K", "F", "TH", "S", "SH", "CH"}) ? "T " : "D ";
  }
  if (ends_in(phones, {"S", "Z", "SH", "ZH", "CH", "JH"})) return "IH0 Z ";
  return ends_in(phones, {"P", "T", "K", "F", "TH"}) ? "S " : "Z ";
}

// A literal's next word without accents, in a buffer that takes no allocation.
class AsciiWord {
 public:
  AsciiWord(std::string_view text, std::size_t& offset) {
    while (offset < text.size() && size_ < bytes_.size()) {
      const char letter = ascii_form(next_code_point(text, offset));
      if (letter == ' ') break;
      bytes_[size_++] = letter;
    }
  }
  std::string_view view() const { return {bytes_.data(), size_}; }

 private:
  std::array<char, kLongestWord> bytes_{};
  std::size_t size_ = 0;
};

}  // namespace

English::English(const Image& image)
    : records_(image.text("english/records")),
      offsets_(image.array<std::uint32_t>("english/offsets")) {}

std::string_view English::find(std::string_view word) const {
  const auto word_at = [&](std::uint32_t offset) {
    return records_.substr(offset, records_.find(kEndOfWord, offset) - offset);
  };
  const auto last = offsets_.end() - 1;
  const auto record = std::partition_point(
      offsets_.begin(), last, [&](std::uint32_t offset) { return word_at(offset) < word; });
  if (record == last || word_at(*record) != word) return {};
  return records_.substr(*record, *(record + 1) - *record).substr(word.size() + 1);
}

std::string_view English::find_any_case(std::string_view word) const {
  std::array<char, kLongestWord> lower{};
  if (word.size() > lower.size()) return {};
  std::transform(word.begin(), word.end(), lower.begin(), to_ascii_lower);
  return find({lower.data(), word.size()});
}

bool English::append_listed(std::string_view word, bool in_phrase, std::string& phones) const {
  const bool is_letters = word.size() == 1 || (is_capitals(word) && word.size() <= kLongestAcronym);
  std::string_view coded = word.size() > 1 ? find(word) : "";
  if (coded.empty() && (in_phrase || !is_letters)) coded = find_any_case(word);
  append_coded(coded, phones);
  return !coded.empty();
}

bool English::append_inflected(std::string_view word, std::string& phones) const {
  for (const std::string_view ending : {"'s", "s", "ed", "ing", "er"}) {
    if (!word.ends_with(ending) || word.size() < ending.size() + 2) continue;
    const std::string_view stem = word.substr(0, word.size() - ending.size());
    const bool is_acronym = ending.ends_with('s') && is_capitals(stem);
    if (!is_acronym && stem.size() < kShortestStem) continue;
    if (!append_listed(stem, false, phones)) {
      if (!is_acronym) continue;
      append_spelled(stem, phones);
    }
    phones += ending_after(phones, ending);
    return true;
  }
  return false;
}

// The two listed words that are the most alike in length: "block" and "chain".
bool English::append_compound(std::string_view word, std::string& phones) const {
  std::size_t best = 0;
  const auto shorter = [&](std::size_t cut) { return std::min(cut, word.size() - cut); };
  for (std::size_t cut = kShortestStem; cut + kShortestStem <= word.size(); ++cut) {
    if (shorter(cut) < shorter(best) || find_any_case(word.substr(0, cut)).empty()) continue;
    if (!find_any_case(word.substr(cut)).empty()) best = cut;
  }
  if (best == 0 || is_capitals(word)) return false;
  append_coded(find_any_case(word.substr(0, best)), phones);
  append_coded(find_any_case(word.substr(best)), phones);
  return true;
}

void English::append_spelled(std::string_view word, std::string& phones) const {
  for (const char letter : word) {
    const char capital = to_ascii_upper(letter);
    if (is_ascii_letter(letter)) append_coded(find({&capital, 1}), phones);
  }
}

void English::append_phones(std::string_view word, bool in_phrase, std::string& phones) const {
  if (append_listed(word, in_phrase, phones)) return;
  while (!word.empty()) {
    const std::string_view part = word.substr(0, is_ascii_letter(word[0]) ? first_part(word) : 1);
    word.remove_prefix(part.size());
    if (!append_listed(part, false, phones) && !append_inflected(part, phones) &&
        !append_compound(part, phones)) {
      append_spelled(part, phones);
    }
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

void English::pronounce(Utterance& utterance) const {
  std::string& strings = utterance.strings;
  for (std::size_t index = 0; index < utterance.literals.size(); ++index) {
    Literal& literal = utterance.literals[index];
    if (literal.kind != Kind::kLetter || !literal.phones.empty()) continue;
    const bool in_phrase = stands_in_phrase(utterance, index);
    const std::size_t begin = strings.size();
    for (std::size_t offset = 0; offset < literal.text.size();) {
      const AsciiWord word(utterance.string(literal.text), offset);
      append_phones(word.view(), in_phrase, strings);
    }
    if (strings.size() > begin) strings.pop_back();
    literal.phones = Range::of(begin, strings.size());
  }
}

}  // namespace langdu
