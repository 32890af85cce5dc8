#include "models/markup/markdown.h"

#include <algorithm>
#include <array>
#include <cstring>

#include "core/text/ascii.h"

namespace langdu {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;
constexpr std::size_t kReach = 512;  // How far to look for a mark's partner, in bytes.

constexpr std::array<bool, 256> kMayBeginMark = [] {
  std::array<bool, 256> table{};
  for (const unsigned char byte : std::string_view("\n*_~`[]!\\")) table[byte] = true;
  return table;
}();

bool may_begin_mark(char byte) { return kMayBeginMark[static_cast<unsigned char>(byte)]; }

// The first offset at which a mark may begin, or the size. Chinese is passed eight bytes at a time,
// since no byte of a hanzi is ASCII.
std::size_t skip_to_mark(std::string_view text, std::size_t offset) {
  constexpr std::size_t kBlock = 8;
  constexpr std::uint64_t kHighBits = 0x8080808080808080U;
  while (offset < text.size()) {
    std::uint64_t block = 0;
    if (offset + kBlock <= text.size()) std::memcpy(&block, text.data() + offset, kBlock);
    if ((block & kHighBits) == kHighBits) {
      offset += kBlock;
      continue;
    }
    for (const std::size_t end = std::min(offset + kBlock, text.size()); offset < end; ++offset) {
      if (may_begin_mark(text[offset])) return offset;
    }
  }
  return offset;
}

bool is_blank(char byte) { return byte == ' ' || byte == '\t' || byte == '\r'; }

std::size_t skip_blanks(std::string_view text, std::size_t offset) {
  while (offset < text.size() && is_blank(text[offset])) ++offset;
  return offset;
}

// A rule (---), the line under a table's header (|---|:-:|) or a code fence (```cpp).
bool is_decoration(std::string_view line) {
  if (line.starts_with("```")) {
    return line.find('`', line.find_first_not_of('`')) == kNowhere &&
           std::all_of(line.begin(), line.end(), is_ascii);
  }
  const auto count = [&](char mark) { return std::count(line.begin(), line.end(), mark); };
  return line.find_first_not_of("-*_=|: \t\r") == kNowhere &&
         std::max({count('-'), count('*'), count('_'), count('=')}) >= 3;
}

// The size of a heading's, quotation's or list item's mark at the start of a line, or 0.
std::size_t block_mark(std::string_view line) {
  for (const std::string_view box : {"- [ ]", "- [x]", "- [X]"}) {
    if (line.starts_with(box)) return box.size();
  }
  if (line.empty() || std::string_view("#>-*+").find(line[0]) == kNowhere) return 0;
  const std::size_t size = std::min(line.find_first_not_of(line[0]), line.size());
  const bool may_repeat = line[0] == '#' || line[0] == '>';
  return size < line.size() && is_blank(line[size]) && (size == 1 || may_repeat) ? size : 0;
}

class MarkScanner {
 public:
  MarkScanner(std::string_view text, std::size_t begin, std::size_t end, Markup& markup)
      : text_(text), done_(begin), end_(end), markup_(markup) {}

  void scan() {
    std::size_t offset = done_ == 0 ? scan_line_start(0) : done_;
    while ((offset = skip_to_mark(text_.substr(0, end_), offset)) < end_) {
      offset = text_[offset] == '\n' ? scan_line_start(offset + 1) : scan_mark(offset);
    }
    markup_.add(Piece::Role::kText, done_, end_);
  }

 private:
  char at(std::size_t offset) const { return offset < text_.size() ? text_[offset] : '\n'; }
  char before(std::size_t offset) const { return offset == 0 ? '\n' : text_[offset - 1]; }

  std::string_view line_after(std::size_t offset) const {
    const std::string_view near = text_.substr(offset, kReach);
    return near.substr(0, near.find('\n'));
  }

  std::string_view line_before(std::size_t offset) const {
    const std::size_t size = std::min(offset, kReach);
    const std::string_view near = text_.substr(offset - size, size);
    return near.substr(near.rfind('\n') + 1);
  }

