#include <map>
#include <string>

#include "core/text/utf8.h"
#include "models/output/triphones.h"
#include "models/recognition/notation.h"
#include "models/recognition/written_lattice.h"

namespace langdu::recognition {
namespace {

class BroadNotation final : public Notation {
 public:
  BroadNotation() {
    const StateId between = to_syllables_.add_state();
    const StateId before_suffix = to_syllables_.add_state();
    to_syllables_.set_start(between);
    to_syllables_.set_final(between);
    add_arc(between, "sp", kEpsilon, between);
    add_arc(between, kSilence, kEpsilon, between);
    add_arc(before_suffix, "rr", kEpsilon, between);

    std::map<std::string_view, StateId> after_initial = {{"", between}};
    const auto state_after = [&](std::string_view initial) {
      const auto [found, is_new] = after_initial.try_emplace(initial);
      if (is_new) add_arc(between, initial, kEpsilon, found->second = to_syllables_.add_state());
      return found->second;
    };
    for (const SpokenSyllable& syllable : spoken_syllables()) {
      const auto add_finals = [&](StateId from) {
        add_arc(from, syllable.final_phone(), syllable.label(), between);
        if (!syllable.rhotic) return;
        add_arc(from, SpokenSyllable{syllable.pinyin}.final_phone(), syllable.label(),
                before_suffix);
      };
      add_finals(state_after(syllable.pinyin.initial()));
      const std::string_view letter = syllable.pinyin.spelling().substr(0, 1);
      if (letter == "y" || letter == "w") add_finals(state_after(letter));
    }
    to_syllables_.sort_arcs(fst::Side::kInput);
  }

  const fst::SymbolTable& units() const override { return units_; }
  Machine& to_syllables() override { return view_; }

  Labels units_named(std::string_view name) const override {
    Labels labels;
    for (const std::string_view tone : {"", "1", "2", "3", "4", "5"}) {
      if (const auto label = units_.find(std::string(name).append(tone))) labels.push_back(*label);
    }
    return labels;
  }

  Lattice read(std::string_view text) const override {
    const auto whole_word = [this](std::u32string_view word, std::size_t, std::size_t size) {
      std::vector<Spelling::Unit> units;
      if (size < word.size()) return units;
      for (const Label label : units_named(to_utf8(word))) units.push_back({label});
      return units;
    };
    return written_lattice(text, {whole_word, "a Mandarin initial or final"});
  }

  Labels pronounce(std::span<const SpokenSyllable> syllables) override {
    Labels phones;
    for (const SpokenSyllable& syllable : syllables) {
      const std::string_view initial = syllable.pinyin.initial();
      if (!initial.empty()) phones.push_back(*units_.find(initial));
      phones.push_back(*units_.find(syllable.final_phone()));
    }
    return phones;
  }

 private:
  void add_arc(StateId from, std::string_view phone, Label syllable, StateId next) {
    to_syllables_.add_arc(from, {units_.add(phone), syllable, Weight::one(), next});
  }

  fst::SymbolTable units_;
  Transducer to_syllables_;
  View view_{to_syllables_};
};

}  // namespace

std::unique_ptr<Notation> broad_notation() { return std::make_unique<BroadNotation>(); }

}  // namespace langdu::recognition
