#include "models/stream/sentence_end.h"

#include <algorithm>
#include <array>

#include "core/text/ascii.h"
#include "core/text/characters.h"

namespace langdu {
namespace {

constexpr std::u32string_view kFullStops = U"。｡！？";
constexpr std::u32string_view kOpeningQuotes = U"“‘「『";
constexpr std::u32string_view kClosingQuotes = U"”’」』";
constexpr std::u32string_view kOpeningBrackets = U"（《〈【([{";
constexpr std::u32string_view kClosingBrackets = U"）》〉】)]}";
constexpr std::u32string_view kCommas = U"，、；：";

// A bracket that stays open for longer, in bytes, was a smiley or a slip.
constexpr std::size_t kLongestAside = 512;

constexpr std::array<std::string_view, 30> kAbbreviations = {
    "Apr", "Aug",  "Ave", "Co",   "Corp", "Dec", "Dept", "Dr", "Feb", "Fig",
    "Inc", "Jan",  "Jr",  "Ltd",  "Mr",   "Mrs", "Ms",   "Mt", "No",  "Nov",
    "Oct", "Prof", "Sep", "Sept", "Sr",   "St",  "Vol",  "al", "etc", "vs"};

bool ends_with_abbreviation(std::string_view text) {
  const auto last = std::find_if_not(text.rbegin(), text.rend(), is_ascii_letter);
  const std::string_view word(last.base(), text.end());
  if (word.empty()) return false;
  return word.size() == 1 ||
         std::find(kAbbreviations.begin(), kAbbreviations.end(), word) != kAbbreviations.end();
}

}  // namespace

SentenceEnd::Cut SentenceEnd::step(char32_t code, std::string_view before) {
  const Cut cut = find_cut(code, before);
  if (cut != Cut::kNone) {
    stop_ = Stop::kNone;
    previous_ = 0;
    has_words_ = false;
    open_brackets_ = 0;
  }
  return cut;
}

SentenceEnd::Cut SentenceEnd::find_cut(char32_t code, std::string_view before) {
  if (code == '\n' || code == '\r') {
    open_quotes_ = 0;
    in_straight_quote_ = false;
    if (has_words_) return Cut::kAfter;
  }
  if (is_overlong_at(code, before.size())) return Cut::kBefore;
  const Cut cut = after_stop(code);
  if (cut != Cut::kNone) return cut;

  note_brackets(code, before.size());
  if (const Stop stop = stop_at(code, before); stop != Stop::kNone && stop_ != Stop::kSure) {
    stop_ = stop;
  }
  has_words_ = has_words_ || is_alphanumeric(code);
  previous_ = code;
  const bool quoted = open_quotes_ > 0 || in_straight_quote_;
  return stop_ == Stop::kSure && !quoted ? Cut::kAfter : Cut::kNone;
}

// What the character shows about a stop before it.
SentenceEnd::Cut SentenceEnd::after_stop(char32_t code) {
  if (stop_ == Stop::kAscii && code == '.' && previous_ == '.') stop_ = Stop::kNone;
  const bool closes = is_among(code, kClosingQuotes) || (code == '"' && in_straight_quote_);
  if (stop_ == Stop::kNone || closes || is_among(code, kFullStops) || is_among(code, U".!?")) {
    return Cut::kNone;
  }
  if (stop_ == Stop::kSure) return Cut::kBefore;
  if (is_space(code)) {
    stop_ = Stop::kAsciiAndSpace;
    return Cut::kNone;
  }
  const bool spaced = stop_ == Stop::kAsciiAndSpace;
  stop_ = Stop::kNone;
  return is_ideograph(code) || (spaced && is_ascii_upper(code)) ? Cut::kBefore : Cut::kNone;
}

void SentenceEnd::note_brackets(char32_t code, std::size_t offset) {
  if (code == '"') in_straight_quote_ = !in_straight_quote_;
  if (is_among(code, kOpeningQuotes)) ++open_quotes_;
  if (is_among(code, kClosingQuotes) && open_quotes_ > 0) --open_quotes_;
  if (is_among(code, kOpeningBrackets) && open_brackets_++ == 0) bracket_offset_ = offset;
  if (is_among(code, kClosingBrackets) && open_brackets_ > 0) --open_brackets_;
  if (offset > bracket_offset_ + kLongestAside) open_brackets_ = 0;
}

SentenceEnd::Stop SentenceEnd::stop_at(char32_t code, std::string_view before) const {
  if (!has_words_ || open_brackets_ > 0) return Stop::kNone;
  if (is_among(code, kFullStops)) return Stop::kSure;
  if (code == '!' || code == '?') return is_ideograph(previous_) ? Stop::kSure : Stop::kAscii;
  // Not after a digit, which may number an item, nor in an ellipsis.
  const bool ends_word = is_ideograph(previous_) || is_ascii_letter(previous_);
  return code == '.' && ends_word && !ends_with_abbreviation(before) ? Stop::kAscii : Stop::kNone;
}

bool SentenceEnd::is_overlong_at(char32_t code, std::size_t offset) const {
  if (offset < kLongSentence) return false;
  if (offset >= 16 * kLongSentence) return true;
  if (open_brackets_ > 0) return false;
  if (offset >= 4 * kLongSentence && is_ideograph(previous_) && is_ideograph(code)) return true;
  const bool begins_word = is_ideograph(code) || is_ascii_letter(code);
  return begins_word && (is_among(previous_, kCommas) || previous_ == ' ');
}

}  // namespace langdu
