#pragma once

#include "models/markup/markup.h"

namespace langdu {

/// Corrections in braces: a reading {重庆|chong2 qing4}, other words {WTO|世贸组织}, one word
/// {云计算|}, or a break from {#0} to {#4}. "{{" is a brace. The rest is scanned as Markdown.
void parse_inline_form(std::string_view text, Markup& markup);

}  // namespace langdu
