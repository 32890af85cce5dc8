#include "models/allophones/allophones.h"

#include <algorithm>
#include <utility>

#include "core/fst/best_path.h"

namespace langdu {
namespace {

using Outputs = std::span<const fst::Label>;
using OutputCosts = std::span<const float>;

/// Visits each syllable with the break after it. Any literal but a Latin word makes a pause.
template <class OnSyllable, class OnLatin, class OnPause>
void for_each_syllable(const Utterance& utterance, OnSyllable on_syllable, OnLatin on_latin,
                       OnPause on_pause) {
  for (const Word& word : utterance.words) {
    utterance.for_each_part(
        word,
        [&](std::uint32_t index) {
          const Syllable& syllable = utterance.syllables[index];
          const Break after =
              index + 1 == word.syllables.end ? word.break_after : syllable.break_inside;
          on_syllable(syllable, after);
          if (after >= Break::kIntonationPhrase) on_pause();
        },
        [&](const Literal& literal) { literal.kind == Kind::kLetter ? on_latin() : on_pause(); });
  }
  on_pause();
}

}  // namespace

Allophones::Allophones(const Image& image, const Settings& /*settings*/)
    : forest_(image, "allophones/forest"),
      segments_(image.array<Segments>("allophones/segments")),
      marks_(image.value<Marks>("allophones/marks")) {}

void Allophones::spell(const Syllable& syllable, Break after, Scratch& scratch) const {
  std::vector<rules::ClassId>& phonemes = scratch.phonemes;
  if (syllable.spoken) {
    for (const rules::ClassId phoneme : segments_[syllable.spoken.bits()]) {
      if (phoneme != 0) phonemes.push_back(phoneme);
    }
    if (syllable.rhotic) phonemes.push_back(marks_.erhua);
    phonemes.push_back(marks_.tones[syllable.spoken.tone()]);
  }
  if (after == Break::kProsodicWord) phonemes.push_back(marks_.word_break);
  if (after == Break::kPhrase) phonemes.push_back(marks_.phrase_break);
  scratch.ends.push_back(static_cast<std::uint32_t>(phonemes.size()));
}

/// Calls `on_phoneme(outputs, costs)` for each phoneme, and `on_syllable()` after each syllable.
template <class OnPhoneme, class OnSyllable>
void Allophones::read(const Utterance& utterance, Scratch& scratch, OnPhoneme on_phoneme,
                      OnSyllable on_syllable) const {
  scratch.costs.resize(forest_.output_names().size());
  const auto forget = [&] {
    scratch.phonemes.clear();
    scratch.ends.clear();
  };
  const auto rewrite_stretch = [&] {
    if (scratch.ends.empty()) return forget();
    forest_.scan(scratch.phonemes, scratch.scan);
    std::size_t position = 0;
    for (const std::uint32_t end : scratch.ends) {
      for (; position < end; ++position) {
        const Outputs outputs = forest_.outputs(scratch.phonemes[position]);
        if (outputs.empty()) continue;
        forest_.costs(scratch.scan, position, scratch.phonemes[position], scratch.costs);
        on_phoneme(outputs, OutputCosts(scratch.costs).first(outputs.size()));
      }
      on_syllable();
    }
    forget();
  };
  forget();
  for_each_syllable(
      utterance, [&](const Syllable& syllable, Break after) { spell(syllable, after, scratch); },
      [&] { scratch.phonemes.push_back(marks_.phrase_break); }, rewrite_stretch);
}

void Allophones::realize(Utterance& utterance, Scratch& scratch) const {
  std::size_t next = 0;
  std::size_t begin = utterance.strings.size();
  read(
      utterance, scratch,
      [&](Outputs outputs, OutputCosts costs) {
        const fst::Label best =
            outputs[std::min_element(costs.begin(), costs.end()) - costs.begin()];
        if (best != fst::kEpsilon) utterance.strings += forest_.output_names().name(best);
      },
      [&] {
        const std::size_t end = utterance.strings.size();
        utterance.syllables[next++].ipa = Range::of(std::exchange(begin, end), end);
      });
}

std::vector<Allophones::Variant> Allophones::variants(const Utterance& utterance,
                                                      std::size_t most) const {
  const auto end_of_syllable = static_cast<fst::Label>(forest_.output_names().size());
  fst::Fst<fst::Tropical> lattice;
  fst::StateId last = lattice.add_state();
  lattice.set_start(last);
  const auto add_choice = [&](Outputs outputs, OutputCosts costs) {
    const fst::StateId from = std::exchange(last, lattice.add_state());
    for (std::size_t i = 0; i < outputs.size(); ++i) {
      if (costs[i] != fst::kInfinity)
        lattice.add_arc(from, {fst::kEpsilon, outputs[i], {costs[i]}, last});
    }
  };
  Scratch scratch;
  read(utterance, scratch, add_choice, [&] {
    add_choice({&end_of_syllable, 1}, std::array{0.0F});
  });
  lattice.set_final(last);

  std::vector<Variant> found;
  for (const fst::Path& path : fst::n_best(lattice, most, fst::Distinct::kOutputs)) {
    Variant variant{path.cost, {}};
    std::string syllable;
    for (const fst::Label label : path.output) {
      if (label == end_of_syllable) {
        variant.ipa.push_back(std::exchange(syllable, {}));
      } else {
        syllable += forest_.output_names().name(label);
      }
    }
    found.push_back(std::move(variant));
  }
  return found;
}

}  // namespace langdu
