#include "models/markup/markup.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/error.h"
#include "core/text/utf8.h"
#include "models/markup/inline_form.h"
#include "models/markup/markdown.h"
#include "models/markup/ssml.h"

namespace langdu {

Syntax parse_syntax(std::string_view name) {
  if (name == "markdown") return Syntax::kMarkdown;
  if (name == "none") return Syntax::kNone;
  if (name == "inline") return Syntax::kInline;
  if (name == "ssml") return Syntax::kSsml;
  throw Error(Fault::kArgument,
              fmt::format("no markup is named \"{}\"; use markdown, none, inline or ssml", name));
}

void Markup::clear() {
  pieces.clear();
  directives.clear();
}

void Markup::parse(std::string_view text, Syntax syntax) {
  clear();
  switch (syntax) {
    case Syntax::kMarkdown: return scan_markdown(text, 0, text.size(), *this);
    case Syntax::kNone: return add(Piece::Role::kText, 0, text.size());
    case Syntax::kInline: return parse_inline_form(text, *this);
    case Syntax::kSsml: return parse_ssml(text, *this);
  }
}

void Markup::add(Piece::Role role, std::size_t begin, std::size_t end, char32_t code) {
  if (begin == end && role != Piece::Role::kBoundary) return;
  pieces.push_back(
      {role, {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)}, code});
}

void Markup::add_break(std::size_t offset, Break level, std::uint32_t milliseconds) {
  if (level != Break::kNone) add(Piece::Role::kBoundary, offset, offset);
  const auto at = static_cast<std::uint32_t>(offset);
  directives.push_back({Directive::Action::kBreak, at, {at, at}, "", "", level, milliseconds});
}

void throw_markup_error(std::string_view text, std::size_t offset, std::string_view cause) {
  const std::string_view before = text.substr(0, offset);
  const std::string_view line = before.substr(before.rfind('\n') + 1);
  const auto begins_character = [](char byte) { return !U8_IS_TRAIL(byte); };
  throw Error(
      Fault::kInput,
      fmt::format("line {}, column {}: {}", std::count(before.begin(), before.end(), '\n') + 1,
                  std::count_if(line.begin(), line.end(), begins_character) + 1, cause));
}

}  // namespace langdu
