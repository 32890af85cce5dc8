#pragma once

#include <cstddef>
#include <string_view>

#include "core/error.h"

namespace langdu::rules {

/// A cursor in the text of a rule file that knows its line and column. A copy keeps the position.
class Scanner {
 public:
  static constexpr char32_t kEndOfText = 0xFFFFFFFE;

  Scanner(std::string_view text, const Place& start);

  // These see every character.

  const Place& place() const { return place_; }
  char32_t peek() const;
  char32_t take();
  /// Stays within the line.
  void skip_spaces();

  // These first pass over spaces, line ends and comments.

  char32_t peek_token();
  const Place& token_place();
  bool sees(std::string_view punctuation);
  bool accept(std::string_view punctuation);
  void expect(std::string_view punctuation);
  /// Empty if no name comes next.
  std::string_view peek_name();
  bool accept_name(std::string_view name);
  std::string_view take_name();
  std::size_t take_count();
  double take_real();

  /// Throws "expected WHAT, but found ...".
  [[noreturn]] void fail_expecting(std::string_view what);

 private:
  std::string_view take_bytes(std::size_t count);
  std::string_view run_of(std::string_view characters);

  std::string_view text_;
  Place place_;
};

}  // namespace langdu::rules
