#include "models/recognition/sound_changes.h"

#include <algorithm>
#include <array>
#include <map>
#include <optional>

#include "core/text/fields.h"
#include "core/text/utf8.h"
#include "models/recognition/spoken_syllable.h"
#include "models/stage/fields.h"

namespace langdu::recognition {
namespace {

constexpr char32_t kAnyHanzi = '*';
constexpr char32_t kUnwritten = '-';

// A listed syllable's label is its mark, its base and its tone, in digits of this radix.
constexpr Label kTonesPerBase = 8;
constexpr Label kBasesPerMark = 1024;

std::size_t mark_of(Label listed) { return listed / kTonesPerBase / kBasesPerMark; }

Pinyin pinyin_of(Label listed) {
  return {listed / kTonesPerBase % kBasesPerMark, static_cast<int>(listed % kTonesPerBase)};
}

int tone_at(std::string_view text, const Place& place) {
  const std::int64_t tone = parse_integer(text, place);
  if (tone < 1 || tone > kNeutralTone) throw Error(place, "a tone is a number from 1 to 5");
  return static_cast<int>(tone);
}

// zhi and zi differ only in their initial, though their finals have two names.
std::string_view plain_final(std::string_view rhyme) { return rhyme == "iii" ? "ii" : rhyme; }

std::optional<Pinyin> syllable_with(std::string_view initial, std::string_view rhyme, int tone) {
  for (std::size_t base = 1; base < Pinyin::base_count(); ++base) {
    const Pinyin pinyin(base, tone);
    if (pinyin.initial() == initial && plain_final(pinyin.rhyme()) == plain_final(rhyme)) {
      return pinyin;
    }
  }
  return std::nullopt;
}

}  // namespace

SoundChanges::SoundChanges(const TextFile& file, Accents accents) {
  for (const Row& row : rows_of(file, 7)) {
    const bool is_accent = row.fields[0] == "accent";
    if (!is_accent && row.fields[0] != "standard") {
      throw Error(row.place, "the kind must be standard or accent");
    }
    if (!is_accent || accents == Accents::kAllowed) add(row);
  }
}

void SoundChanges::add(const Row& row) {
  constexpr std::array<std::string_view, 4> kParts = {"tone", "initial", "final", "erhua"};
  const auto* const name = std::ranges::find(kParts, row.fields[2]);
  if (name == kParts.end())
    throw Error(row.place, "the part must be tone, initial, final or erhua");
  const auto part = static_cast<Part>(name - kParts.begin());
  const std::u32string hanzi = to_utf32(row.fields[1]);
  if (hanzi.size() != 1) throw Error(row.place, "a row is for one hanzi, or for *");
  if (hanzi[0] != kUnwritten && marked_.find(hanzi[0]) == std::u32string::npos) marked_ += hanzi;

  Tones before = 0;
  for (const std::string_view tone : split_at_spaces(row.fields[5])) {
    before |= tone == "*" ? kAnything : static_cast<Tones>(1U << tone_at(tone, row.place));
  }
  const auto cost = static_cast<float>(count_at(row.fields[6], row.place));
  for (const std::string_view listed : split_at_spaces(row.fields[3])) {
    for (const std::string_view spoken : split_at_spaces(row.fields[4])) {
      const bool are_tones = part == Part::kTone;
      if (are_tones && tone_at(listed, row.place) == tone_at(spoken, row.place)) continue;
      changes_.push_back({hanzi[0], part, std::string(listed), std::string(spoken), before, cost});
    }
  }
}

Label SoundChanges::label_of(char32_t hanzi, Pinyin pinyin) const {
  const std::size_t found = marked_.find(hanzi);
  const std::size_t mark = found == std::u32string::npos ? 0 : found;
  return static_cast<Label>((mark * kBasesPerMark + pinyin.base()) * kTonesPerBase + pinyin.tone());
}

std::string SoundChanges::name_of(Label listed) const {
  const std::size_t mark = mark_of(listed);
  return (mark == 0 ? "" : to_utf8(marked_[mark])) + pinyin_of(listed).text();
}

std::vector<SoundChanges::Variant> SoundChanges::variants_of(Pinyin pinyin, char32_t hanzi) const {
  std::vector<Variant> tones = {{pinyin, kAnything, 0}};
  std::vector<Variant> sounds = tones;
  for (const Change& change : changes_) {
    if (change.hanzi != kAnyHanzi && change.hanzi != hanzi) continue;
    std::optional<Pinyin> spoken;
    if (change.part == Part::kTone && change.listed[0] - '0' == pinyin.tone()) {
      spoken = pinyin.with_tone(change.spoken[0] - '0');
    } else if (change.part == Part::kInitial && change.listed == pinyin.initial()) {
      spoken = syllable_with(change.spoken, pinyin.rhyme(), pinyin.tone());
    } else if (change.part == Part::kFinal && change.listed == pinyin.rhyme()) {
      spoken = syllable_with(pinyin.initial(), change.spoken, pinyin.tone());
    }
    if (!spoken) continue;
    (change.part == Part::kTone ? tones : sounds).push_back({*spoken, change.before, change.cost});
  }
  std::vector<Variant> variants;
  for (const Variant& sound : sounds) {
    for (const Variant& tone : tones) {
      variants.push_back({sound.spoken.with_tone(tone.spoken.tone()),
                          static_cast<Tones>(sound.before & tone.before), sound.cost + tone.cost});
    }
  }
  return variants;
}

// Each set of tones has a state between syllables and, next to it, one that owes an erhua suffix.
class SoundChanges::Builder {
 public:
  Builder(const SoundChanges& changes, std::span<const Label> wanted) {
    result_.set_start(state_for(kAnything));
    for (const Label listed : wanted) {
      const char32_t hanzi = changes.marked_[mark_of(listed)];
      for (const Variant& variant : changes.variants_of(pinyin_of(listed), hanzi)) {
        add_variant(listed, variant);
      }
    }
    std::ranges::stable_sort(syllables_, {}, &Arc::input);
    for (const Change& change : changes.changes_) {
      if (change.part == Part::kErhua) add_suffix(changes, change, wanted);
    }
  }

