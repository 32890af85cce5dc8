#include "core/rules/scanner.h"

#include <fmt/core.h>

#include <algorithm>
#include <string>

#include "core/text/ascii.h"
#include "core/text/characters.h"
#include "core/text/fields.h"
#include "core/text/utf8.h"

namespace langdu::rules {
namespace {

constexpr std::string_view kNameCharacters =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_";

}  // namespace

Scanner::Scanner(std::string_view text, const Place& start)
    : text_(text),
      place_{start.file, std::max<std::size_t>(start.line, 1),
             std::max<std::size_t>(start.column, 1)} {}

char32_t Scanner::peek() const {
  if (text_.empty()) return kEndOfText;
  std::size_t length = 0;
  const char32_t character = next_code_point(text_, length);
  if (character == kInvalidUtf8) throw Error(place_, "invalid UTF-8");
  return character;
}

char32_t Scanner::take() {
  const char32_t character = peek();
  if (character == kEndOfText) return character;
  text_.remove_prefix(U8_LENGTH(character));
  ++place_.column;
  if (character == '\n') place_ = {place_.file, place_.line + 1, 1};
  return character;
}

void Scanner::skip_spaces() {
  while (peek() != '\n' && is_space(peek())) take();
}

char32_t Scanner::peek_token() {
  for (bool in_comment = false;; take()) {
    const char32_t character = peek();
    in_comment = character == '#' || (in_comment && character != '\n');
    if (character == kEndOfText || !(in_comment || is_space(character))) return character;
  }
}

const Place& Scanner::token_place() {
  peek_token();
  return place_;
}

bool Scanner::sees(std::string_view punctuation) {
  peek_token();
  return text_.starts_with(punctuation);
}

bool Scanner::accept(std::string_view punctuation) {
  if (!sees(punctuation)) return false;
  take_bytes(punctuation.size());
  return true;
}

void Scanner::expect(std::string_view punctuation) {
  if (!accept(punctuation)) fail_expecting(fmt::format("'{}'", punctuation));
}

std::string_view Scanner::peek_name() {
  return is_ascii_letter(peek_token()) ? run_of(kNameCharacters) : std::string_view();
}

bool Scanner::accept_name(std::string_view name) { return peek_name() == name && accept(name); }

std::string_view Scanner::take_name() {
  const std::string_view name = peek_name();
  if (name.empty()) fail_expecting("a name");
  return take_bytes(name.size());
}

std::size_t Scanner::take_count() {
  const std::string_view digits = run_of("0123456789");
  if (digits.empty()) fail_expecting("a count");
  const Place start = place_;
  return static_cast<std::size_t>(parse_integer(take_bytes(digits.size()), start));
}

double Scanner::take_real() {
  const std::string_view digits = run_of("-.0123456789");
  if (digits.empty()) fail_expecting("a number");
  const Place start = place_;
  return parse_real(take_bytes(digits.size()), start);
}

void Scanner::fail_expecting(std::string_view what) {
  const char32_t next = peek_token();
  std::string found = "the end of the text";
  if (next != kEndOfText) {
    found = fmt::format("'{}'", is_ascii_letter(next) ? std::string(peek_name()) : to_utf8(next));
  }
  throw Error(place_, fmt::format("expected {}, but found {}", what, found));
}

// Only for ASCII within one line, where a byte is a column.
std::string_view Scanner::take_bytes(std::size_t count) {
  const std::string_view taken = text_.substr(0, count);
  text_.remove_prefix(count);
  place_.column += count;
  return taken;
}

std::string_view Scanner::run_of(std::string_view characters) {
  peek_token();
  return text_.substr(0, text_.find_first_not_of(characters));
}

}  // namespace langdu::rules
