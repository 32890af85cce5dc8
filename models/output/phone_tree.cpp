#include "models/output/phone_tree.h"

#include <algorithm>

#include "core/text/ascii.h"
#include "core/text/fields.h"
#include "core/text/utf8.h"
#include "models/prepare/plain_form.h"

namespace langdu {
namespace {

PhoneTree::Level level_ended_by(Break strength) {
  switch (strength) {
    case Break::kNone: return PhoneTree::kPhone;
    case Break::kProsodicWord: return PhoneTree::kProsodicWord;
    case Break::kSentence: return PhoneTree::kSentence;
    default: return PhoneTree::kPhrase;
  }
}

bool is_arpabet_vowel(std::string_view phone) { return phone.find_first_of("AEIOU") == 0; }

}  // namespace

PhoneTree::PhoneTree(const Utterance& utterance) {
  for (const Word& word : utterance.words) {
    utterance.for_each_part(
        word, [&](std::uint32_t index) { add_syllable(utterance.syllables[index], word.tag); },
        [&](const Literal& literal) {
          add_english(utterance.string(literal.phones), word.tag);
          add_marks(utterance.string(literal.text));
        });
    close(kWord, word.break_after);
    if (word.pause != 0 && !phones_.empty()) phones_.back().is_timed = true;
  }
  close(kSentence, Break::kSentence);
  number_units();
}

void PhoneTree::add_syllable(const Syllable& syllable, Tag tag) {
  if (const Pinyin spoken = syllable.spoken) {
    if (!spoken.initial().empty()) phones_.push_back({spoken.initial(), false, spoken.tone(), tag});
    phones_.push_back({spoken.rhyme(), syllable.rhotic, spoken.tone(), tag});
  }
  close(kSyllable, syllable.break_inside);
}

// A syllable is a vowel. Of the consonants between two vowels, the last goes with the second.
void PhoneTree::add_english(std::string_view arpabet, Tag tag) {
  const std::vector<std::string_view> phones = split_at_spaces(arpabet);
  for (auto begin = phones.begin(); begin != phones.end();) {
    const auto vowel = std::find_if(begin, phones.end(), is_arpabet_vowel);
    const bool has_vowel = vowel != phones.end();
    auto end = has_vowel ? std::find_if(vowel + 1, phones.end(), is_arpabet_vowel) : vowel;
    if (end != phones.end() && end != vowel + 1) --end;
    const int stress = has_vowel && is_ascii_digit(vowel->back()) ? vowel->back() - '0' : 0;
    for (; begin != end; ++begin) {
      phones_.push_back(
          {begin->substr(0, begin->find_first_of("012")), false, kUnstressedTone + stress, tag});
    }
    close(kSyllable);
  }
}

void PhoneTree::add_marks(std::string_view text) {
  for (std::size_t at = 0; at < text.size() && !phones_.empty();) {
    const char32_t mark = plain_form(next_code_point(text, at));
    char& mood = phones_.back().mood;
    if (mark == U'?' || mark == U'？') mood = 'q';
    if ((mark == U'!' || mark == U'！') && mood != 'q') mood = 'e';
  }
}

void PhoneTree::close(Level level, Break strength) {
  if (phones_.empty()) return;
  Phone& last = phones_.back();
  last.ends = std::max({last.ends, level, level_ended_by(strength)});
  last.break_after = std::max(last.break_after, strength);
}

void PhoneTree::number_units() {
  for (std::size_t level = 0; level < kLevelCount; ++level) {
    std::vector<std::uint32_t>& starts = starts_[level];
    starts.push_back(0);
    for (std::uint32_t index = 0; index < phones_.size(); ++index) {
      phones_[index].units[level] = static_cast<std::uint32_t>(starts.size() - 1);
      if (phones_[index].ends >= level) starts.push_back(index + 1);
    }
  }
}

}  // namespace langdu