  std::size_t silence(std::size_t begin, std::size_t end) {
    markup_.add(Piece::Role::kText, done_, begin);
    done_ = std::min(end, end_);
    markup_.add(Piece::Role::kSilent, begin, done_);
    return done_;
  }

  std::size_t scan_line_start(std::size_t offset) {
    while ((offset = skip_blanks(text_, offset)) < end_ && is_ascii(text_[offset])) {
      const std::string_view line = line_after(offset);
      const std::size_t size = is_decoration(line) ? line.size() : block_mark(line);
      if (size == 0) break;
      offset = silence(offset, offset + size);
    }
    return offset;
  }

  // Returns where to go on.
  std::size_t scan_mark(std::size_t offset) {
    const char mark = text_[offset];
    if (mark == '\\') {
      const bool escapes = std::string_view("*_`#~|[]").find(at(offset + 1)) != kNowhere;
      return escapes ? silence(offset, offset + 1) + 1 : offset + 1;
    }
    if (mark == '!' || mark == '[') {
      const std::size_t size = mark == '!' ? 2 : 1;
      return opens_link(offset + size - 1) ? silence(offset, offset + size) : offset + 1;
    }
    if (mark == ']') {
      const std::size_t size = line_before(offset).find('[') == kNowhere ? 0 : link_target(offset);
      return size == 0 ? offset + 1 : silence(offset, offset + size);
    }
    const std::size_t end = std::min(text_.find_first_not_of(mark, offset), end_);
    return mark == '`' || is_emphasis(offset, end) ? silence(offset, end) : end;
  }

  // The size of "](https://…)", or 0. A target is ASCII up to its first slash, unlike an aside.
  std::size_t link_target(std::size_t offset) const {
    const std::string_view line = line_after(offset);
    const std::size_t close = line.find(')');
    if (!line.starts_with("](") || close == kNowhere) return 0;
    const std::string_view start = line.substr(2, line.find_first_of("/#)") - 2);
    const bool is_address = line[2 + start.size()] != ')' || start.find('.') != kNowhere ||
                            std::all_of(start.begin(), start.end(), is_ascii_letter);
    return is_address && std::all_of(start.begin(), start.end(), is_ascii) ? close + 1 : 0;
  }

  bool opens_link(std::size_t offset) const {
    if (at(offset) != '[') return false;
    const std::size_t close = line_after(offset).find(']');
    return close != kNowhere && link_target(offset + close) != 0;
  }

  bool is_emphasis(std::size_t begin, std::size_t end) const {
    const char mark = text_[begin];
    const std::size_t size = end - begin;
    if (!may_delimit(begin, end) || size > 3 || (mark == '~' && size != 2)) return false;
    // Two stars need no partner, which may be in another sentence of a stream.
    if (mark == '*' && size > 1) return true;
    const std::string_view run = text_.substr(begin, size);
    const std::string_view earlier = line_before(begin);
    const std::size_t next = line_after(end).find(run);
    const std::size_t previous = earlier.rfind(run);
    return (next != kNowhere && encloses(begin, end + next, size)) ||
           (previous != kNowhere && encloses(begin - earlier.size() + previous, begin, size));
  }

  bool may_delimit(std::size_t begin, std::size_t end) const {
    const char left = before(begin);
    const char right = at(end);
    if (is_blank(left) && is_blank(right)) return false;
    if (text_[begin] == '*' && end - begin > 1)
      return !is_ascii_digit(left) || !is_ascii_digit(right);
    if (is_ascii_alphanumeric(left) && is_ascii_alphanumeric(right)) return false;
    return !is_ascii_digit(right) || is_blank(left) || left == '\n';  // Not so in 3米*4米.
  }

  bool encloses(std::size_t open, std::size_t close, std::size_t size) const {
    return !is_blank(at(open + size)) && !is_blank(before(close)) &&
           may_delimit(open, open + size) && may_delimit(close, close + size);
  }

  std::string_view text_;
  std::size_t done_;  // All before it is in a piece.
  std::size_t end_;
  Markup& markup_;
};

}  // namespace

void scan_markdown(std::string_view text, std::size_t begin, std::size_t end, Markup& markup) {
  MarkScanner(text, begin, end, markup).scan();
}

}  // namespace langdu
