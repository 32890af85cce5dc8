#include "core/text/utf8.h"
#include "lexicon/syllable.h"
#include "models/recognition/notation.h"
#include "models/recognition/written_lattice.h"

namespace langdu::recognition {
namespace {

// Pinyin puts an apostrophe before a, e or o: "fangan" is fan-gan rather than fang-an.
constexpr float kMissingApostropheCost = 3;

// The interjections m, n and ng, and r for 儿, would let almost any misspelling be divided.
bool must_stand_alone(Pinyin pinyin, std::u32string_view written) {
  const std::string_view rhyme = pinyin.rhyme();
  const bool is_bare_r = rhyme == "er" && (written[0] == 'r' || written[0] == 'R');
  return (is_bare_r || rhyme == "m" || rhyme == "n" || rhyme == "ng") &&
         !is_tone_digit(written.back());
}

bool begins_with_vowel(Pinyin pinyin) {
  return std::string_view("aeo").find(pinyin.spelling().front()) != std::string_view::npos;
}

class PinyinNotation final : public Notation {
 public:
  PinyinNotation() {
    const StateId state = to_labels_.add_state();
    to_labels_.set_start(state);
    to_labels_.set_final(state);
    for (const SpokenSyllable& syllable : spoken_syllables()) {
      to_labels_.add_arc(state, {units_.add(syllable.text()), syllable.label(), {}, state});
    }
  }

  const fst::SymbolTable& units() const override { return units_; }
  Labels units_named(std::string_view name) const override { return units_of(parse_spoken(name)); }
  Labels pronounce(std::span<const SpokenSyllable> syllables) override {
    return units_of(syllables);
  }
  Machine& to_syllables() override { return view_; }

  Lattice read(std::string_view text) const override {
    const auto in_word = [this](std::u32string_view word, std::size_t begin, std::size_t size) {
      return syllables_in(word, begin, size);
    };
    return written_lattice(text, {in_word, "a Mandarin syllable, nor a run of them"});
  }

 private:
  Labels units_of(std::span<const SpokenSyllable> syllables) const {
    Labels labels;
    for (const SpokenSyllable& one : syllables) labels.push_back(*units_.find(one.text()));
    return labels;
  }

  std::vector<Spelling::Unit> syllables_in(std::u32string_view word, std::size_t begin,
                                           std::size_t size) const {
    const std::u32string_view written = word.substr(begin, size);
    const std::vector<SpokenSyllable> syllables = parse_spoken(to_utf8(written));
    if (syllables.empty()) return {};
    const Pinyin pinyin = syllables.front().pinyin;
    if (size < word.size() && (must_stand_alone(pinyin, written) || is_one_syllable(word)))
      return {};
    const bool runs_on = begin > 0 && !is_tone_digit(word[begin - 1]) && begins_with_vowel(pinyin);
    std::vector<Spelling::Unit> units;
    for (const Label unit : units_of(syllables)) {
      units.push_back({unit, runs_on ? kMissingApostropheCost : 0});
    }
    return units;
  }

  static bool is_one_syllable(std::u32string_view word) {
    return word.size() <= Spelling::kLongestUnit && !parse_spoken(to_utf8(word)).empty();
  }

  fst::SymbolTable units_;
  Transducer to_labels_;
  View view_{to_labels_};
};

}  // namespace

std::unique_ptr<Notation> pinyin_notation() { return std::make_unique<PinyinNotation>(); }

}  // namespace langdu::recognition
