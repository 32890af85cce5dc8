#include "lexicon/syllable.h"

#include <unicode/uchar.h>

#include <algorithm>
#include <utility>

#include "core/text/ascii.h"
#include "core/text/utf8.h"
#include "lexicon/data_files.h"

namespace langdu {
namespace {

struct Syllable {
  std::string_view spelling;
  std::string_view initial;
  std::string_view rhyme;
};

/// Up to eight letters in one number, which compares faster than a string.
using Letters = std::uint64_t;

constexpr Letters letters_of(std::string_view spelling) {
  Letters letters = 0;
  for (const char letter : spelling) letters = letters << 8U | static_cast<std::uint8_t>(letter);
  return letters;
}

std::string_view take_until(std::string_view& text, char end) {
  const std::string_view taken = text.substr(0, text.find(end));
  text.remove_prefix(std::min(taken.size() + 1, text.size()));
  return taken;
}

class Inventory {
 public:
  Inventory() {
    std::string_view text = contents_of(lexicon_files(), "syllables.tsv");
    while (!text.empty()) {
      std::string_view line = take_until(text, '\n');
      if (line.starts_with('#')) continue;
      const std::string_view spelling = take_until(line, '\t');
      const std::string_view initial = take_until(line, '\t');
      bases_.emplace_back(letters_of(spelling), syllables_.size());
      syllables_.push_back({spelling, initial == "-" ? "" : initial, line});
    }
    std::sort(bases_.begin(), bases_.end());
  }

  std::size_t size() const { return syllables_.size(); }

  /// A base from a damaged model gives the empty syllable.
  const Syllable& operator[](std::size_t base) const {
    return syllables_[base < size() ? base : 0];
  }

  /// 0 if there is no such syllable.
  std::size_t base_of(std::string_view spelling) const {
    if (spelling.size() > sizeof(Letters)) return 0;
    const Numbered wanted{letters_of(spelling), 0};
    const auto found = std::lower_bound(bases_.begin(), bases_.end(), wanted);
    return found != bases_.end() && found->first == wanted.first ? found->second : 0;
  }

 private:
  using Numbered = std::pair<Letters, std::size_t>;

  std::vector<Syllable> syllables_{Syllable{}};
  std::vector<Numbered> bases_;
};

const Inventory& inventory() {
  // Never destroyed, since a thread of the host may outlast main.
  static const Inventory& kInventory = *new Inventory;
  return kInventory;
}

struct TonedLetter {
  char letter = 0;
  int tone = 0;
};

std::optional<TonedLetter> toned_letter(char32_t code) {
  if (is_ascii_lower(code)) return TonedLetter{static_cast<char>(code), 0};
  // Each letter bare and in its four tones; a space stands for a form that Unicode lacks.
  constexpr std::u32string_view kForms = U"aāáǎàeēéěèiīíǐìoōóǒòuūúǔùüǖǘǚǜn ńňǹm ḿ  ";
  constexpr std::string_view kLetters = "aeiouvnm";
  const std::size_t at = code == ' ' ? std::u32string_view::npos : kForms.find(code);
  if (at == std::u32string_view::npos) return std::nullopt;
  return TonedLetter{kLetters[at / 5], static_cast<int>(at % 5)};
}

int tone_of_combining_mark(char32_t code) {
  constexpr std::u32string_view kMarks = U"\u0304\u0301\u030C\u0300";
  const std::size_t at = kMarks.find(code);
  return at == std::u32string_view::npos ? 0 : static_cast<int>(at) + 1;
}

/// ü is written u where no plain u can stand, and v elsewhere.
void respell_umlaut(std::string& spelling) {
  if (spelling == "lue" || spelling == "nue") spelling[1] = 'v';
  const bool after_palatal = std::string_view("jqxy").find(spelling[0]) != std::string_view::npos;
  if (after_palatal && spelling.size() > 1 && spelling[1] == 'v') spelling[1] = 'u';
}

bool separates_syllables(char32_t code) {
  return std::u32string_view(U" \t-'’·\u00A0\u3000").find(code) != std::u32string_view::npos;
}

}  // namespace

std::optional<Pinyin> Pinyin::parse(std::string_view text) {
  int tone = 0;
  if (!text.empty() && is_tone_digit(text.back())) {
    tone = text.back() == '0' ? kNeutralTone : text.back() - '0';
    text.remove_suffix(1);
  }
  std::string spelling;
  for (std::size_t at = 0; at < text.size();) {
    const auto code =
        static_cast<char32_t>(u_tolower(static_cast<UChar32>(next_code_point(text, at))));
    int marked = tone_of_combining_mark(code);
    if (const auto toned = toned_letter(code)) {
      spelling += toned->letter;
      marked = toned->tone;
    } else if ((code == ':' || code == U'\u0308') && spelling.ends_with('u')) {
      spelling.back() = 'v';
    } else if (marked == 0) {
      return std::nullopt;
    }
    if (marked != 0 && tone != 0) return std::nullopt;
    tone += marked;
  }
  if (spelling.empty()) return std::nullopt;
  if (spelling == "r") spelling = "er";
  respell_umlaut(spelling);
  const std::size_t base = inventory().base_of(spelling);
  if (base == 0) return std::nullopt;
  return Pinyin(base, tone == 0 ? kNeutralTone : tone);
}

std::size_t Pinyin::base_count() { return inventory().size(); }

std::string_view Pinyin::spelling() const { return inventory()[base()].spelling; }
std::string_view Pinyin::initial() const { return inventory()[base()].initial; }
std::string_view Pinyin::rhyme() const { return inventory()[base()].rhyme; }

std::string Pinyin::text() const {
  return std::string(spelling()) + static_cast<char>('0' + tone());
}

std::vector<Pinyin> parse_reading(std::string_view text) {
  std::vector<Pinyin> reading;
  std::size_t begin = 0;
  const auto take = [&](std::size_t end) {
    if (end == begin) return;
    const std::string_view written = text.substr(begin, end - begin);
    const auto syllable = Pinyin::parse(written);
    if (!syllable) {
      throw Error(Fault::kInput, "'" + std::string(written) + "' is not a Mandarin syllable");
    }
    reading.push_back(*syllable);
  };
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t before = at;
    const char32_t code = next_code_point(text, at);
    const bool digit = is_ascii_digit(code);
    if (!digit && !separates_syllables(code)) continue;
    take(digit ? at : before);
    begin = at;
  }
  take(text.size());
  return reading;
}

std::string reading_text(const std::vector<Pinyin>& reading) {
  std::string text;
  for (const Pinyin syllable : reading) {
    if (!text.empty()) text += ' ';
    text += syllable.text();
  }
  return text;
}

}  // namespace langdu
