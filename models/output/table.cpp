#include <algorithm>
#include <array>
#include <vector>

#include "core/text/characters.h"
#include "models/output/formats.h"
#include "models/output/spelling.h"

namespace langdu {
namespace {

constexpr std::size_t kColumnCount = 6;
using Cells = std::array<std::string, kColumnCount>;

Cells cells_of(const Utterance& utterance, const Word& word) {
  Cells cells;
  auto& [text, pos, pinyin, spoken, level, source] = cells;
  append_text(utterance, word, text);
  pos = name_of(word.tag);
  if (word.source != Source::kPunctuation) {
    append_tokens(utterance, word, 0, pinyin, append_pinyin);
    append_tokens(utterance, word, 0, spoken, append_spoken);
  }
  if (word.break_after != Break::kNone) {
    level = "#" + std::to_string(static_cast<int>(word.break_after));
  }
  source = name_of(word.source);
  return cells;
}

}  // namespace

void write_table(const Utterance& utterance, std::string& output) {
  // One very long word, such as an address, should not push all the other rows apart.
  constexpr std::size_t kWidestColumn = 40;
  if (utterance.words.empty()) return;
  std::vector<Cells> rows = {{"word", "pos", "pinyin", "spoken", "break", "source"}};
  for (const Word& word : utterance.words) rows.push_back(cells_of(utterance, word));
  std::array<std::size_t, kColumnCount> widths{};
  for (const Cells& row : rows) {
    for (std::size_t column = 0; column < kColumnCount; ++column) {
      widths[column] =
          std::max(widths[column], std::min(display_width(row[column]), kWidestColumn));
    }
  }
  for (const Cells& row : rows) {
    if (&row != rows.data()) output += '\n';
    for (std::size_t column = 0; column + 1 < kColumnCount; ++column) {
      const std::size_t width = std::min(display_width(row[column]), widths[column]);
      output.append(row[column]).append(widths[column] - width + 2, ' ');
    }
    output += row.back();
  }
}

}  // namespace langdu
