#pragma once

#include <string_view>

namespace langdu {

/// The commonest Han ideographs, the most frequent first. They tell a right decoding from a wrong
/// one on a line of text, for which ICU's detector, with its 100 characters, needs a paragraph.
std::u16string_view frequent_ideographs();

}  // namespace langdu
