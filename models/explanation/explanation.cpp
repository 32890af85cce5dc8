#include "models/explanation/explanation.h"

#include <algorithm>

#include "models/engine/engine.h"
#include "models/prepare/silent_words.h"

namespace langdu {
namespace {

// The index of the syllable that had this place in its word when that was spelled out. Only Latin
// letters have been given syllables since.
std::size_t counterpart(const Utterance& utterance, std::size_t word, std::size_t place) {
  std::size_t index = utterance.words[word].syllables.begin;
  while (utterance.syllables[index].decider == Decider::kLatin || place-- > 0) ++index;
  return index;
}

}  // namespace

Explainer::Explainer(const Engine& engine)
    : engine_(engine), morphology_(engine.image), sandhi_(engine) {}

Explanation Explainer::explain(const Utterance& utterance) const {
  Explanation explanation{utterance, std::vector<Reasons>(utterance.syllables.size()), {}};
  Utterance& heard = explanation.utterance;
  hide_silent_words(heard);
  explanation.choices = word_choices(engine_.segmenter, heard);
  std::vector<std::vector<ToneChange>> changes = sandhi_.changes(heard);
  Utterance listed = heard;
  engine_.syllabifier.spell_out(listed);
  for (std::size_t word = 0; word < heard.words.size(); ++word) {
    const Range syllables = heard.words[word].syllables;
    for (std::size_t index = syllables.begin; index < syllables.end; ++index) {
      Reasons& reasons = explanation.syllables[index];
      reasons.word = word;
      reasons.listed = heard.syllables[index].pinyin;
      reasons.listed_by = heard.syllables[index].decider;
      reasons.certainty = certainty_of(engine_, heard, index);
      reasons.changes = std::move(changes[index]);
      reasons.lexicon_line = lexicon_line_for(heard, word, index);
    }
    add_listed(listed, word, explanation);
  }
  add_weighed(listed, explanation);
  return explanation;
}

void Explainer::add_listed(const Utterance& listed, std::size_t word,
                           Explanation& explanation) const {
  const std::span<const Syllable> syllables = listed.syllables_of(listed.words[word]);
  for (std::size_t place = 0; place < syllables.size(); ++place) {
    Reasons& reasons = explanation.syllables[counterpart(explanation.utterance, word, place)];
    reasons.listed = syllables[place].pinyin;
    reasons.listed_by = syllables[place].decider;
    reasons.entry = entry_for(listed, listed.words[word], place);
  }
}

void Explainer::add_weighed(const Utterance& listed, Explanation& explanation) const {
  const auto add = [&](const readings::Site& site, const Syllable& syllable) {
    const auto place =
        static_cast<std::size_t>(&syllable - listed.syllables_of(listed.words[site.word]).data());
    const std::size_t index = counterpart(explanation.utterance, site.word, place);
    if (explanation.utterance.syllables[index].decider != Decider::kPolyphone) return;
    std::vector<WeighedReading>& weighed = explanation.syllables[index].weighed;
    const readings::Arcs arcs = engine_.readings.chooser().weigh(site, syllable);
    const Cost least = std::ranges::min(arcs.all(), {}, &readings::Arcs::Arc::cost).cost;
    for (const readings::Arcs::Arc& arc : arcs.all())
      weighed.push_back({arc.reading, arc.cost - least});
    std::ranges::stable_sort(weighed, {}, &WeighedReading::cost);
  };
  readings::for_each_site(
      listed, [](HanziId) { return true; }, add);
}

std::string Explainer::entry_for(const Utterance& listed, const Word& word,
                                 std::size_t place) const {
  const std::span<const Syllable> syllables = listed.syllables_of(word);
  const Decider decider = syllables[place].decider;
  if (decider == Decider::kAffix) return morphology_.forms()[word.form].name(engine_.hanzi);
  if (decider != Decider::kDictionary && decider != Decider::kPhrase) return "";
  Key key;
  for (const Syllable& syllable : syllables) key += syllable.plain;
  if (decider == Decider::kPhrase) {
    for (std::size_t index = 0; index < key.size(); ++index) {
      if (syllables[index].decider != decider) key[index] = kNoHanzi;
    }
    return phrase_at(key, place);
  }
  if (word.source != Source::kMorphology || word.form == Numerals::kForm)
    return engine_.hanzi.text_of(key);
  std::array<HanziId, 2> buffer{};
  return engine_.hanzi.text_of(morphology_.forms()[word.form].stem_in(key, buffer));
}

// Cuts the word as Dictionary::read_unlisted did: by the longest entries, from the left.
std::string Explainer::phrase_at(const Key& word, std::size_t place) const {
  for (std::size_t begin = 0;;) {
    std::size_t length = 1;
    const KeyView rest = KeyView(word).substr(begin, word.find(kNoHanzi, begin) - begin);
    engine_.dictionary.trie().for_each_prefix(
        rest, [&](std::size_t found, std::uint32_t) { length = found; });
    if (place < begin + length) return engine_.hanzi.text_of(rest.substr(0, length));
    begin += length;
  }
}

}  // namespace langdu
