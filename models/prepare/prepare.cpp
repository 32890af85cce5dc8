#include "models/prepare/prepare.h"

#include "core/text/utf8.h"
#include "models/markup/markup.h"
#include "models/markup/xml_references.h"
#include "models/prepare/common_marks.h"
#include "models/prepare/plain_form.h"

namespace langdu {
namespace {

// The space without width that stands where the caller wants a boundary.
constexpr char32_t kBoundary = 0x2029;

class Preparation {
 public:
  Preparation(const HanziTable& hanzi, Utterance& utterance, std::vector<ByteSpan>& silent)
      : hanzi_(hanzi), utterance_(utterance), silent_(silent) {}

  void add_piece(const Piece& piece) {
    if (piece.role == Piece::Role::kBoundary) {
      return add(kBoundary, piece.span, {}, Kind::kSpace, Role::kComma);
    }
    if (piece.role == Piece::Role::kEscape) return add_written(piece.code, piece.span);
    const std::string_view text = std::string_view(utterance_.text).substr(0, piece.span.end);
    for (std::size_t offset = piece.span.begin; offset < text.size();) {
      if (piece.role == Piece::Role::kText) offset = add_common_hanzi(text, offset);
      if (offset == text.size()) return;
      const auto begin = static_cast<std::uint32_t>(offset);
      const char32_t code = next_code_point(text, offset);
      if (code == kInvalidUtf8) throw_invalid_utf8(text, begin);
      const ByteSpan span{begin, static_cast<std::uint32_t>(offset)};
      if (piece.role == Piece::Role::kText) {
        add_written(code, span);
      } else if (kind_of(code) != Kind::kSpace) {
        add_silent(span);
      }
    }
  }

  void finish() {
    resize(size_);
    if (!has_circle_) return;
    // Old text writes a circle for 〇, as in 二○○八.
    for (std::size_t index = 1; index < size_; ++index) zero_if_beside_numeral(index, index - 1);
    for (std::size_t index = size_ - 1; index > 0; --index)
      zero_if_beside_numeral(index - 1, index);
  }

 private:
  static constexpr char32_t kCircle = U'○';

  void zero_if_beside_numeral(std::size_t index, std::size_t neighbour) {
    constexpr std::u32string_view kDigits = U"〇一二三四五六七八九";
    Character& circle = utterance_.characters[index];
    const char32_t beside = utterance_.characters[neighbour].code;
    const HanziTable::Ids zero = hanzi_.find(kDigits[0]);
    if (circle.code != kCircle || kDigits.find(beside) == std::u32string_view::npos) return;
    if (zero.own == kNoHanzi) return;
    circle = {kDigits[0], circle.span, kUnclaimed, zero.own, zero.plain, Kind::kHanzi};
    utterance_.keys[index] = zero.plain;
  }

  [[gnu::noinline]] void resize(std::size_t size) {
    utterance_.characters.resize(size);
    utterance_.keys.resize(size);
  }

  // The layers run ahead of `size_`, so that the loop over hanzi need not check their size.
  [[gnu::always_inline]] void make_room(std::size_t more) {
    if (size_ + more > utterance_.keys.size()) resize(size_ + more + more / 8 + 8);
  }

  // The run of readable hanzi from U+4E00 to U+9FFF, which stand for nothing else. Returns its end.
  std::size_t add_common_hanzi(std::string_view text, std::size_t offset) {
    make_room((text.size() - offset) / 3);
    const auto* const bytes = reinterpret_cast<const std::uint8_t*>(text.data());
    Character* const characters = utterance_.characters.data();
    HanziId* const keys = utterance_.keys.data();
    const HanziTable table = hanzi_;
    std::size_t size = size_;
    for (; offset + 3 <= text.size(); offset += 3, ++size) {
      const char32_t second = bytes[offset + 1] ^ 0x80U;
      const char32_t third = bytes[offset + 2] ^ 0x80U;
      const char32_t code = (bytes[offset] ^ 0xE0U) << 12U | second << 6U | third;
      if (code < 0x4E00 || code > 0x9FFF || (second | third) > 0x3F) break;
      const HanziTable::Ids ids = table.find(code);
      if (ids.own == kNoHanzi) break;
      const Range span = Range::of(offset, offset + 3);
      characters[size] = {code,        {span.begin, span.end}, kUnclaimed, ids.own, ids.plain,
                          Kind::kHanzi};
      keys[size] = ids.plain;
    }
    size_ = size;
    return offset;
  }

  [[gnu::always_inline]] void add(char32_t code, ByteSpan span, HanziTable::Ids ids, Kind kind,
                                  Role role) {
    make_room(1);
    utterance_.characters[size_] = {code, span, kUnclaimed, ids.own, ids.plain, kind, role};
    utterance_.keys[size_++] = ids.plain;
  }

  [[gnu::always_inline]] void add_written(char32_t written, ByteSpan span) {
    const CommonMarks::Mark* const mark = marks_.find(written);
    if (mark == nullptr) return add_uncommon(written, span);
    add(mark->code, span, {}, mark->kind, mark->role);
  }

  // A character that may stand for another, or for none.
  [[gnu::noinline]] void add_uncommon(char32_t written, ByteSpan span) {
    Character* const last = size_ == 0 ? nullptr : &utterance_.characters[size_ - 1];
    const Visibility visibility = visibility_of(written);
    if (visibility == Visibility::kAttached && last != nullptr && last->span.end == span.begin &&
        last->kind != Kind::kSpace) {
      last->span.end = span.end;
    } else if (visibility != Visibility::kVisible) {
      add_silent(span);
    } else {
      const bool repeats = written == U'々' && last != nullptr && last->plain != kNoHanzi;
      const char32_t code = repeats ? last->code : plain_form(written);
      const HanziTable::Ids ids = hanzi_.find(code);
      const Kind kind = ids.own != kNoHanzi ? Kind::kHanzi : kind_of(code);
      has_circle_ |= code == kCircle;
      add(code, span, ids, kind, role_of(code, kind));
    }
  }

  void add_silent(ByteSpan span) {
    if (!silent_.empty() && silent_.back().end == span.begin) {
      silent_.back().end = span.end;
    } else {
      silent_.push_back(span);
    }
  }

  const HanziTable& hanzi_;
  Utterance& utterance_;
  std::vector<ByteSpan>& silent_;
  const CommonMarks& marks_ = CommonMarks::all();
  std::size_t size_ = 0;
  bool has_circle_ = false;
};

}  // namespace

void prepare(const HanziTable& hanzi, const Markup& markup, Utterance& utterance,
             std::vector<ByteSpan>& silent) {
  silent.clear();
  Preparation preparation(hanzi, utterance, silent);
  for (const Piece& piece : markup.pieces) preparation.add_piece(piece);
  preparation.finish();
}

void prepare(const HanziTable& hanzi, Utterance& utterance) {
  std::vector<ByteSpan> silent;
  Preparation preparation(hanzi, utterance, silent);
  preparation.add_piece(
      {Piece::Role::kText, {0, static_cast<std::uint32_t>(utterance.text.size())}});
  preparation.finish();
}

// A character's span takes in the marks that are attached to it, and any of them may be escaped.
void append_written(const Utterance& utterance, const Character& character, std::string& text) {
  std::string_view written = utterance.text_of(character.span);
  if (written.starts_with("{{")) written.remove_prefix(1);
  const bool has_references = written.find(';', 1) != std::string_view::npos;
  if (has_references) return append_unescaped(written, 0, text);
  text += written;
}

}  // namespace langdu
