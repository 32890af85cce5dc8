#include <algorithm>

#include "models/user/corrections.h"

namespace langdu {

class Corrections::Claiming {
 public:
  Claiming(const Corrections& corrections, const Normalizer& normalizer, Utterance& utterance,
           Scratch& scratch)
      : corrections_(corrections),
        normalizer_(normalizer),
        utterance_(utterance),
        scratch_(scratch),
        respelling_(corrections.hanzi_, normalizer, utterance, scratch.respelling) {}

  // What replaces text comes first, from the outside in, and then what merely joins it.
  void obey(const Markup& markup) {
    const std::vector<Directive>& directives = markup.directives;
    for (const auto step : {&Claiming::respell, &Claiming::join}) {
      for (std::size_t index = directives.size(); index-- > 0;) {
        const Directive& directive = directives[index];
        try {
          const Range range = characters_in(directive.content);
          if (is_free(range)) (this->*step)(directive, range);
        } catch (const Error& error) {
          throw_markup_error(utterance_.text, directive.offset, error.what());
        }
      }
    }
    for (PinnedReading& reading : scratch_.readings) reading.decider = Decider::kMarkup;
    for (Claim& claim : utterance_.claims) {
      if (claim.decider == Decider::kUser) claim.decider = Decider::kMarkup;
    }
  }

  void claim_entries() {
    const auto from_markup = static_cast<std::ptrdiff_t>(scratch_.readings.size());
    corrections_.lexicon_.match(utterance_, scratch_.choices);
    for (std::size_t begin = 0; begin < utterance_.characters.size();) {
      const UserEntry* const entry = scratch_.choices[begin].entry;
      const Range range = Range::of(begin, begin + (entry != nullptr ? entry->text.size() : 1));
      begin = range.end;
      if (entry == nullptr) continue;
      const Tag tag = entry->tag.value_or(Tag::n);
      if (pronounce(range, entry->pronunciation, tag, entry->is_proper)) continue;
      claim_whole(range, tag);
      // The entry says only that this is a word, as of 5G行业.
      if (entry->pronunciation.empty()) utterance_.claims.back().decider = Decider::kHanzi;
    }
    std::rotate(scratch_.readings.begin(), scratch_.readings.begin() + from_markup,
                scratch_.readings.end());
  }

 private:
  using Action = Directive::Action;

  // A longer stretch with a reading is a phrase, which the segmenter should cut as usual.
  static constexpr std::size_t kLongestWord = 4;

  std::span<const Character> characters_of(Range range) const {
    return std::span(utterance_.characters).subspan(range.begin, range.size());
  }

  std::size_t count(Range range, Kind kind) const {
    return static_cast<std::size_t>(
        std::ranges::count(characters_of(range), kind, &Character::kind));
  }

  bool is_free(Range range) const {
    return std::ranges::all_of(characters_of(range),
                               [](const Character& each) { return each.claim == kUnclaimed; });
  }

  // Without the spaces at either end.
  Range characters_in(ByteSpan span) const {
    const std::vector<Character>& all = utterance_.characters;
    auto first = std::partition_point(
        all.begin(), all.end(), [&](const Character& c) { return c.span.begin < span.begin; });
    auto last = std::partition_point(first, all.end(),
                                     [&](const Character& c) { return c.span.begin < span.end; });
    while (first != last && first->kind == Kind::kSpace) ++first;
    while (first != last && (last - 1)->kind == Kind::kSpace) --last;
    return Range::of(first - all.begin(), last - all.begin());
  }

  void respell(const Directive& directive, Range range) {
    const bool replaces =
        directive.action == Action::kAlias || directive.action == Action::kReading;
    if (range.empty()) {
      if (replaces) throw Error(Fault::kInput, "there is no text for this reading");
    } else if (directive.action == Action::kAlias) {
      respelling_.as_alias(range, Tag::n, directive.value);
    } else if (directive.action == Action::kReading) {
      std::u32string text;
      for (const Character& character : characters_of(range)) text += character.code;
      if (directive.value.empty()) throw Error(Fault::kInput, "the reading is empty");
      pronounce(range, parse_pronunciation(text, directive.value), Tag::n, true);
    } else if (directive.action == Action::kSayAs) {
      say_as(directive, range);
    }
  }

