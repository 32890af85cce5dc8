#include "models/normalize/marks.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <utility>

#include "core/error.h"
#include "core/rules/expression.h"

namespace langdu {

Marks::Marks(const std::vector<std::string_view>& symbol_names) {
  for (const std::string_view name : symbol_names) marks_.push_back(parse(name));
}

Marks::Mark Marks::parse(std::string_view name) {
  static constexpr std::array<std::pair<std::string_view, Effect>, 6> kEffects{{
      {"<seam>", Effect::kSeam},
      {"<shifts>", Effect::kShifts},
      {"<later>", Effect::kLater},
      {"</later>", Effect::kLaterEnd},
      {"<time>", Effect::kTime},
      {"<number>", Effect::kNumber},
  }};
  for (const auto& [known, effect] : kEffects) {
    if (name == known) return {effect, {}};
  }
  const std::optional<Pinyin> reading = Pinyin::parse(name.substr(1, name.size() - 2));
  if (!reading) {
    throw Error(
        Fault::kInput,
        fmt::format("{} is neither a mark, such as <seam>, nor a syllable, such as <hua2>", name));
  }
  return {Effect::kReading, *reading};
}

void Marks::annotate(const Mark& mark, Said& said) {
  if (mark.effect == Effect::kSeam) said.seam = Seam::kOuter;
  if (mark.effect == Effect::kShifts) said.keeps_tone = false;
  if (mark.effect == Effect::kReading) said.pinyin = mark.reading;
}

void Marks::claim(Range characters, std::u32string_view output, Utterance& utterance) const {
  const auto written = std::span(utterance.characters).subspan(characters.begin, characters.size());
  const bool has_digit =
      std::any_of(written.begin(), written.end(),
                  [](const Character& character) { return character.kind == Kind::kDigit; });
  Tag tag = has_digit ? Tag::m : Tag::x;
  const ByteSpan span = utterance.span_of(characters);

  // What is put off stays at the end, from `next` on, and all else goes in before it.
  std::vector<Said>& said = utterance.said;
  const auto first = static_cast<std::ptrdiff_t>(said.size());
  std::ptrdiff_t next = first;
  std::optional<std::ptrdiff_t> put_off;
  for (const rules::Symbol symbol : output) {
    if (symbol < rules::kFirstNamedSymbol) {
      said.insert(said.begin() + next++,
                  {.code = symbol, .span = span, .keeps_tone = symbol == U'一'});
      continue;
    }
    const Mark& mark = marks_[symbol - rules::kFirstNamedSymbol];
    switch (mark.effect) {
      case Effect::kLater: put_off = next; break;
      case Effect::kLaterEnd: next = std::exchange(put_off, std::nullopt).value_or(next); break;
      case Effect::kTime: tag = Tag::t; break;
      case Effect::kNumber: tag = Tag::m; break;
      default:
        if (next > first) annotate(mark, *(said.begin() + next - 1));
    }
  }

  Claim& claim =
      utterance.claim(characters, tag == Tag::x ? Source::kSymbol : Source::kNumber, tag);
  claim.respelled = true;
  claim.said = Range::of(static_cast<std::size_t>(first), said.size());
}

}  // namespace langdu