  Transducer build() {
    for (const auto& [tones, state] : states_) {
      if ((tones & 1U) != 0) result_.set_final(state);
      for (const Arc& arc : syllables_) {
        if ((tones >> pinyin_of(arc.output).tone() & 1U) != 0) result_.add_arc(state, arc);
      }
      for (Arc arc : suffixes_) {
        arc.next = state;
        result_.add_arc(owing(state), arc);
      }
    }
    return std::move(result_);
  }

 private:
  static StateId owing(StateId state) { return fst::state_at(fst::index_of(state) + 1); }

  StateId state_for(Tones tones) {
    const auto [found, is_new] = states_.try_emplace(tones, fst::state_at(result_.state_count()));
    if (is_new) result_.add_states(2);
    return found->second;
  }

  void add_variant(Label listed, const Variant& variant) {
    const StateId next = state_for(variant.before);
    const Weight cost{variant.cost};
    syllables_.push_back({SpokenSyllable{variant.spoken, false}.label(), listed, cost, next});
    const SpokenSyllable rhotic{variant.spoken, true};
    if (rhotic.exists()) syllables_.push_back({rhotic.label(), listed, cost, owing(next)});
  }

  void add_suffix(const SoundChanges& changes, const Change& change,
                  std::span<const Label> wanted) {
    if (change.hanzi == kUnwritten) suffixes_.push_back({kEpsilon, kEpsilon, {change.cost}});
    for (const Label listed : wanted) {
      if (changes.marked_[mark_of(listed)] == change.hanzi &&
          change.listed[0] - '0' == pinyin_of(listed).tone()) {
        suffixes_.push_back({kEpsilon, listed, {change.cost}});
      }
    }
  }

  Transducer result_;
  std::map<Tones, StateId> states_;
  std::vector<Arc> syllables_;
  std::vector<Arc> suffixes_;
};

Transducer SoundChanges::undoing(std::span<const Label> wanted) const {
  return Builder(*this, wanted).build();
}

}  // namespace langdu::recognition
