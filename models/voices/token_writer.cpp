#include "models/voices/token_writer.h"

namespace langdu::voices {

void TokenWriter::add_character(char32_t code) {
  append_utf8(input_.normalized, code);
  input_.word2ph.push_back(0);
}

void TokenWriter::add(std::string_view spelled, Token::Role role, ByteSpan span, int tone) {
  std::string& line = input_.line;
  const bool attaches = layout_ == Target::Layout::kCharacters ||
                        (layout_ == Target::Layout::kProse && role == Token::Role::kMark);
  const std::size_t count = input_.tokens.size();
  for_each_token(spelled, layout_, [&](std::string_view token) {
    if (line.empty() && token.size() == 1 && token[0] == Pattern::kSpace) return;
    if (!line.empty() && !attaches) line += ' ';
    const std::size_t begin = line.size();
    for (const char byte : token) line += byte == Pattern::kSpace ? ' ' : byte;
    input_.tokens.push_back({Range::of(begin, line.size()), span, role});
    input_.tones.push_back(tone);
    ++input_.word2ph.back();
  });
  if (input_.tokens.size() > count) input_.tokens.back().ends_group = true;
}

void TokenWriter::add_frame(const Pattern& pattern, std::uint32_t offset) {
  if (pattern.text().empty()) return;
  input_.word2ph.push_back(0);
  add(pattern.text(), Token::Role::kFrame, {offset, offset});
}

void TokenWriter::remove_last() {
  input_.tokens.pop_back();
  input_.tones.pop_back();
  input_.line.resize(input_.tokens.empty() ? 0 : input_.tokens.back().text.end);
  --*std::find_if(input_.word2ph.rbegin(), input_.word2ph.rend(),
                  [](std::int64_t count) { return count != 0; });
}

}  // namespace langdu::voices
