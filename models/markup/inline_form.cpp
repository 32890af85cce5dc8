#include "models/markup/inline_form.h"

#include <algorithm>

#include "core/text/characters.h"
#include "core/text/fields.h"
#include "models/markup/markdown.h"

namespace langdu {
namespace {

// `open` and `close` are the offsets of the braces.
void parse_braces(std::string_view text, std::size_t open, std::size_t close, Markup& markup) {
  const std::string_view inside = text.substr(open + 1, close - open - 1);
  if (inside.size() == 2 && inside[0] == '#' && inside[1] >= '0' && inside[1] <= '4') {
    return markup.add_break(open, static_cast<Break>(inside[1] - '0'));
  }
  const std::size_t bar = inside.rfind('|');
  if (bar == std::string_view::npos || trim(inside.substr(0, bar)).empty()) {
    throw_markup_error(text, open, "expected {text|reading} or {#0} to {#4}; write {{ for a brace");
  }
  const std::string value(trim(inside.substr(bar + 1)));
  markup.add(Piece::Role::kText, open + 1, open + 1 + bar);
  const Directive::Action action = value.empty()          ? Directive::Action::kWord
                                   : has_ideograph(value) ? Directive::Action::kAlias
                                                          : Directive::Action::kReading;
  markup.directives.push_back(
      {action, static_cast<std::uint32_t>(open), markup.pieces.back().span, value});
}

}  // namespace

void parse_inline_form(std::string_view text, Markup& markup) {
  for (std::size_t done = 0; done < text.size();) {
    const std::size_t open = std::min(text.find('{', done), text.size());
    scan_markdown(text, done, open, markup);
    if (open == text.size()) return;
    if (text.substr(open).starts_with("{{")) {
      done = open + 2;
      markup.add(Piece::Role::kEscape, open, done, U'{');
      continue;
    }
    const std::size_t close = text.find_first_of("{}\n", open + 1);
    if (close == std::string_view::npos || text[close] != '}') {
      throw_markup_error(text, open, "this { is not closed; write {{ for a brace");
    }
    parse_braces(text, open, close, markup);
    done = close + 1;
  }
}

}  // namespace langdu
