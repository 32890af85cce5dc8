#include "core/learning/spelling.h"

#include <unicode/bytestream.h>
#include <unicode/normalizer2.h>
#include <unicode/uchar.h>

#include "core/text/characters.h"
#include "core/text/fields.h"
#include "core/text/utf8.h"

namespace langdu::learning {
namespace {

constexpr std::string_view kSpaceName = "<space>";

std::string normal_form(std::string_view text, const icu::Normalizer2* (*form)(UErrorCode&)) {
  UErrorCode status = U_ZERO_ERROR;
  const icu::Normalizer2* normalizer = form(status);
  std::string result;
  icu::StringByteSink<std::string> sink(&result);
  if (normalizer) normalizer->normalizeUTF8(0, text, sink, nullptr, status);
  return U_SUCCESS(status) ? result : std::string(text);
}

std::string without_accents(std::string_view text) {
  std::u32string codes = to_utf32(normal_form(text, icu::Normalizer2::getNFKDInstance));
  std::erase_if(codes, [](char32_t code) {
    return u_charType(static_cast<UChar32>(code)) == U_NON_SPACING_MARK;
  });
  return to_utf8(codes);
}

std::string in_case(std::string_view text, UChar32 (*convert)(UChar32)) {
  std::u32string codes = to_utf32(text);
  for (char32_t& code : codes) code = static_cast<char32_t>(convert(static_cast<UChar32>(code)));
  return to_utf8(codes);
}

}  // namespace

std::vector<std::string_view> symbol_names(std::string_view word, Spacing spacing) {
  if (spacing == Spacing::kSpaces) return split_at_spaces(word);
  std::vector<std::string_view> names;
  word = trim(word);
  for (std::size_t end = 0; end < word.size();) {
    const std::size_t begin = end;
    const bool is_blank = is_space(next_code_point(word, end));
    names.push_back(is_blank ? kSpaceName : word.substr(begin, end - begin));
  }
  return names;
}

std::string spell(std::span<const Label> labels, const fst::SymbolTable& symbols, Spacing spacing) {
  if (spacing == Spacing::kSpaces) return symbols.text(labels);
  std::string text;
  for (const Label label : labels) {
    text += symbols.name(label) == kSpaceName ? " " : symbols.name(label);
  }
  return text;
}

Alphabet::Alphabet(const fst::SymbolTable& symbols, Spacing spacing, const Labels& known)
    : symbols_(symbols), spacing_(spacing), known_(symbols.size()) {
  for (const Label label : known) known_[label] = label != fst::kEpsilon;
}

Alphabet::Encoded Alphabet::encode(std::string_view word) const {
  Encoded typed = encode_as_it_is(word);
  if (typed.unknown.empty()) return typed;
  return encode_as_it_is(normal_form(word, icu::Normalizer2::getNFCInstance));
}

Alphabet::Encoded Alphabet::encode_as_it_is(std::string_view word) const {
  Encoded encoded;
  for (const std::string_view name : symbol_names(word, spacing_)) {
    Label label = label_of(name);
    if (label == fst::kEpsilon) label = label_of(without_accents(name));
    if (label == fst::kEpsilon) {
      encoded.unknown.emplace_back(name);
    } else {
      encoded.labels.push_back(label);
    }
  }
  return encoded;
}

Label Alphabet::label_of(std::string_view name) const {
  for (const std::string& form :
       {std::string(name), in_case(name, u_tolower), in_case(name, u_toupper)}) {
    const Label label = symbols_.find(form).value_or(fst::kEpsilon);
    if (known_[label]) return label;
  }
  return fst::kEpsilon;
}

}  // namespace langdu::learning
