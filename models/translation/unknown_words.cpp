#include "models/translation/unknown_words.h"

#include <unicode/uchar.h>

#include <algorithm>
#include <cstdint>

#include "core/text/characters.h"
#include "core/text/utf8.h"

namespace langdu::translation {
namespace {

constexpr std::size_t kMostAtomsInWord = 12;
constexpr std::size_t kUnknownAtomCost = 3;  // A known piece costs 1.

/// The places where a word may be cut, with its two ends.
std::vector<std::size_t> atom_bounds(std::u32string_view word) {
  const auto is_digit = [&](std::size_t i) {
    return i < word.size() && u_isdigit(static_cast<UChar32>(word[i])) != 0;
  };
  const auto binds = [&](std::size_t i) {
    const bool is_in_number = i > 0 && is_digit(i - 1) && is_digit(i + 1);
    return (is_alphanumeric(word[i]) || is_in_number) && !is_ideograph(word[i]);
  };
  std::vector<std::size_t> bounds = {0};
  for (std::size_t i = 1; i <= word.size(); ++i) {
    if (i == word.size() || !binds(i - 1) || !binds(i)) bounds.push_back(i);
  }
  return bounds;
}

std::string lower_case(std::u32string_view text) {
  std::string lower;
  for (const char32_t code : text) {
    append_utf8(lower, static_cast<char32_t>(u_tolower(static_cast<UChar32>(code))));
  }
  return lower;
}

/// The first piece of the cheapest way to spell the rest of a word.
struct Piece {
  std::string text;
  bool is_known = false;
  std::size_t end = 0;
  std::size_t cost = 0;
};

}  // namespace

std::vector<std::string> cut_into_known(std::string_view word,
                                        const std::function<bool(std::string_view)>& is_known) {
  if (is_known(word)) return {std::string(word)};
  const std::u32string codes = to_utf32(word);
  const std::vector<std::size_t> bounds = atom_bounds(codes);
  const auto atoms = [&](std::size_t begin, std::size_t end) {
    return std::u32string_view(codes).substr(bounds[begin], bounds[end] - bounds[begin]);
  };
  const std::size_t count = bounds.size() - 1;
  std::vector<Piece> best(count + 1);
  for (std::size_t begin = count; begin-- > 0;) {
    best[begin] = {to_utf8(atoms(begin, begin + 1)), false, begin + 1,
                   best[begin + 1].cost + kUnknownAtomCost};
    for (std::size_t end = begin + 1; end <= std::min(count, begin + kMostAtomsInWord); ++end) {
      if (best[end].cost + 1 > best[begin].cost) continue;
      std::string text = to_utf8(atoms(begin, end));
      if (!is_known(text)) text = lower_case(atoms(begin, end));
      if (is_known(text)) best[begin] = {text, true, end, best[end].cost + 1};
    }
  }

  std::vector<std::string> pieces;
  bool may_continue = false;
  for (std::size_t at = 0; at < count; at = best[at].end) {
    if (!may_continue || best[at].is_known) pieces.emplace_back();
    pieces.back() += best[at].text;
    may_continue = !best[at].is_known;
  }
  return pieces;
}

bool is_punctuation(std::string_view word) {
  const std::u32string codes = to_utf32(word);
  return std::none_of(codes.begin(), codes.end(), is_alphanumeric);
}

}  // namespace langdu::translation
