#include "models/recognition/vocabulary.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace langdu::recognition {
namespace {

// A reading that the lexicon has and the text lacks counts as this much of an occurrence.
constexpr double kUnseenReadingCount = 0.05;
constexpr double kDearestReading = 7;

// Homophones that the n-grams lack rank alike in every context, so only the first can ever be best.
// The others serve n-best lists, and yi4 alone has hundreds.
constexpr std::size_t kMostOtherHomophones = 10;

constexpr double kNoProbability = fst::Log::zero().cost();

double dictionary_cost(const Dictionary& dictionary, EntryId entry) {
  double cost = kNoProbability;
  dictionary.for_each_exit(
      entry, [&](Dictionary::Exit exit) { cost = fst::log_sum(cost, exit.cost / kCostsPerNat); });
  return cost;
}

void add_if_new(std::span<const Pinyin> syllables, std::vector<WordModel::Reading>& readings) {
  const auto is_it = [&](const auto& known) {
    return std::ranges::equal(known.syllables, syllables);
  };
  if (std::ranges::any_of(readings, is_it)) return;
  readings.push_back({{syllables.begin(), syllables.end()}, readings.empty() ? 1U : 0U});
}

}  // namespace

Vocabulary::Vocabulary(const Image& image, const WordModel& model, const SoundChanges& changes)
    : image_(image),
      hanzi_(image),
      dictionary_(image),
      keys_(WordModel::kFirstWord),
      first_other_(WordModel::kFirstWord + static_cast<Label>(model.words.size())) {
  std::vector<Spelled> spelled;
  std::vector<bool> is_modelled(dictionary_.id_count());
  for (const WordModel::Word& word : model.words) {
    const Key key = hanzi_.key_of(word.text).value_or(Key());
    const EntryId entry = dictionary_.find(key);
    if (entry != EntryId::kNone) is_modelled[static_cast<std::size_t>(entry)] = true;
    add_word(key, entry, key.empty() ? std::vector<WordModel::Reading>() : word.readings, changes,
             spelled);
  }
  double total_cost = kNoProbability;
  for (const auto& [key, entry] : dictionary_.trie().items()) {
    if (is_modelled[entry]) continue;
    add_word(key, EntryId{entry}, {}, changes, spelled);
    share_costs_.push_back(static_cast<float>(dictionary_cost(dictionary_, EntryId{entry})));
    total_cost = fst::log_sum(total_cost, share_costs_.back());
  }
  for (float& cost : share_costs_) cost -= static_cast<float>(total_cost);
  choose_pronunciations(std::move(spelled));
}

void Vocabulary::add_word(const Key& key, EntryId entry, std::vector<WordModel::Reading> readings,
                          const SoundChanges& changes, std::vector<Spelled>& spelled) {
  if (entry != EntryId::kNone) add_if_new(dictionary_.reading(entry, key.size()), readings);
  if (key.size() == 1) {
    for (const Pinyin& pinyin : hanzi_.readings(key[0])) add_if_new({&pinyin, 1}, readings);
  }
  // A word that this image's dictionary lacks is read hanzi by hanzi.
  if (readings.empty() && !key.empty()) {
    readings.push_back({{}, 1});
    for (const HanziId hanzi : key) readings[0].syllables.push_back(hanzi_.readings(hanzi).front());
  }
  double total = kUnseenReadingCount;
  for (const WordModel::Reading& reading : readings) total += static_cast<double>(reading.count);
  for (const WordModel::Reading& reading : readings) {
    const double cost =
        std::log(total / (static_cast<double>(reading.count) + kUnseenReadingCount));
    spelled.push_back({Range::of(syllables_.size(), syllables_.size() + key.size()), size(),
                       static_cast<float>(std::min(cost, kDearestReading))});
    for (std::size_t i = 0; i < key.size(); ++i) {
      syllables_.push_back(changes.label_of(hanzi_.code(key[i]), reading.syllables[i]));
    }
  }
  keys_.push_back(key);
}

void Vocabulary::choose_pronunciations(std::vector<Spelled> spelled) {
  const auto syllables_of = [&](const Spelled& one) {
    return std::span<const Label>(syllables_).subspan(one.syllables.begin, one.syllables.size());
  };
  const auto rank_of = [&](const Spelled& one) {
    return std::tuple(one.word < first_other_ ? 0 : one.cost + share_cost(one.word), one.word);
  };
  std::ranges::sort(spelled, [&](const Spelled& left, const Spelled& right) {
    const std::span<const Label> first = syllables_of(left);
    const std::span<const Label> second = syllables_of(right);
    const auto order = std::lexicographical_compare_three_way(first.begin(), first.end(),
                                                              second.begin(), second.end());
    return std::is_neq(order) ? std::is_lt(order) : rank_of(left) < rank_of(right);
  });
  std::span<const Label> sound;
  std::size_t others = 0;
  for (const Spelled& one : spelled) {
    if (!std::ranges::equal(sound, syllables_of(one))) others = 0;
    sound = syllables_of(one);
    if (one.word >= first_other_ && ++others > kMostOtherHomophones) continue;
    pronunciations_.push_back({sound, one.word, one.cost});
  }
}

}  // namespace langdu::recognition
