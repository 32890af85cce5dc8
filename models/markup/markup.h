#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "models/utterance/utterance.h"

namespace langdu {

/// What a text may hold besides what is to be said.
enum class Syntax : std::uint8_t {
  kMarkdown,  ///< Plain text, in which the marks of Markdown are silent.
  kNone,      ///< Plain text, in which they are symbols like any other.
  kInline,    ///< As kMarkdown, with corrections in braces: {重庆|chong2 qing4}, {#2}.
  kSsml,
};

/// Takes "markdown", "none", "inline" or "ssml"; throws Fault::kArgument at another name.
Syntax parse_syntax(std::string_view name);

/// A stretch of the input. Tags, and what else lies between pieces, are not text.
struct Piece {
  enum class Role : std::uint8_t {
    kText,
    kEscape,    ///< It stands for `code`, as "&lt;" does.
    kSilent,    ///< Text that is kept but not said, and that separates nothing.
    kBoundary,  ///< No word may cross it.
  };

  Role role = Role::kText;
  ByteSpan span;
  char32_t code = 0;
};

/// What the caller says about how to read a stretch of the input.
struct Directive {
  enum class Action : std::uint8_t {
    kReading,  ///< `value` is pinyin, or ARPAbet for Latin letters.
    kAlias,    ///< `value` is said instead.
    kSayAs,    ///< `value` is a kind of text, such as "date", and `format` refines it.
    kWord,     ///< The content is one word, and `value` its tag or empty.
    kBreak,
    kMark,  ///< `value` is its name.
  };

  Action action = Action::kWord;
  std::uint32_t offset = 0;  ///< Where it is written.
  ByteSpan content;          ///< Empty for a break or a mark.
  std::string value = {};
  std::string format = {};
  Break level = Break::kNone;
  std::uint32_t milliseconds = 0;  ///< Of a break, if the caller gave them.
};

/// A text taken apart into what is said and what is said about it.
struct Markup {
  std::vector<Piece> pieces;          ///< In the order of the text.
  std::vector<Directive> directives;  ///< In the order of their ends, so the inner come first.

  void clear();
  /// Replaces the contents. Throws Fault::kInput at malformed markup, naming line and column.
  void parse(std::string_view text, Syntax syntax);

  /// Empty text is left out.
  void add(Piece::Role role, std::size_t begin, std::size_t end, char32_t code = 0);
  /// Any break but Break::kNone is a boundary too.
  void add_break(std::size_t offset, Break level, std::uint32_t milliseconds = 0);
};

/// Throws Fault::kInput with the line and the column, in characters, of a byte of the text.
[[noreturn]] void throw_markup_error(std::string_view text, std::size_t offset,
                                     std::string_view cause);

}  // namespace langdu
