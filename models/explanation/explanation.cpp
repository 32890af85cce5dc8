#include "models/explanation/explanation.h"

#include <algorithm>

#include "models/engine/engine.h"
#include "models/prepare/silent_words.h"

namespace langdu {
namespace {

// For each syllable as it was spelled out, its index among those that are heard. Since then Latin
// letters have been given syllables, and the parts of the caller's words have been joined.
std::vector<std::size_t> counterparts(const Utterance& listed, const Utterance& heard) {
  std::vector<std::size_t> indexes;
  auto part = listed.words.begin();
  for (const Word& word : heard.words) {
    std::size_t index = word.syllables.begin;
    for (; part != listed.words.end() && part->characters.end <= word.characters.end; ++part) {
      while (indexes.size() < part->syllables.end) {
        while (heard.syllables[index].decider == Decider::kLatin) ++index;
        indexes.push_back(index++);
      }
    }
  }
  return indexes;
}

const rules::RuleOrigin* rule_behind(const Utterance& utterance, const Word& word, ByteSpan span) {
  const auto characters =
      std::span(utterance.characters).subspan(word.characters.begin, word.characters.size());
  const auto first = std::ranges::partition_point(
      characters, [&](const Character& character) { return character.span.begin < span.begin; });
  if (first == characters.end() || first->claim == kUnclaimed) return nullptr;
  return utterance.claims[first->claim].rule;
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
  WordParts::Scratch scratch;
  engine_.word_parts.divide(engine_.segmenter, listed, scratch);
  engine_.syllabifier.spell_out(listed);
  for (std::size_t word = 0; word < heard.words.size(); ++word) {
    const Range syllables = heard.words[word].syllables;
    for (std::size_t index = syllables.begin; index < syllables.end; ++index) {
      Reasons& reasons = explanation.syllables[index];
      reasons.word = word;
      reasons.listed = heard.syllables[index].pinyin;
      reasons.listed_by = heard.syllables[index].decider;
      reasons.rule = rule_behind(heard, heard.words[word], heard.syllables[index].span);
      reasons.certainty = certainty_of(engine_, heard, index);
      reasons.changes = std::move(changes[index]);
      reasons.lexicon_line = lexicon_line_for(heard, word, index);
    }
  }
  const std::vector<std::size_t> indexes = counterparts(listed, heard);
  add_listed(listed, indexes, explanation);
  add_weighed(listed, indexes, explanation);
  return explanation;
}

void Explainer::add_listed(const Utterance& listed, std::span<const std::size_t> heard,
                           Explanation& explanation) const {
  for (const Word& word : listed.words) {
    for (std::size_t index = word.syllables.begin; index < word.syllables.end; ++index) {
      Reasons& reasons = explanation.syllables[heard[index]];
      reasons.listed = listed.syllables[index].pinyin;
      reasons.listed_by = listed.syllables[index].decider;
      reasons.entry = entry_for(listed, word, index - word.syllables.begin);
    }
  }
}

void Explainer::add_weighed(const Utterance& listed, std::span<const std::size_t> heard,
                            Explanation& explanation) const {
  const auto add = [&](const readings::Site& site, const Syllable& syllable) {
    const std::size_t index = heard[static_cast<std::size_t>(&syllable - listed.syllables.data())];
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
