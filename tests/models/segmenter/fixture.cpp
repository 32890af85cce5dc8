#include "tests/models/segmenter/fixture.h"

#include <cmath>

#include "core/text/utf8.h"
#include "models/engine/compiler.h"
#include "models/output/formats.h"
#include "models/prepare/prepare.h"
#include "models/stage/weights.h"
#include "models/syllables/syllabifier.h"

namespace langdu::test {

Image small_model(std::initializer_list<SmallWord> words,
                  const std::map<std::string, std::string>& files) {
  ModelFiles chosen;
  for (const char* trained :
       {"dictionary/counts.tsv", "dictionary/tag-counts.tsv", "context/bigrams.tsv",
        "morphology/counts.tsv", "names/counts.tsv", "transliteration/counts.tsv"}) {
    chosen.replace(trained, {trained, ""});
  }
  for (const auto& [name, text] : files) chosen.replace(name, {name, text});

  std::map<std::u32string, lexicon::Entry> entries;
  std::map<char32_t, lexicon::Hanzi> hanzi;
  for (const SmallWord& word : words) {
    const std::u32string text = to_utf32(word.text);
    const std::vector<Pinyin> reading = parse_reading(word.reading);
    const double count = weight(chosen, "least_lexicon_total") * std::exp(-word.cost);
    entries[text] = {text,
                     text,
                     lexicon::Script::kBoth,
                     lexicon::Standing::kEdited,
                     word.tag,
                     static_cast<std::uint64_t>(std::llround(count)),
                     {{reading}}};
    for (std::size_t i = 0; i < text.size(); ++i) {
      hanzi.try_emplace(text[i], lexicon::Hanzi{text[i], text[i], 1, {{{reading.at(i)}}}});
    }
  }
  lexicon::Contents contents;
  for (const auto& entry : entries) contents.entries.push_back(entry.second);
  for (const auto& one : hanzi) contents.hanzi.push_back(one.second);
  return compile_model_through(
             "transliteration", [&]() -> const lexicon::Contents& { return contents; }, chosen)
      .image();
}

Utterance prepared(const Image& image, std::string_view text) {
  Utterance utterance;
  utterance.reset(text);
  prepare(HanziTable(image), utterance);
  claim_runs(utterance);
  return utterance;
}

Utterance segmented(const Image& image, std::string_view text, const Submodels& submodels) {
  Utterance utterance = prepared(image, text);
  Settings settings;
  settings.submodels = submodels;
  Segmenter::Scratch scratch;
  Segmenter(image, settings).find_words(utterance, scratch);
  Syllabifier(image).spell_out(utterance);
  return utterance;
}

std::string words_of(const Utterance& utterance) {
  std::string words;
  format_named("words").write(utterance, words);
  return words;
}

std::string structure_of(const Utterance& utterance) {
  std::string text;
  for (const Syllable& syllable : utterance.syllables) {
    text += syllable.pinyin.text();
    text += syllable.seam == Seam::kNone ? ' ' : syllable.seam == Seam::kWord ? '/' : '|';
  }
  return text.substr(0, text.size() - 1);
}

}  // namespace langdu::test
