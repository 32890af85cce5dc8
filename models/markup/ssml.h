#pragma once

#include "models/markup/markup.h"

namespace langdu {

/// An SSML document, or a fragment without <speak>. It obeys p, s, w, token, break, mark, sub,
/// phoneme and say-as. Other elements keep their text, except those that hold data about the
/// document.
void parse_ssml(std::string_view text, Markup& markup);

}  // namespace langdu
