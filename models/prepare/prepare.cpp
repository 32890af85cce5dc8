#include "models/prepare/prepare.h"

#include "core/text/utf8.h"
#include "models/markup/markup.h"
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
    if (piece.role == Piece::Role::kBoundary) return add(kBoundary, piece.span, {}, Kind::kSpace);
    if (piece.role == Piece::Role::kEscape) return add_written(piece.code, piece.span);
    const std::string_view text = std::string_view(utterance_.text).substr(0, piece.span.end);
    for (std::size_t offset = piece.span.begin; offset < text.size();) {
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

  // Old text writes a circle for 〇, as in 二○○八.
  void read_circles_as_zeros() {
    if (!has_circle_) return;
    const std::size_t size = utterance_.characters.size();
    for (std::size_t index = 1; index < size; ++index) zero_if_beside_numeral(index, index - 1);
    for (std::size_t index = size - 1; index > 0; --index) zero_if_beside_numeral(index - 1, index);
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

  void add(char32_t code, ByteSpan span, HanziTable::Ids ids, Kind kind) {
    // In place: a copy would load in wide words what was just stored in narrow ones, and stall.
    Character& character = utterance_.characters.emplace_back();
    character.code = code;
    character.span = span;
    character.hanzi = ids.own;
    character.plain = ids.plain;
    character.kind = kind;
    utterance_.keys += ids.plain;
  }

  void add_written(char32_t written, ByteSpan span) {
    constexpr char32_t kFirstCommon = 0x4E00;
    constexpr char32_t kLastCommon = 0x9FFF;
    if (written < kFirstCommon || written > kLastCommon) return add_variable(written, span);
    const HanziTable::Ids ids = hanzi_.find(written);
    add(written, span, ids, ids.own != kNoHanzi ? Kind::kHanzi : Kind::kUnknown);
  }

  // A character that may stand for another, or for none.
  void add_variable(char32_t written, ByteSpan span) {
    const Visibility visibility = visibility_of(written);
    if (visibility == Visibility::kAttached && can_extend(span)) {
      utterance_.characters.back().span.end = span.end;
    } else if (visibility != Visibility::kVisible) {
      add_silent(span);
    } else {
      const bool repeats =
          written == U'々' && !utterance_.keys.empty() && utterance_.keys.back() != kNoHanzi;
      const char32_t code = repeats ? utterance_.characters.back().code : plain_form(written);
      const HanziTable::Ids ids = hanzi_.find(code);
      has_circle_ |= code == kCircle;
      add(code, span, ids, ids.own != kNoHanzi ? Kind::kHanzi : kind_of(code));
    }
  }

  bool can_extend(ByteSpan span) const {
    const std::vector<Character>& characters = utterance_.characters;
    return !characters.empty() && characters.back().span.end == span.begin &&
           characters.back().kind != Kind::kSpace;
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
  bool has_circle_ = false;
};

}  // namespace

void prepare(const HanziTable& hanzi, const Markup& markup, Utterance& utterance,
             std::vector<ByteSpan>& silent) {
  silent.clear();
  Preparation preparation(hanzi, utterance, silent);
  for (const Piece& piece : markup.pieces) preparation.add_piece(piece);
  preparation.read_circles_as_zeros();
}

void prepare(const HanziTable& hanzi, Utterance& utterance) {
  std::vector<ByteSpan> silent;
  Preparation preparation(hanzi, utterance, silent);
  preparation.add_piece(
      {Piece::Role::kText, {0, static_cast<std::uint32_t>(utterance.text.size())}});
  preparation.read_circles_as_zeros();
}

void append_written(const Utterance& utterance, const Character& character, std::string& text) {
  const std::string_view written = utterance.text_of(character.span);
  if ((written.starts_with('&') && written.ends_with(';')) || written == "{{") {
    append_utf8(text, character.code);
  } else {
    text += written;
  }
}

}  // namespace langdu
