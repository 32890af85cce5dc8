#pragma once

#include <string_view>
#include <vector>

namespace langdu::recognition {

/// Either written speech or a run of punctuation.
struct Stretch {
  std::string_view text;
  bool is_speech;
};

/// Leaves out the spaces between stretches. The hyphen and apostrophe that join syllables, and the
/// colon of "nu:3", are speech. Precondition: the line is valid UTF-8.
std::vector<Stretch> split_at_punctuation(std::string_view line);

}  // namespace langdu::recognition
