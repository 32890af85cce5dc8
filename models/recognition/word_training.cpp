#include "models/recognition/word_training.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

#include "core/ngram/estimate.h"

namespace langdu::recognition {
namespace {

// So many that nearly all the probability which smoothing frees goes to words the text lacks.
constexpr std::size_t kUnseenWords = 10'000'000;

Key plain_key(std::span<const Syllable> syllables) {
  Key key;
  for (const Syllable& syllable : syllables) key += syllable.plain;
  return key;
}

// Numbers and derived words are too many to list, and are as well predicted from their parts.
bool is_learned_in_parts(const Word& word) {
  return word.source == Source::kNumber || word.source == Source::kMorphology;
}

}  // namespace

void WordTrainer::leave_out(std::string_view text) {
  reader_.read(text, Layer::kPinyin);
  left_out_.insert(plain_key(reader_.utterance().syllables));
}

bool WordTrainer::is_left_out(std::span<const Syllable> syllables) {
  const bool found = !syllables.empty() && left_out_.contains(plain_key(syllables));
  left_out_count_ += found ? 1 : 0;
  return found;
}

void WordTrainer::add(std::string_view text) {
  reader_.read(text, Layer::kPinyin);
  const Utterance& utterance = reader_.utterance();
  if (is_left_out(utterance.syllables)) return;
  const auto is_mandarin = [](const Word& word) {
    return !word.syllables.empty() && word.literals.empty();
  };
  for (auto first = utterance.words.begin(); first != utterance.words.end();) {
    const auto last = std::find_if_not(first, utterance.words.end(), is_mandarin);
    if (first != last) add_phrase({first, last});
    first = std::find_if(last, utterance.words.end(), is_mandarin);
  }
}

void WordTrainer::add_phrase(std::span<const Word> words) {
  const Utterance& utterance = reader_.utterance();
  const std::span<const Syllable> all = utterance.syllables;
  if (is_left_out(all.first(words.back().syllables.end).subspan(words[0].syllables.begin))) return;
  Labels& phrase = phrases_.emplace_back();
  for (const Word& word : words) {
    for (std::span<const Syllable> rest = utterance.syllables_of(word); !rest.empty();) {
      std::size_t length = rest.size();
      if (is_learned_in_parts(word)) {
        length = 1;
        engine_.dictionary.trie().for_each_prefix(
            plain_key(rest), [&](std::size_t size, std::uint32_t /*entry*/) { length = size; });
      }
      phrase.push_back(count_word(rest.first(length)));
      rest = rest.subspan(length);
    }
  }
}

Label WordTrainer::count_word(std::span<const Syllable> syllables) {
  const Key key = plain_key(syllables);
  const fst::Interned word = keys_.intern(key);
  if (word.is_new) tallies_.push_back({key});
  Tally& tally = tallies_[word.id];
  ++tally.count;
  std::vector<Pinyin> pinyin;
  for (const Syllable& syllable : syllables) pinyin.push_back(syllable.pinyin);
  const auto known = std::ranges::find(tally.readings, pinyin, &WordModel::Reading::syllables);
  if (known == tally.readings.end()) {
    tally.readings.push_back({std::move(pinyin), 1});
  } else {
    ++known->count;
  }
  return word.id;
}

WordModel::Word WordTrainer::summarize(const Tally& tally) const {
  const EntryId entry = engine_.dictionary.find(tally.key);
  const bool is_polyphone =
      tally.key.size() == 1 && engine_.hanzi.readings(tally.key[0]).size() > 1;
  const bool is_as_listed = entry != EntryId::kNone && !is_polyphone &&
                            tally.readings.size() == 1 &&
                            std::ranges::equal(tally.readings[0].syllables,
                                               engine_.dictionary.reading(entry, tally.key.size()));
  WordModel::Word word{engine_.hanzi.text_of(tally.key), {}};
  if (!is_as_listed) word.readings = tally.readings;
  return word;
}

WordModel WordTrainer::train(const WordTraining& training, const Progress& progress) const {
  progress.report("estimating", 0, 1);
  // The commonest words get the shortest labels, which keeps the file small.
  Labels commonest_first(tallies_.size());
  std::iota(commonest_first.begin(), commonest_first.end(), 0);
  std::ranges::stable_sort(commonest_first, std::greater<>(),
                           [&](Label word) { return tallies_[word].count; });
  WordModel model;
  Labels labels(tallies_.size(), WordModel::kOtherWord);
  for (const Label word : commonest_first) {
    if (tallies_[word].count < training.least_count) break;
    labels[word] = WordModel::kFirstWord + static_cast<Label>(model.words.size());
    model.words.push_back(summarize(tallies_[word]));
  }
  std::vector<Labels> phrases = phrases_;
  for (Labels& phrase : phrases) {
    for (Label& word : phrase) word = labels[word];
  }
  model.grams = ngram::estimate(
      phrases,
      {.order = training.order, .pruning = training.pruning, .unseen_labels = kUnseenWords});
  // One label stands for all the unseen words, and the dictionary divides it among them.
  float& unseen_cost = model.grams.front().cost;
  unseen_cost = std::max(0.0F, unseen_cost - static_cast<float>(std::log(kUnseenWords)));
  progress.report("estimating", 1, 1);
  return model;
}

}  // namespace langdu::recognition
