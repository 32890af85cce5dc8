#include "models/user/respelling.h"

#include <algorithm>

#include "core/text/characters.h"
#include "models/prepare/plain_form.h"
#include "models/prepare/prepare.h"

namespace langdu {

void Respelling::as_written(Range range, Tag tag) {
  set_aside(range);
  say_aside(range, tag, false);
}

void Respelling::as_alias(Range range, Tag tag, std::string_view alias) {
  scratch_.aside.reset(alias);
  prepare(hanzi_, scratch_.aside);
  const std::size_t first = utterance_.said.size();
  say_aside(range, tag, false);
  for (Said& said : std::span(utterance_.said).subspan(first))
    said.span = utterance_.span_of(range);
}

void Respelling::as_characters(Range range, Tag tag) {
  set_aside(range);
  Utterance& aside = scratch_.aside;
  for (std::size_t begin = 0, end = 0; begin < range.size(); begin = end) {
    const Kind kind = aside.characters[begin].kind;
    while (end < range.size() && aside.characters[end].kind == kind) ++end;
    const Range run = Range::of(begin, end);
    if (kind == Kind::kLetter) aside.claim(run, Source::kLatin, Tag::eng);
    if (kind == Kind::kDigit) normalizer_.say_as("digits", run, aside, scratch_.normalizer);
  }
  say_aside(range, tag, true);
}

void Respelling::as_syllables(Range range, Tag tag, std::span<const Pinyin> syllables) {
  const std::size_t first = utterance_.said.size();
  for (std::size_t index = 0; index < syllables.size(); ++index) {
    Said said{0, utterance_.span_of(range), syllables[index], Seam::kNone, true};
    if (syllables.size() == range.size()) {
      said.code = utterance_.characters[range.begin + index].code;
      said.span = utterance_.characters[range.begin + index].span;
    }
    if (!is_ideograph(said.code)) said.code = hanzi_for(said.pinyin);
    utterance_.said.push_back(said);
  }
  claim_said(range, tag, first);
}

void Respelling::set_aside(Range range) {
  const ByteSpan whole = utterance_.span_of(range);
  Utterance& aside = scratch_.aside;
  aside.reset(utterance_.text_of(whole));
  aside.keys.assign(utterance_.keys, range.begin, range.size());
  for (Character character : std::span(utterance_.characters).subspan(range.begin, range.size())) {
    character.span = {character.span.begin - whole.begin, character.span.end - whole.begin};
    aside.characters.push_back(character);
  }
}

void Respelling::say_aside(Range range, Tag tag, bool spelled) {
  Utterance& aside = scratch_.aside;
  normalizer_.expand(aside, scratch_.normalizer);
  const std::size_t first = utterance_.said.size();
  const std::uint32_t shift = utterance_.span_of(range).begin;
  const auto say = [&](Said said) {
    said.span = {said.span.begin + shift, said.span.end + shift};
    // No dictionary word is to be found across letters, as 五行 would be in 5G行业.
    if (utterance_.said.size() > first && kind_of(said.code) == Kind::kLetter) {
      Seam& seam = utterance_.said.back().seam;
      seam = std::max(seam, Seam::kCompound);
    }
    utterance_.said.push_back(said);
  };
  for (std::size_t index = 0; index < aside.characters.size(); ++index) {
    const Character& character = aside.characters[index];
    if (character.claim != kUnclaimed && aside.claims[character.claim].respelled) {
      const Claim& claim = aside.claims[character.claim];
      std::for_each_n(aside.said.begin() + claim.said.begin, claim.said.size(), say);
      index = claim.characters.end - 1;
    } else if (character.kind != Kind::kSymbol || !is_emoji(character.code)) {
      const bool follows_letter = index > 0 && aside.characters[index - 1].kind == Kind::kLetter;
      if (spelled && follows_letter && character.kind == Kind::kLetter) say({U' ', character.span});
      say({character.kind == Kind::kSpace ? U' ' : character.code, character.span});
    }
  }
  claim_said(range, tag, first);
}

void Respelling::claim_said(Range range, Tag tag, std::size_t first_said) {
  Claim& claim = utterance_.claim(range, Source::kUser, tag);
  claim.respelled = true;
  claim.said = Range::of(first_said, utterance_.said.size());
}

char32_t Respelling::hanzi_for(Pinyin syllable) const {
  HanziId alike = kNoHanzi;  // But for the tone.
  for (std::size_t id = 1; id < hanzi_.size(); ++id) {
    const Pinyin usual = hanzi_.readings(static_cast<HanziId>(id)).front();
    if (usual == syllable) return hanzi_.code(static_cast<HanziId>(id));
    if (alike == kNoHanzi && usual.base() == syllable.base()) alike = static_cast<HanziId>(id);
  }
  return alike == kNoHanzi ? U'□' : hanzi_.code(alike);
}

}  // namespace langdu
