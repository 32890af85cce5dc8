#include "data-tools/export/word_sayer.h"

#include <algorithm>
#include <array>

#include "capi/boundary.h"
#include "core/text/fields.h"
#include "core/text/utf8.h"
#include "models/output/spelling.h"
#include "models/user/user_entries.h"
#include "models/voices/tokenizer.h"

namespace langdu::cli {
namespace {

// A first and a fourth tone, before which 一 and 不 change theirs.
constexpr std::array<std::string_view, 2> kNextWords = {"天", "次"};

// A lexicon has none of the framing ids that the engine would look for in the vocabulary.
EngineOptions without_vocabulary(EngineOptions options) {
  options.vocabulary.clear();
  return options;
}

ByteSpan whole_of(const std::string& word) { return {0, static_cast<std::uint32_t>(word.size())}; }

bool begins_with_readings(const Utterance& longer, const Utterance& alone) {
  return longer.syllables.size() == alone.syllables.size() + 1 &&
         std::ranges::equal(alone.syllables,
                            std::span(longer.syllables).first(alone.syllables.size()), {},
                            &Syllable::pinyin, &Syllable::pinyin);
}

}  // namespace

WordSayer::WordSayer(const EngineOptions& options)
    : options_(options),
      engine_(without_vocabulary(options)),
      target_(voices::load_target(options.voice)) {
  if (!options.vocabulary.empty()) vocabulary_.emplace(read_text_file(options.vocabulary));
}

std::vector<std::string> WordSayer::known_words() const {
  const langdu::Engine& stages = *engine_.handle()->engine;
  std::vector<std::string> words;
  for (const DoubleArray::Item& item : stages.dictionary.trie().items()) {
    words.push_back(stages.hanzi.text_of(item.first));
  }
  for (HanziId hanzi = 1; hanzi < stages.hanzi.end(); ++hanzi) {
    words.push_back(to_utf8(stages.hanzi.code(hanzi)));
  }
  const auto region =
      options_.region == "tw" ? lexicon::Region::kTaiwan : lexicon::Region::kMainland;
  for (const std::string& path : options_.user_lexicons) {
    for (const UserEntry& entry : read_user_entries(path, region, options_.encoding)) {
      words.push_back(to_utf8(entry.text));
    }
  }
  return words;
}

const Utterance& WordSayer::read(std::string_view text) {
  engine_.read(text, LANGDU_LAYER_SPOKEN);
  return engine_.reader()->reader.utterance();
}

void WordSayer::add_word(const std::string& word, bool with_variants) {
  Utterance alone = read(word);
  tokenize(alone);
  add_entry(word, whole_of(word));
  if (with_variants && !alone.syllables.empty() && alone.literals.empty())
    add_variants(word, alone);
}

void WordSayer::add_variants(const std::string& word, Utterance& alone) {
  std::vector<Pinyin> endings;
  const std::size_t last = alone.syllables.size() - (alone.syllables.back().spoken ? 1 : 2);
  Syllable& ending = alone.syllables[last];
  endings.push_back(ending.spoken);
  for (const std::string_view next : kNextWords) {
    const Utterance& longer = read(word + std::string(next));
    if (begins_with_readings(longer, alone) && longer.syllables[last].spoken) {
      endings.push_back(longer.syllables[last].spoken);
    }
  }
  const bool is_single = alone.syllables.size() == 1 && alone.words[0].source != Source::kUser;
  if (is_single) {
    const std::span<const Pinyin> readings = engine_.handle()->engine->hanzi.readings(ending.hanzi);
    endings.insert(endings.end(), readings.begin(), readings.end());
  }
  std::set<Pinyin> added = {ending.spoken};
  for (const Pinyin reading : endings) {
    if (is_single) ending.pinyin = reading;
    // A third tone rises before another.
    for (const Pinyin spoken : {reading, reading.tone() == 3 ? reading.with_tone(2) : reading}) {
      if (!added.insert(spoken).second) continue;
      ending.spoken = spoken;
      tokenize(alone);
      add_entry(word, whole_of(word));
    }
  }
}

bool WordSayer::add_pair_if_tone_changes(const std::string& pair) {
  const std::vector<Syllable>& syllables = read(pair).syllables;
  const bool changes = syllables.size() > 1 && syllables[0].spoken != syllables[0].pinyin;
  if (changes) add_word(pair, false);
  return changes;
}

void WordSayer::add_common_pairs() {
  std::string shortest;  // The last that was added for its tone.
  for (const std::string& pair : leaning_words_.common_pairs(*engine_.handle()->engine)) {
    // The engine takes the longest match, so 不重 alone would take the 重 of 不重复.
    if (!shortest.empty() && pair.starts_with(shortest)) {
      add_word(pair, false);
    } else if (add_pair_if_tone_changes(pair)) {
      shortest = pair;
    }
  }
}

void WordSayer::add_text(std::string_view text) {
  const Utterance& utterance = read(text);
  tokenize(utterance);
  for (const Word& word : utterance.words) {
    std::string written;
    append_text(utterance, word, written);
    add_entry(written, utterance.span_of(word));
  }
}

void WordSayer::add_words_of(std::string_view text) {
  const Utterance& utterance = read(text);
  std::vector<std::string> words;
  for (const Word& word : utterance.words) append_text(utterance, word, words.emplace_back());
  std::vector<std::string> pairs;
  for (std::size_t next = 1; next < words.size(); ++next) {
    const Word& word = utterance.words[next];
    const bool adjoins = utterance.words[next - 1].characters.end == word.characters.begin;
    if (adjoins && word.literals.empty() && leaning_words_.contains(words[next - 1])) {
      pairs.push_back(words[next - 1] + words[next]);
    }
  }
  for (const std::string& word : words) add_word(word, false);
  for (const std::string& pair : pairs) add_pair_if_tone_changes(pair);
}

void WordSayer::tokenize(const Utterance& utterance) {
  voices::tokenize(utterance, target_, vocabulary_ ? &*vocabulary_ : nullptr, input_);
  std::erase_if(input_.tokens, [](const voices::Token& token) { return !token.is_speech(); });
}

void WordSayer::add_entry(const std::string& word, ByteSpan span) {
  const auto within = [&](const auto& items) {
    const auto from = [&](std::uint32_t offset) {
      return std::ranges::partition_point(
          items, [&](const auto& item) { return item.span.begin < offset; });
    };
    return std::span(from(span.begin), from(span.end));
  };
  std::string tokens;
  for (const voices::Token& token : within(input_.tokens)) {
    separate(tokens, 0);
    tokens += input_.text_of(token);
  }
  if (!within(input_.omitted).empty() || (!tokens.empty() && split_at_spaces(word).size() != 1)) {
    unsaid_.insert(word);
  } else if (!tokens.empty()) {
    pronunciations_.add(word, tokens);
  }
}

}  // namespace langdu::cli
