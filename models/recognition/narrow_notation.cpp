#include <algorithm>
#include <string>
#include <vector>

#include "core/fst/best_path.h"
#include "core/fst/join.h"
#include "core/text/utf8.h"
#include "core/trees/lazy_forest.h"
#include "models/allophones/phonemes.h"
#include "models/recognition/notation.h"
#include "models/recognition/written_lattice.h"

namespace langdu::recognition {
namespace {

// Breaks are silent, but some allophones are found only beside one. About every second syllable
// ends a prosodic word, and every seventh a phrase.
constexpr float kWordBreakCost = 0.7F;
constexpr float kPhraseBreakCost = 2;

// The allophone that an arc of the forest writes; a break that it copies is none.
Label allophone_of(const trees::Forest& forest, Label written) {
  return written < forest.alphabet().size() ? kEpsilon : forest.output_of(written);
}

// The inverse of a machine that ends in the forest.
class FromAllophones final : public LazyMachine {
 public:
  FromAllophones(Machine& speaker, const trees::Forest& forest)
      : speaker_(speaker), forest_(forest) {}

  StateId start() override { return speaker_.start(); }
  Weight final_weight(StateId state) override { return speaker_.final_weight(state); }

 private:
  void expand(StateId state, std::vector<Arc>& arcs) override {
    for (const Arc& arc : speaker_.arcs(state)) {
      arcs.push_back({allophone_of(forest_, arc.output), arc.input, arc.weight, arc.next});
    }
  }

  Machine& speaker_;
  const trees::Forest& forest_;
};

// (syllables to phonemes ∘ forest)⁻¹, of which only the states that speech reaches are ever built.
class NarrowNotation final : public Notation {
 public:
  explicit NarrowNotation(const ModelFiles& files)
      : phonemes_(files), forest_(allophone_forest(files)) {
    const StateId root = to_phonemes_.add_state();
    for (const SpokenSyllable& syllable : spoken_syllables()) add_path(root, syllable);
    const StateId after_break = to_phonemes_.add_state();
    for (const Arc& arc : to_phonemes_.arcs(root)) to_phonemes_.add_arc(after_break, arc);
    to_phonemes_.add_arc(
        root, {kEpsilon, forest_.class_of(Phonemes::kWordBreak), {kWordBreakCost}, after_break});
    to_phonemes_.add_arc(
        root,
        {kEpsilon, forest_.class_of(Phonemes::kPhraseBreak), {kPhraseBreakCost}, after_break});
    to_phonemes_.set_start(after_break);
    to_phonemes_.set_final(after_break);
    to_phonemes_.set_final(root);
  }

  const fst::SymbolTable& units() const override { return forest_.outputs(); }
  Machine& to_syllables() override { return listener_; }

  Labels units_named(std::string_view name) const override {
    const std::optional<Label> label = units().find(name);
    return label ? Labels{*label} : Labels();
  }

  Lattice read(std::string_view text) const override {
    const auto in_word = [this](std::u32string_view word, std::size_t begin, std::size_t size) {
      const std::optional<Label> label = units().find(to_utf8(word.substr(begin, size)));
      return label ? std::vector<Spelling::Unit>{{*label}} : std::vector<Spelling::Unit>();
    };
    return written_lattice(text, {in_word, "made of the allophones of the format ipa"});
  }

  Labels pronounce(std::span<const SpokenSyllable> syllables) override {
    Labels phonemes;
    for (const SpokenSyllable& syllable : syllables) {
      std::ranges::copy(phonemes_of(syllable), std::back_inserter(phonemes));
    }
    const std::optional<fst::Path> best = fst::best_path(fst::transduce<Weight>(phonemes, trees_));
    Labels allophones = best.value().output;
    for (Label& label : allophones) label = allophone_of(forest_, label);
    return allophones;
  }

 private:
  Labels phonemes_of(const SpokenSyllable& syllable) const {
    const std::vector<std::string> names = phonemes_.of(syllable.pinyin, syllable.rhotic);
    Labels phonemes;
    for (const std::string& name : names) phonemes.push_back(forest_.class_of(name));
    return phonemes;
  }

  // A prefix tree, whose arcs for the tones read the syllables and return to the root.
  void add_path(StateId root, const SpokenSyllable& syllable) {
    const Labels phonemes = phonemes_of(syllable);
    StateId state = root;
    for (const Label phoneme : std::span(phonemes).first(phonemes.size() - 1)) {
      const fst::Arcs<Weight> arcs = to_phonemes_.arcs(state);
      const auto known = std::ranges::find(arcs, phoneme, &Arc::output);
      const bool is_new = known == arcs.end();
      const StateId next = is_new ? to_phonemes_.add_state() : known->next;
      if (is_new) to_phonemes_.add_arc(state, {kEpsilon, phoneme, Weight::one(), next});
      state = next;
    }
    to_phonemes_.add_arc(state, {syllable.label(), phonemes.back(), Weight::one(), root});
  }

  Phonemes phonemes_;
  trees::Forest forest_;
  trees::LazyForest trees_{forest_};
  Transducer to_phonemes_;
  View view_{to_phonemes_};
  fst::Join<Weight> speaker_{view_, trees_};
  FromAllophones listener_{speaker_, forest_};
};

}  // namespace

std::unique_ptr<Notation> narrow_notation() {
  return std::make_unique<NarrowNotation>(ModelFiles());
}

}  // namespace langdu::recognition