  void join(const Directive& directive, Range range) {
    const bool is_short_reading = directive.action == Action::kReading && range.size() > 1 &&
                                  range.size() <= kLongestWord &&
                                  count(range, Kind::kHanzi) == range.size();
    if (is_short_reading) claim_whole(range, Tag::n);
    if (directive.action == Action::kWord && !range.empty()) {
      const std::string_view role = directive.value;
      claim_whole(range, parse_tag(role.substr(role.find(':') + 1)).value_or(Tag::n));
    }
  }

  // As SSML asks, a kind of text that is unknown, or does not fit, is read as usual.
  void say_as(const Directive& directive, Range range) {
    const std::string& type = directive.value;
    if (type == "name") return say_name(range);
    if (type == "characters" || type == "spell-out")
      return respelling_.as_characters(range, Tag::n);
    const auto tried = [&](const std::string& name) {
      return normalizer_.say_as(name, range, utterance_, scratch_.respelling.normalizer);
    };
    if (directive.format.empty() || !tried(type + ":" + directive.format)) tried(type);
  }

  void say_name(Range range) {
    if (count(range, Kind::kHanzi) != range.size()) return;
    std::vector<Syllable> syllables;
    for (const Character& each : characters_of(range)) {
      syllables.push_back({each.code, each.span, each.hanzi, each.plain,
                           corrections_.hanzi_.readings(each.hanzi).front()});
    }
    const KeyView pair = KeyView(utterance_.keys).substr(range.begin, 2);
    const bool is_compound =
        range.size() > 1 && corrections_.names_.compounds().find(pair) != DoubleArray::kNoValue;
    corrections_.names_.read(is_compound ? 2 : 1, syllables);
    for (std::uint32_t index = 0; index < range.size(); ++index) {
      scratch_.readings.push_back({range.begin + index, syllables[index].pinyin, true});
    }
    utterance_.claim(range, Source::kUser, Tag::nr);
  }

  // Returns whether that took a claim. Readings for the text's own hanzi take none.
  bool pronounce(Range range, const Pronunciation& wanted, Tag tag, bool keeps_tone) {
    if (!wanted.alias.empty()) {
      respelling_.as_alias(range, tag, wanted.alias);
    } else if (!wanted.phones.empty()) {
      utterance_.claim(range, Source::kUser, Tag::eng);
      scratch_.phones.push_back({range.begin, wanted.phones});
    } else if (wanted.syllables.empty()) {
      return false;
    } else if (wanted.syllables.size() != count(range, Kind::kHanzi)) {
      respelling_.as_syllables(range, tag, wanted.syllables);
    } else {
      auto syllable = wanted.syllables.begin();
      for (std::uint32_t index = range.begin; index < range.end; ++index) {
        if (utterance_.characters[index].kind != Kind::kHanzi) continue;
        scratch_.readings.push_back({index, *syllable++, keeps_tone});
      }
      return false;
    }
    return true;
  }

  void claim_whole(Range range, Tag tag) {
    if (count(range, Kind::kHanzi) == range.size()) {
      utterance_.claim(range, Source::kUser, tag);
    } else {
      respelling_.as_written(range, tag);
    }
  }

  const Corrections& corrections_;
  const Normalizer& normalizer_;
  Utterance& utterance_;
  Scratch& scratch_;
  Respelling respelling_;
};

void Corrections::claim_words(const Markup& markup, const Normalizer& normalizer,
                              Utterance& utterance, Scratch& scratch) const {
  scratch.clear();
  for (const Directive& directive : markup.directives) {
    if (directive.action != Directive::Action::kMark) continue;
    utterance.marks.push_back({directive.value, directive.offset});
  }
  Claiming claiming(*this, normalizer, utterance, scratch);
  claiming.obey(markup);
  if (!lexicon_.empty()) claiming.claim_entries();
  scratch.has_words = !utterance.claims.empty();
}

}  // namespace langdu
