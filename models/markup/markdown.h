#pragma once

#include "models/markup/markup.h"

namespace langdu {

/// Adds the bytes from `begin` to `end` as text, with the marks of Markdown as silent pieces.
///
/// It is no parser: the text may be a fragment, or no Markdown at all. A mark is judged by what is
/// near it, and is left alone where it could mean something (3*4, 138****1234, -5, a_b). Linear
/// time.
void scan_markdown(std::string_view text, std::size_t begin, std::size_t end, Markup& markup);

}  // namespace langdu
