#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

#include "core/text/utf8.h"
#include "models/voices/target.h"
#include "models/voices/voice_input.h"

namespace langdu::voices {

/// Calls `visit` with each token of a filled pattern.
template <class Visit>
void for_each_token(std::string_view spelled, Target::Layout layout, Visit visit) {
  for (std::size_t begin = 0, end = 0; begin < spelled.size(); begin = end) {
    if (layout == Target::Layout::kCharacters || spelled[begin] == ' ') {
      next_code_point(spelled, end);
    } else {
      end = std::min(spelled.find(' ', begin), spelled.size());
    }
    if (spelled[begin] != ' ') visit(spelled.substr(begin, end - begin));
  }
}

/// Lays tokens out in a line, and keeps the arrays that run beside them in step.
class TokenWriter {
 public:
  TokenWriter(Target::Layout layout, VoiceInput& input) : layout_(layout), input_(input) {}

  /// The tokens that follow count as this character's.
  void add_character(char32_t code);

  /// Takes a filled pattern. A space that would begin the line is left out.
  void add(std::string_view spelled, Token::Role role, ByteSpan span, int tone = 0);
  /// These tokens have a count of their own in `word2ph`.
  void add_frame(const Pattern& pattern, std::uint32_t offset);

  bool ends_with(Token::Role role) const {
    return !input_.tokens.empty() && input_.tokens.back().role == role;
  }
  bool ends_with_space() const {
    return !input_.tokens.empty() && input_.text_of(input_.tokens.back()) == " ";
  }
  void remove_last();

 private:
  Target::Layout layout_;
  VoiceInput& input_;
};

}  // namespace langdu::voices
